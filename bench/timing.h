/* What the timing programs share. */
#ifndef BENCH_TIMING_H
#define BENCH_TIMING_H

#include <stdio.h>
#include <time.h>

#include "study/stream.h"
#include "tools/process.h"

static inline double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static inline Study read_study(Arena *arena, const char *path) {
    return study_read(arena, file_read(arena, path), &(ReadSettings){0});
}

typedef struct {
    int count;
    char **words;
    const char *usage;
    void (*run)(Arena *arena, char **words);
} TimingProgram;

static inline void run_timing(void *data) {
    const TimingProgram *timing = data;
    Arena *arena = arena_new(NULL);
    if (timing->count != text_split(arena, timing->usage, ' ').count)
        fail(STATUS_BAD_INPUT, "usage: %s", timing->usage);
    timing->run(arena, timing->words);
    arena_free(arena);
}

/* Runs in a process set up as the commands' is. */
static inline int timing_main(int argc, char **argv, const char *usage, void (*run)(Arena *arena, char **words)) {
    prepare_process();
    Failure failure;
    if (attempt(run_timing, &(TimingProgram){argc, argv, usage, run}, &failure))
        return 0;
    fprintf(stderr, "%s\n", failure.message);
    return (int)failure.status;
}

#endif
