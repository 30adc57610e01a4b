/* Factors and solves dense systems with LAPACK, and guards the BLAS under memory limits. */
#include "base/dense.h"

#include <pthread.h>

#include "base/arena.h"

void dgetrf_(const int *rows, const int *columns, double *matrix, const int *stride, int *swaps, int *status);
void dgetrs_(const char *transposed, const int *size, const int *count, const double *factors, const int *stride,
             const int *swaps, double *right_sides, const int *right_stride, int *status, size_t flag_length);

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static bool takes_turns, has_work_space;

static void read_limits(void) {
    takes_turns = memory_is_limited();
}

void blas_begin(void) {
    pthread_once(&once, read_limits);
    if (!takes_turns)
        return;
    pthread_mutex_lock(&turn);
    if (has_work_space)
        return;
    if (!memory_has_room(BLAS_WORK_SPACE)) {
        blas_end();
        fail_out_of_memory();
    }
    int one = 1, swap, status;
    dgetrf_(&one, &one, &(double){1}, &one, &swap, &status); /* maps it now, and keeps it */
    has_work_space = true;
}

void blas_end(void) {
    if (takes_turns)
        pthread_mutex_unlock(&turn);
}

/* LAPACK takes columns, so it sees the transpose. */
bool dense_factor(int size, double *matrix, int *swaps) {
    int status = 0;
    if (size) {
        blas_begin();
        dgetrf_(&size, &size, matrix, &size, swaps, &status);
        blas_end();
    }
    return status == 0;
}

void dense_solve(int size, const double *factors, const int *swaps, double *b) {
    int one = 1, status;
    if (size) {
        blas_begin();
        dgetrs_("T", &size, &one, factors, &size, swaps, b, &size, &status, 1);
        blas_end();
    }
}
