#include "solve/lu.h"

#include <klu.h>
#include <math.h>
#include <string.h>
#include <umfpack.h>

#include "base/random.h"

/* Above KLU's estimate of this many operations, UMFPACK's dense kernels repay its slower start. */
static const double MOST_KLU_OPERATIONS = 2e7;

/* Both libraries take columns, so they factor the transpose and solve with its transpose. */
struct Lu {
    SparseRows matrix;
    klu_common settings;
    klu_symbolic *klu_pattern;
    klu_numeric *klu_factors;
    bool uses_umfpack;
    void *umfpack_pattern, *umfpack_factors;
    double control[UMFPACK_CONTROL];
    double *right_side, *work, *probe;
    int *integer_work;
};

int compare_ints(const void *a, const void *b) {
    return (*(const int *)a > *(const int *)b) - (*(const int *)a < *(const int *)b);
}

SparseRows sparse_rows(Arena *arena, int size, Cells cells) {
    cells_tidy(arena, &cells, size);
    int *starts = NEW(arena, int, size + 1), *columns = NEW(arena, int, cells.count);
    double *values = NEW(arena, double, cells.count);
    for (int k = 0; k < cells.count; k++) {
        starts[cells.items[k].row + 1]++;
        columns[k] = cells.items[k].column;
        values[k] = cells.items[k].value;
    }
    for (int i = 0; i < size; i++)
        starts[i + 1] += starts[i];
    return (SparseRows){size, starts, columns, values};
}

static void release(void *data) {
    Lu *lu = data;
    klu_free_numeric(&lu->klu_factors, &lu->settings);
    klu_free_symbolic(&lu->klu_pattern, &lu->settings);
    umfpack_di_free_numeric(&lu->umfpack_factors);
    umfpack_di_free_symbolic(&lu->umfpack_pattern);
}

Lu *lu_new(Arena *arena, SparseRows matrix) {
    Lu *lu = NEW(arena, Lu, 1);
    lu->matrix = matrix;
    lu->right_side = NEW(arena, double, matrix.size);
    lu->work = NEW(arena, double, matrix.size);
    lu->probe = NEW(arena, double, matrix.size);
    lu->integer_work = NEW(arena, int, matrix.size);
    klu_defaults(&lu->settings);
    lu->settings.tol = 0.01;
    umfpack_di_defaults(lu->control);
    lu->control[UMFPACK_IRSTEP] = 0;
    arena_defer(arena, release, lu);
    if (!matrix.size || !matrix.starts[matrix.size])
        return lu;
    lu->klu_pattern = klu_analyze(matrix.size, (int *)matrix.starts, (int *)matrix.columns, &lu->settings);
    if (!lu->klu_pattern)
        fail_out_of_memory();
    lu->uses_umfpack = lu->klu_pattern->est_flops > MOST_KLU_OPERATIONS;
    return lu;
}

static bool factor_by_umfpack(Lu *lu) {
    SparseRows a = lu->matrix;
    umfpack_di_free_numeric(&lu->umfpack_factors);
    int status = lu->umfpack_pattern ? UMFPACK_OK
                                     : umfpack_di_symbolic(a.size, a.size, a.starts, a.columns, a.values,
                                                           &lu->umfpack_pattern, lu->control, NULL);
    if (status == UMFPACK_OK)
        status = umfpack_di_numeric(a.starts, a.columns, a.values, lu->umfpack_pattern, &lu->umfpack_factors,
                                    lu->control, NULL);
    if (status == UMFPACK_ERROR_out_of_memory)
        fail_out_of_memory();
    return status == UMFPACK_OK;
}

bool lu_factor(Lu *lu) {
    SparseRows a = lu->matrix;
    if (!lu->klu_pattern)
        return !a.size;
    for (int k = 0; k < a.starts[a.size]; k++)
        if (!isfinite(a.values[k]))
            return false;
    if (lu->uses_umfpack)
        return factor_by_umfpack(lu);
    klu_free_numeric(&lu->klu_factors, &lu->settings);
    lu->klu_factors = klu_factor((int *)a.starts, (int *)a.columns, a.values, lu->klu_pattern, &lu->settings);
    if (lu->settings.status == KLU_OUT_OF_MEMORY || lu->settings.status == KLU_TOO_LARGE)
        fail_out_of_memory();
    return lu->klu_factors && lu->settings.status == KLU_OK;
}

void lu_solve(Lu *lu, double *b) {
    SparseRows a = lu->matrix;
    if (lu->uses_umfpack) {
        memcpy(lu->right_side, b, (size_t)a.size * sizeof *b);
        umfpack_di_wsolve(UMFPACK_At, a.starts, a.columns, a.values, b, lu->right_side, lu->umfpack_factors,
                          lu->control, NULL, lu->integer_work, lu->work);
    } else if (a.size) {
        klu_tsolve(lu->klu_pattern, lu->klu_factors, a.size, 1, b, &lu->settings);
    }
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
