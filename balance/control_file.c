/* Reads a control as a square SAM or else as a rectangular table, and sees whether it writes any zeros. */
#include "balance/control_file.h"

#include "sam/file/read.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    File file;
    ReadSettings how;
    BalanceSettings *settings;
} Reading;

static void read_totals(void *data) {
    Reading *reading = data;
    reading->settings->control = sam_read(reading->arena, reading->file, &reading->how);
}

/* A SAM keeps no zeros, so they are looked for in the table. */
static void look_for_zeros(void *data) {
    Reading *reading = data;
    Grids grids = grids_read(reading->arena, reading->file, (GridSettings){0});
    for (int g = 0; g < grids.count; g++)
        for (int k = 0; k < grids.items[g]->entries.count; k++) {
            const Entry *entry = &grids.items[g]->entries.items[k];
            if (entry->kind == ENTRY_NUMBER && entry->number == 0)
                reading->settings->control_writes_zeros = true;
        }
}

static bool succeeds(void (*step)(void *data), Reading *reading, Failure *failure) {
    if (attempt(step, reading, failure))
        return true;
    fail_if_fatal(failure);
    return false;
}

void control_read(Arena *arena, File file, BalanceSettings *settings) {
    Reading reading = {.arena = arena, .file = file, .settings = settings};
    Failure as_square, otherwise;
    if (!succeeds(read_totals, &reading, &as_square)) {
        reading.how.rectangular = true;
        if (!succeeds(read_totals, &reading, &otherwise))
            fail_again(&as_square);
    }
    QUIETLY(succeeds(look_for_zeros, &reading, &otherwise)); /* a stream is no table, and has none */
}
