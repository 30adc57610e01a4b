/* The factors that serve where there is no LAPACK solve A x = b, at sizes around each block's and tile's edge. */
#include "base/blocked_lu.h"

#include <math.h>

#include "base/random.h"
#include "base/sum.h"
#include "tests/unit/unit.h"

/* With zeros on the diagonal, so that nothing works without pivoting. */
static double *random_matrix(Arena *arena, int size, uint64_t *seed) {
    double *matrix = NEW(arena, double, size *size);
    for (int k = 0; k < size * size; k++)
        matrix[k] = size > 1 && k % (size + 1) == 0 ? 0 : random_uniform(seed) - 0.5;
    return matrix;
}

static void check_solution(Arena *arena, int size, uint64_t *seed) {
    double *matrix = random_matrix(arena, size, seed), *factors = COPY(arena, matrix, size * size);
    double *x = NEW(arena, double, size);
    int *swaps = NEW(arena, int, size);
    for (int i = 0; i < size; i++)
        x[i] = cos(i);
    CHECK(blocked_lu_factor(size, factors, swaps));
    blocked_lu_solve(size, factors, swaps, x);
    for (int i = 0; i < size; i++)
        CHECK(fabs(dot(matrix + i * size, x, size) - cos(i)) <= 1e-13 * sqrt(dot(x, x, size)));
    for (int i = 0; i < size; i++)
        x[i] = cos(i);
    blocked_lu_solve_transposed(size, factors, swaps, x);
    for (int j = 0; j < size; j++) {
        double product = 0;
        for (int i = 0; i < size; i++)
            product += matrix[i * size + j] * x[i];
        CHECK(fabs(product - cos(j)) <= 1e-13 * sqrt(dot(x, x, size)));
    }
}

static void run_checks(Arena *arena) {
    uint64_t seed = 1;
    static const int sizes[] = {0, 1, 2, 3, 31, 32, 33, 36, 39, 64, 65, 159, 160, 161, 166, 301};
    for (int i = 0; i < COUNT_OF(sizes); i++)
        check_solution(arena, sizes[i], &seed);

    enum { SIZE = 70, EMPTY_COLUMN = 40 };
    double *singular = random_matrix(arena, SIZE, &seed);
    for (int row = 0; row < SIZE; row++)
        singular[row * SIZE + EMPTY_COLUMN] = 0;
    CHECK(!blocked_lu_factor(SIZE, singular, NEW(arena, int, SIZE)));
}
