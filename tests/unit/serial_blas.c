/* Threads take turns with a BLAS that says it is OpenBLAS's serial build. */
#include <stdatomic.h>
#include <time.h>

#include "base/dense.h"
#include "base/parallel.h"
#include "tests/unit/unit.h"

static atomic_int inside, overlaps;

int openblas_get_parallel(void) {
    return 0;
}

static void use_blas(void *data, Arena *scratch, int item, int thread) {
    (void)data, (void)scratch, (void)item, (void)thread;
    blas_begin();
    if (atomic_fetch_add(&inside, 1) > 0)
        overlaps++;
    nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL); /* so that another thread would come in */
    inside--;
    blas_end();
}

static void run_checks(Arena *arena) {
    parallel_for(arena, 4, 20, use_blas, NULL);
    CHECK(overlaps == 0);
}
