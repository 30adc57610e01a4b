/* Newton's method on the dual. Its matrix is A D A', with D each variable's response to its pull; CHOLMOD factors it.
 */
#include "balance/newton.h"

#include <cholmod.h>
#include <math.h>
#include <string.h>

#include "base/dense.h"

/* Constraints are redundant, so the matrix, scaled to a unit diagonal, is singular without this on its diagonal. */
static const double LEAST_DAMPING = 1e-13;
static const double DAMPING_STEP = 100;
/* A cell clipped at zero keeps this share of its response, so that its equations stay in the matrix. */
static const double CLIPPED_RESPONSE = 1e-9;
static const double CONVERGED = 2e-15, LONGEST_MOVE = 4; /* the last in logarithms */
enum { MOST_ITERATIONS = 150, MOST_HALVINGS = 40 };

typedef struct {
    Dual *dual;
    cholmod_common common;
    cholmod_factor *factor;
    cholmod_dense *solution;
    cholmod_sparse matrix;
    double *scale, *residuals, *sizes, *direction; /* by equation */
    double *pull_before, *pull_change;             /* by variable */
} Solver;

static void release(void *data) {
    Solver *solver = data;
    cholmod_free_dense(&solver->solution, &solver->common);
    cholmod_free_factor(&solver->factor, &solver->common);
    cholmod_finish(&solver->common);
}

static double response(const Variable *variable) {
    bool at_zero = variable->shape == SHAPE_CLIPPED && variable->value == 0;
    return at_zero ? CLIPPED_RESPONSE * variable->rate : variable_response(variable);
}

/* The matrix is the root of D times A, with each equation scaled to a length of 1. CHOLMOD forms its square. */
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

/* Raises the damping until the matrix is positive definite. */
static bool factor_matrix(Solver *solver) {
    if (!solver->factor)
        solver->factor = cholmod_analyze(&solver->matrix, &solver->common);
    if (!solver->factor)
        fail_out_of_memory();
    for (double damping[2] = {LEAST_DAMPING, 0};; damping[0] *= DAMPING_STEP) { /* a complex number */
        blas_begin();
        cholmod_factorize_p(&solver->matrix, damping, NULL, 0, solver->factor, &solver->common);
        blas_end();
        if (solver->common.status < CHOLMOD_OK)
            fail_out_of_memory();
        if (solver->factor->minor == (size_t)solver->dual->count)
            return true;
        if (damping[0] > 1)
            return false;
    }
}

static bool find_direction(Solver *solver) {
    const Dual *dual = solver->dual;
    fill_matrix(solver);
    if (!factor_matrix(solver))
        return false;
    for (int i = 0; i < dual->count; i++)
        solver->direction[i] = solver->residuals[i] * solver->scale[i];
    size_t count = (size_t)dual->count;
    cholmod_dense right = {.nrow = count,
                           .ncol = 1,
                           .nzmax = count,
                           .d = count,
                           .x = solver->direction,
                           .xtype = CHOLMOD_REAL,
                           .dtype = CHOLMOD_DOUBLE};
    cholmod_free_dense(&solver->solution, &solver->common);
    blas_begin();
    solver->solution = cholmod_solve(CHOLMOD_A, solver->factor, &right, &solver->common);
    blas_end();
    if (!solver->solution)
        fail_out_of_memory();
    const double *scaled_direction = solver->solution->x;
    for (int i = 0; i < dual->count; i++)
        solver->direction[i] = scaled_direction[i] * solver->scale[i];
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
        double change = dual_pull(dual, v, solver->direction);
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

static Solver *solver_new(Arena *arena, Dual *dual) {
    int count = dual->count, variables = dual->variables.count, entries = dual->starts[variables];
    Solver *solver = NEW(arena, Solver, 1);
    *solver = (Solver){.dual = dual,
                       .scale = NEW(arena, double, count),
                       .residuals = NEW(arena, double, count),
                       .sizes = NEW(arena, double, count),
                       .direction = NEW(arena, double, count),
                       .pull_before = NEW(arena, double, variables),
                       .pull_change = NEW(arena, double, variables)};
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
    return solver;
}

bool solve_by_newton(Dual *dual) {
    Arena *arena = arena_new(dual->arena);
    Solver *solver = solver_new(arena, dual);
    bool has_terms = dual->starts[dual->variables.count] > 0;
    double gap = dual_residuals(dual, solver->residuals, solver->sizes);
    for (int iteration = 0; has_terms && iteration < MOST_ITERATIONS && gap > CONVERGED; iteration++) {
        stop_if_cancelled();
        if (!find_direction(solver))
            break;
        if (gap > BALANCE_TOLERANCE && dual_is_ray(dual, solver->direction, solver->sizes)) {
            dual->ray = COPY(dual->arena, solver->direction, dual->count);
            break;
        }
        double before = gap;
        gap = take_step(solver, gap);
        bool only_rounding_left = gap <= BALANCE_TOLERANCE && gap > 0.5 * before;
        if (gap == before || only_rounding_left)
            break;
    }
    arena_free(arena);
    return gap <= BALANCE_TOLERANCE;
}
