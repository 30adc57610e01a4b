/* What the targets for GDX, HAR and GAMS text share. Every symbol is loaded and sliced, and a SAM that is read must
 * keep its accounts and cells through GDX. */
#ifndef TESTS_FUZZ_SYMBOLS_H
#define TESTS_FUZZ_SYMBOLS_H

#include <stdlib.h>

#include "sam/file/read.h"
#include "sam/file/write.h"
#include "table/gdx/read.h"
#include "table/har/read.h"
#include "table/symbols/grids.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    Arena *arena;
    SymbolFile *symbols;
    Buffer gdx, har;
    int accounts, cells;
} Exercise;

static void slice_symbols(void *data) {
    Exercise *exercise = data;
    const char *condition = "1=north";
    symbol_grids(exercise->symbols, (GridSettings){.where = {.items = &condition, .count = 1}});
}

static void read_back(void *data) {
    Exercise *exercise = data;
    File gdx = {.name = "gdx", .bytes = exercise->gdx.text, .length = exercise->gdx.length};
    File har = {.name = "har", .bytes = exercise->har.text, .length = exercise->har.length};
    SymbolFile *files[] = {gdx_read(exercise->arena, gdx, NULL), har_read(exercise->arena, har, NULL)};
    for (int i = 0; i < COUNT_OF(files); i++) {
        const DataSymbol *sam = symbol_load(files[i], symbol_find(files[i], "SAM"));
        int accounts = symbol_load(files[i], symbol_find(files[i], "ac"))->values.count;
        bool keeps_dust = files[i]->format == FORMAT_GDX;
        if (sam->fault || accounts != exercise->accounts || (keeps_dust && sam->values.count != exercise->cells))
            fail(STATUS_INVALID, "the %s file that was written gives another SAM", files[i]->name);
    }
}

static void exercise_symbols(Arena *arena, File file, SymbolFile *symbols) {
    if (!symbols)
        fail(STATUS_BAD_INPUT, "another format");
    Exercise exercise = {.arena = arena, .symbols = symbols, .gdx = buffer_new(arena), .har = buffer_new(arena)};
    Failure failure;
    symbol_grids(symbols, (GridSettings){0});
    attempt(slice_symbols, &exercise, &failure);
    const Sam *sam = sam_read(arena, file, &(ReadSettings){0});
    exercise.accounts = sam->accounts.count;
    exercise.cells = sam->cells.count;
    sam_write(&exercise.gdx, sam, "gdx");
    sam_write(&exercise.har, sam, "har");
    if (!attempt(read_back, &exercise, &failure)) {
        fprintf(stderr, "%s\n", failure.message);
        abort();
    }
}

#endif
