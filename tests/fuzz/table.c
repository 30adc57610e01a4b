/* CSV, GAMS and workbook files. Whatever is read must come back the same from the stream. */
#include <stdlib.h>

#include "sam/file/read.h"
#include "sam/file/stream.h"
#include "sam/file/write.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    Arena *arena;
    File file;
    ReadSettings settings;
    Sam *sam;
} Reading;

static void read_sam(void *data) {
    Reading *reading = data;
    reading->sam = sam_read(reading->arena, reading->file, &reading->settings);
}

static Buffer written(Arena *arena, const Sam *sam, const char *format) {
    Buffer out = buffer_new(arena);
    sam_write(&out, sam, format);
    return out;
}

static void check_round_trip(Arena *arena, const Sam *sam) {
    Buffer stream = written(arena, sam, "xml");
    Reading again = {arena, {"the stream", stream.text, stream.length}};
    Failure failure = {.message = "the stream gives another SAM"};
    if (attempt(read_sam, &again, &failure) &&
        text_equal(written(arena, sam, "long").text, written(arena, again.sam, "long").text))
        return;
    fprintf(stderr, "%s\n", failure.message);
    abort();
}

static void parse(Arena *arena, File file) {
    static const ReadSettings options[] = {{.rectangular = true, .transpose = true},
                                           {.range = "B2:E5", .decimal = "comma"}};
    Failure failure;
    for (int i = 0; i < COUNT_OF(options); i++) {
        Reading reading = {arena, file, options[i]};
        if (attempt(read_sam, &reading, &failure))
            check_round_trip(arena, reading.sam);
    }
    const Sam *sam = sam_read(arena, file, &(ReadSettings){0});
    check_round_trip(arena, sam);
    written(arena, sam, "csv");
    written(arena, sam, "gams");
}
