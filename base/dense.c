/* Factors and solves dense systems, with LAPACK where there is one, and makes threads take turns with the BLAS. */
#include "base/dense.h"

#ifdef WITHOUT_LAPACK
#include "base/blocked_lu.h"

void blas_begin(void) {
}

void blas_end(void) {
}

bool dense_factor(int size, double *matrix, int *swaps) {
    return blocked_lu_factor(size, matrix, swaps);
}

void dense_solve(int size, const double *factors, const int *swaps, double *b) {
    blocked_lu_solve(size, factors, swaps, b);
}

void dense_solve_transposed(int size, const double *factors, const int *swaps, double *b) {
    blocked_lu_solve_transposed(size, factors, swaps, b);
}
#else
#include <pthread.h>

#include "base/system/system.h"

void dgetrf_(const int *rows, const int *columns, double *matrix, const int *stride, int *swaps, int *status);
void dgetrs_(const char *transposed, const int *size, const int *count, const double *factors, const int *stride,
             const int *swaps, double *right_sides, const int *right_stride, int *status, size_t flag_length);

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static bool takes_turns, lacks_work_space;

static void read_limits(void) {
    lacks_work_space = memory_is_limited();
    takes_turns = memory_is_limited() || system_blas_is_serial();
}

void blas_begin(void) {
    pthread_once(&once, read_limits);
    if (!takes_turns)
        return;
    pthread_mutex_lock(&turn);
    if (!lacks_work_space)
        return;
    if (!memory_has_room(BLAS_WORK_SPACE)) {
        blas_end();
        fail_out_of_memory();
    }
    int one = 1, swap, status;
    dgetrf_(&one, &one, &(double){1}, &one, &swap, &status); /* maps it now, and keeps it */
    lacks_work_space = false;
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

static void solve_by_lapack(const char *transposed, int size, const double *factors, const int *swaps, double *b) {
    int one = 1, status;
    if (size) {
        blas_begin();
        dgetrs_(transposed, &size, &one, factors, &size, swaps, b, &size, &status, 1);
        blas_end();
    }
}

void dense_solve(int size, const double *factors, const int *swaps, double *b) {
    solve_by_lapack("T", size, factors, swaps, b);
}

void dense_solve_transposed(int size, const double *factors, const int *swaps, double *b) {
    solve_by_lapack("N", size, factors, swaps, b);
}
#endif
