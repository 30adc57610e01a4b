/* Newton's method on the dual. Its matrix is A D A', with D each variable's response to its pull; CHOLMOD factors it.
 */
#include "balance/newton.h"

#include <cholmod.h>
#include <math.h>
#include <string.h>

#include "balance/dual.h"
#include "base/dense.h"

/* Constraints are redundant, so the matrix, scaled to a unit diagonal, is singular without this on its diagonal. */
static const double LEAST_DAMPING = 1e-13;
static const double CONVERGED = 2e-15, LONGEST_MOVE = 4; /* the last in logarithms */
enum { MOST_ITERATIONS = 150, MOST_HALVINGS = 40 };

typedef struct {
    Dual *dual;
    cholmod_common common;
    cholmod_factor *factor;
    cholmod_dense *solution;
    cholmod_sparse matrix;
    double *scale, *residuals, *sizes, *direction, *pull_before, *pull_change;
} Solver;

static void release(void *data) {
    Solver *solver = data;
    cholmod_free_dense(&solver->solution, &solver->common);
    cholmod_free_factor(&solver->factor, &solver->common);
    cholmod_finish(&solver->common);
}

static double response(const Variable *variable) {
    if (variable->shape == SHAPE_EXPONENTIAL)
        return variable->rate * variable->value;
    return variable->shape == SHAPE_CLIPPED && variable->value == 0 ? 1e-9 * variable->rate : variable->rate;
}

static void fill_matrix(Solver *solver) {
    const Dual *dual = solver->dual;
    double *values = solver->matrix.x;
    memset(solver->scale, 0, (size_t)dual->count * sizeof(double));
    for (int v = 0; v < dual->variables.count; v++)
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++) {
            values[k] = dual->weights[k] * sqrt(response(&dual->variables.items[v]));
            solver->scale[dual->rows[k]] += values[k] * values[k];
        }
    for (int i = 0; i < dual->count; i++)
        solver->scale[i] = solver->scale[i] > 0 ? 1 / sqrt(solver->scale[i]) : 0;
    for (int k = 0; k < dual->starts[dual->variables.count]; k++)
        values[k] *= solver->scale[dual->rows[k]];
}

static bool find_direction(Solver *solver) {
    const Dual *dual = solver->dual;
    size_t count = (size_t)dual->count;
    fill_matrix(solver);
    if (!solver->factor && !(solver->factor = cholmod_analyze(&solver->matrix, &solver->common)))
        fail_out_of_memory();
    double damping[2] = {LEAST_DAMPING, 0};
    for (;; damping[0] *= 100) {
        blas_begin();
        cholmod_factorize_p(&solver->matrix, damping, NULL, 0, solver->factor, &solver->common);
        blas_end();
        if (solver->common.status < CHOLMOD_OK)
            fail_out_of_memory();
        if (solver->factor->minor == count)
            break;
        if (damping[0] > 1)
            return false;
    }
    for (int i = 0; i < dual->count; i++)
        solver->direction[i] = solver->residuals[i] * solver->scale[i];
    cholmod_dense right = {count, 1, count, count, solver->direction, NULL, CHOLMOD_REAL, CHOLMOD_DOUBLE};
    cholmod_free_dense(&solver->solution, &solver->common);
    if (!(solver->solution = cholmod_solve(CHOLMOD_A, solver->factor, &right, &solver->common)))
        fail_out_of_memory();
    for (int i = 0; i < dual->count; i++)
        solver->direction[i] = ((const double *)solver->solution->x)[i] * solver->scale[i];
    return true;
}

static double move(Solver *solver, double length) {
    for (int v = 0; v < solver->dual->variables.count; v++)
        variable_move(&solver->dual->variables.items[v], solver->pull_before[v] + length * solver->pull_change[v]);
    return dual_residuals(solver->dual, solver->residuals, solver->sizes);
}

/* Halves the step until the gaps shrink or the concave dual still rises there. Returns the largest gap. */
static double take_step(Solver *solver, double gap) {
    Dual *dual = solver->dual;
    double length = 1;
    for (int v = 0; v < dual->variables.count; v++) {
        const Variable *variable = &dual->variables.items[v];
        double change = 0;
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            change += dual->weights[k] * solver->direction[dual->rows[k]];
        solver->pull_before[v] = variable->pull;
        solver->pull_change[v] = change;
        if (variable->shape == SHAPE_EXPONENTIAL && fabs(variable->rate * change) * length > LONGEST_MOVE)
            length = LONGEST_MOVE / fabs(variable->rate * change);
    }
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
        double after = move(solver, length), slope = 0;
        for (int i = 0; i < dual->count; i++)
            slope += solver->direction[i] * solver->residuals[i];
        if (after < 0.5 * gap || (slope >= 0 && isfinite(after))) {
            for (int i = 0; i < dual->count; i++)
                dual->multipliers[i] += length * solver->direction[i];
            return after;
        }
    }
    return move(solver, 0);
}

bool solve_by_newton(Dual *dual) {
    Arena *arena = arena_new(dual->arena);
    int count = dual->count, variables = dual->variables.count, entries = dual->starts[variables];
    Solver *solver = NEW(arena, Solver, 1);
    *solver = (Solver){dual,
                       .scale = NEW(arena, double, count),
                       NEW(arena, double, count),
                       NEW(arena, double, count),
                       NEW(arena, double, count),
                       NEW(arena, double, variables),
                       NEW(arena, double, variables)};
    solver->matrix = (cholmod_sparse){.nrow = (size_t)count,
                                      .ncol = (size_t)variables,
                                      .nzmax = (size_t)entries,
                                      .p = dual->starts,
                                      .i = dual->rows,
                                      .x = NEW(arena, double, entries),
                                      .itype = CHOLMOD_INT,
                                      .xtype = CHOLMOD_REAL,
                                      .dtype = CHOLMOD_DOUBLE,
                                      .sorted = 1,
                                      .packed = 1};
    cholmod_start(&solver->common);
    solver->common.print = 0;
    solver->common.final_ll = 1; /* LL' notices a pivot that is not positive */
    solver->common.nmethods = 1;
    solver->common.method[0].ordering = CHOLMOD_AMD;
    arena_defer(arena, release, solver);
    double gap = dual_residuals(dual, solver->residuals, solver->sizes);
    for (int iteration = 0; iteration < MOST_ITERATIONS && gap > CONVERGED && entries && find_direction(solver);
         iteration++) {
        double before = gap;
        gap = take_step(solver, gap);
        if (gap == before || (gap <= BALANCE_TOLERANCE && gap > 0.5 * before))
            break;
    }
    arena_free(arena);
    return gap <= BALANCE_TOLERANCE;
}
