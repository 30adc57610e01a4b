/* Chooses a factorisation for a sparse matrix, solves with it, and estimates its condition. */
#include "solve/newton/lu.h"

#include <math.h>
#include <string.h>
#include <umfpack.h>

#include "base/dense.h"
#include "base/random.h"
#include "solve/newton/schur.h"

struct Lu {
    Arena *arena;
    SparseRows matrix;
    Schur *schur; /* NULL once it has proved too large */
    void *umfpack_pattern, *umfpack_factors;
    double control[UMFPACK_CONTROL];
    double *right_side, *work, *probe;
    int *integer_work;
};

static void release(void *data) {
    Lu *lu = data;
    umfpack_di_free_numeric(&lu->umfpack_factors);
    umfpack_di_free_symbolic(&lu->umfpack_pattern);
}

Lu *lu_new(Arena *arena, SparseRows matrix) {
    Lu *lu = NEW(arena, Lu, 1);
    *lu = (Lu){.arena = arena, .matrix = matrix, .schur = schur_new(arena, matrix)};
    lu->right_side = NEW(arena, double, matrix.size);
    lu->work = NEW(arena, double, matrix.size);
    lu->probe = NEW(arena, double, matrix.size);
    lu->integer_work = NEW(arena, int, matrix.size);
    umfpack_di_defaults(lu->control);
    lu->control[UMFPACK_IRSTEP] = 0; /* so solving does not read the matrix */
    arena_defer(arena, release, lu);
    return lu;
}

/* UMFPACK takes sorted columns, so it factors the transpose of a sorted copy, and solves with its transpose. */
static bool factor_by_umfpack(Lu *lu) {
    Arena *scratch = arena_new(lu->arena);
    Cells cells = {0};
    for (int row = 0; row < lu->matrix.size; row++)
        for (int k = lu->matrix.starts[row]; k < lu->matrix.starts[row + 1]; k++)
            PUSH(scratch, cells, (Cell){row, lu->matrix.columns[k], lu->matrix.values[k]});
    SparseRows a = sparse_rows(scratch, lu->matrix.size, cells);
    release(lu);
    blas_begin();
    int status =
        umfpack_di_symbolic(a.size, a.size, a.starts, a.columns, a.values, &lu->umfpack_pattern, lu->control, NULL);
    if (status == UMFPACK_OK)
        status = umfpack_di_numeric(a.starts, a.columns, a.values, lu->umfpack_pattern, &lu->umfpack_factors,
                                    lu->control, NULL);
    blas_end();
    if (status == UMFPACK_ERROR_out_of_memory)
        fail_out_of_memory();
    arena_free(scratch);
    return status == UMFPACK_OK;
}

bool lu_factor(Lu *lu) {
    SparseRows a = lu->matrix;
    for (int k = 0; k < a.starts[a.size]; k++)
        if (!isfinite(a.values[k]))
            return false;
    SchurOutcome outcome = lu->schur ? schur_factor(lu->schur) : SCHUR_TOO_LARGE;
    if (outcome != SCHUR_TOO_LARGE)
        return outcome == SCHUR_FACTORED;
    lu->schur = NULL;
    return factor_by_umfpack(lu);
}

static void solve_by_umfpack(Lu *lu, int form, double *b) {
    memcpy(lu->right_side, b, (size_t)lu->matrix.size * sizeof *b);
    umfpack_di_wsolve(form, NULL, NULL, NULL, b, lu->right_side, lu->umfpack_factors, lu->control, NULL,
                      lu->integer_work, lu->work);
}

void lu_solve(Lu *lu, double *b) {
    if (lu->schur)
        schur_solve(lu->schur, b);
    else
        solve_by_umfpack(lu, UMFPACK_At, b);
}

void lu_solve_transposed(Lu *lu, double *b) {
    if (lu->schur)
        schur_solve_transposed(lu->schur, b);
    else
        solve_by_umfpack(lu, UMFPACK_A, b);
}

double lu_inverse_norm(Lu *lu) {
    uint64_t seed = 1;
    for (int i = 0; i < lu->matrix.size; i++)
        lu->probe[i] = 2 * random_uniform(&seed) - 1;
    lu_solve(lu, lu->probe);
    double norm = 0;
    for (int i = 0; i < lu->matrix.size; i++)
        norm = isnan(lu->probe[i]) ? INFINITY : fmax(norm, fabs(lu->probe[i]));
    return norm;
}
