/* A unit test defines run_checks() and uses CHECK. */
#ifndef TESTS_UNIT_UNIT_H
#define TESTS_UNIT_UNIT_H

#include <stdio.h>

#include "base/arena.h"

static long checks_held;

#define CHECK(condition)                                                                                               \
    ((condition) ? (void)checks_held++ : fail(STATUS_INVALID, "%s:%d: %s", __FILE__, __LINE__, #condition))

static void run_checks(Arena *arena);

static void run_in_arena(void *data) {
    Arena **arena = data;
    *arena = arena_new(NULL);
    run_checks(*arena);
}

int main(void) {
    Arena *arena = NULL;
    Failure failure;
    bool passed = attempt(run_in_arena, &arena, &failure);
    arena_free(arena);
    if (passed)
        printf("%ld checks held\n", checks_held);
    else
        fprintf(stderr, "%s\n", failure.message);
    return passed && checks_held > 0 ? 0 : 1;
}

#endif
