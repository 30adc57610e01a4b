/* Tunes a command's process on Linux with glibc: its heap, its pipe, and its libraries' threads. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#include "tools/process.h"

#include <stdlib.h> /* which defines __GLIBC__ */

#include "base/system/system.h"

#if defined(__linux__) && defined(__GLIBC__)
#include <fcntl.h>
#include <malloc.h>
#include <sched.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/dense.h"

enum { LARGEST_FROM_HEAP = 32 << 20, HEAP = 256 << 20, PAGE = 4096, USUAL_MOST_MAPPINGS = 65536 };

static cpu_set_t processors;

/* As it loads, OpenBLAS starts a spinning thread for each processor that it sees. They slow a pipeline, compete with
 * --jobs and make rounding depend on the machine. So it is shown one. */
static void hide_processors(void) {
    cpu_set_t one;
    CPU_ZERO(&one);
    int current = sched_getcpu();
    if (current < 0 || sched_getaffinity(0, sizeof processors, &processors) != 0)
        return;
    CPU_SET((size_t)current, &one);
    sched_setaffinity(0, sizeof one, &one);
}

char *openblas_get_config(void) __attribute__((weak));

/* Newer versions of OpenBLAS map their work space as they load, and would wait for it for ever. */
static void refuse_without_work_space(void) {
    static const char message[] = "samkit: error: out of memory; raise the memory limit\n";
    if (openblas_get_config && memory_is_limited() && !memory_has_room(BLAS_WORK_SPACE)) {
        (void)!write(STDERR_FILENO, message, sizeof message - 1);
        _exit(STATUS_BAD_INPUT);
    }
}

static void before_libraries_start(void) {
    refuse_without_work_space();
    hide_processors();
}

/* The loader calls what this section lists before any library's own start. */
static void (*const first_call)(void) __attribute__((section(".preinit_array"), used)) = before_libraries_start;

static void show_processors(void) {
    if (CPU_COUNT(&processors))
        sched_setaffinity(0, sizeof processors, &processors);
}

/* Page faults are a third of a short command's time. So the heap is reserved at once, asks for huge pages, and is
 * never given back. Only the part that is used takes memory. */
static void reserve_heap(void) {
    if (memory_is_limited()) {
        mallopt(M_ARENA_MAX, 1); /* else each thread reserves 64 MB */
        return;
    }
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP);
    mallopt(M_MMAP_THRESHOLD, LARGEST_FROM_HEAP);
    if (!mallopt(M_MMAP_MAX, 0))
        return; /* another allocator is in use, such as a sanitizer's */
    char *heap = malloc(HEAP);
    if (heap)
        madvise(heap - (uintptr_t)heap % PAGE, HEAP, MADV_HUGEPAGE);
    free(heap);
    mallopt(M_MMAP_MAX, USUAL_MOST_MAPPINGS);
}

void omp_set_max_active_levels(int levels) __attribute__((weak));

/* CHOLMOD would start four threads, and exit if it could not. */
static void switch_off_openmp(void) {
    if (omp_set_max_active_levels)
        omp_set_max_active_levels(0);
}

/* A national SAM's stream then passes in one write. This fails harmlessly on anything but a pipe. */
static void widen_pipe(void) {
    enum { PIPE_ROOM = 1 << 20 };
    fcntl(STDOUT_FILENO, F_SETPIPE_SZ, PIPE_ROOM);
}

void end_output(void) {
    close(STDOUT_FILENO);
}

static void tune(void) {
    widen_pipe();
    switch_off_openmp();
    show_processors();
    reserve_heap();
}
#else
void end_output(void) {
}

static void tune(void) {
}
#endif

void prepare_process(void) {
    system_start_command();
    tune();
}
