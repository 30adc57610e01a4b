/* A fuzz target defines parse(), which may fail() but must not crash, leak or hang.
 * Built without libFuzzer, it replays the files named on its command line. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdint.h>
#include <stdio.h>

#include "base/file.h"

static void parse(Arena *arena, File file);

typedef struct {
    Arena *arena;
    const char *path; /* or NULL for the bytes */
    const uint8_t *bytes;
    size_t length;
} Trial;

static void run_trial(void *data) {
    Trial *trial = data;
    Arena *arena = trial->arena = arena_new(NULL);
    if (trial->path)
        parse(arena, file_read(arena, trial->path));
    else
        parse(arena, (File){"input", text_slice(arena, (const char *)trial->bytes, trial->length), trial->length});
}

#ifdef WITH_LIBFUZZER
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Trial trial = {.bytes = bytes, .length = length};
    Failure failure;
    attempt(run_trial, &trial, &failure);
    arena_free(trial.arena);
    return 0;
}
#else
int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        Trial trial = {.path = argv[i]};
        Failure failure;
        if (attempt(run_trial, &trial, &failure))
            puts("accepted");
        else
            puts("refused");
        arena_free(trial.arena);
    }
    return 0;
}
#endif

#endif
