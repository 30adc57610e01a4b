/* Runs the chosen method, taking on and letting go of bounds until all hold, and checks the result on the cells. */
#include "balance/active_set.h"

#include <math.h>
#include <string.h>

#include "balance/coefficients.h"
#include "balance/margins.h"
#include "balance/newton.h"
#include "balance/piecewise/piecewise.h"

/* A multiplier smaller than this pulls neither way. */
static const double NO_PULL = 1e-10;
enum { SPARE_ROUNDS = 20, ROUNDS_PER_CONSTRAINT = 4 };

/* How far a constraint is outside its bounds, as a share of its size; above them is positive. */
static double violation(const Constraint *constraint, const double *cells) {
    double size, sum = constraint_sum(constraint, cells, &size);
    double nearest = fmax(constraint->low, fmin(constraint->high, sum)), excess = sum - nearest;
    if (!isfinite(excess))
        return INFINITY;
    return excess == 0 ? 0 : excess / fmax(size, fabs(nearest));
}

static bool all_hold(const Problem *problem, bool soft_too) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        bool counts = soft_too || constraint->standard_error == 0;
        if (counts && !(fabs(violation(constraint, problem->cells)) <= BALANCE_TOLERANCE))
            return false;
    }
    return true;
}

/* A min may only pull its sum up, and a max down. Lets go of the first bound in force that pulls the other way. */
static bool release_a_bound(const Problem *problem, const Dual *dual, double *targets) {
    const double *pulls = dual->ray ? dual->ray : dual->multipliers;
    double no_pull = NO_PULL;
    for (int i = 0; dual->ray && i < dual->count; i++)
        no_pull = fmax(no_pull, RAY_NOISE * fabs(dual->ray[i]));
    for (int i = 0; i < dual->count; i++) {
        int c = dual->constraint[i];
        const Constraint *bound = &problem->constraints.items[c];
        double inward_pull = targets[c] == bound->low ? pulls[i] : -pulls[i];
        if (bound->low < bound->high && inward_pull < -no_pull) {
            targets[c] = NAN;
            return true;
        }
    }
    return false;
}

static bool enforce_the_most_broken_bound(const Problem *problem, double *targets) {
    int worst = -1;
    double most = BALANCE_TOLERANCE;
    for (int c = 0; c < problem->constraints.count; c++) {
        double excess = isnan(targets[c]) ? violation(&problem->constraints.items[c], problem->cells) : 0;
        if (fabs(excess) > fabs(most)) {
            most = excess;
            worst = c;
        }
    }
    if (worst < 0)
        return false;
    targets[worst] = most > 0 ? problem->constraints.items[worst].high : problem->constraints.items[worst].low;
    return true;
}

static const double *ray_by_constraint(const Problem *problem, const Dual *dual) {
    double *ray = NEW(problem->arena, double, problem->constraints.count);
    for (int i = 0; i < dual->count; i++)
        ray[dual->constraint[i]] = dual->ray[i];
    return ray;
}

static bool solve_equations(Dual *dual, const Problem *problem) {
    switch (problem->settings->method) {
    case METHOD_ENTROPY_LP:
        return solve_by_linear_programs(dual);
    case METHOD_COEFFICIENT_ENTROPY:
        return solve_coefficients(dual, problem);
    default:
        return solve_by_newton(dual);
    }
}

bool solve_within_bounds(Problem *problem) {
    Method method = problem->settings->method;
    problem->ray = NULL;
    memcpy(problem->cells, problem->prior, (size_t)problem->sam->cells.count * sizeof(double));
    if (all_hold(problem, true))
        return true;
    if ((method == METHOD_RAS || method == METHOD_ENTROPY) && solve_by_scaling(problem) && all_hold(problem, false))
        return true;
    int count = problem->constraints.count;
    double *targets = NEW(problem->arena, double, count); /* NaN for a bound that is not in force */
    for (int c = 0; c < count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        targets[c] = constraint->low == constraint->high ? constraint->low : NAN;
    }
    for (int round = 0; round < SPARE_ROUNDS + ROUNDS_PER_CONSTRAINT * count; round++) {
        Arena *arena = arena_new(problem->arena);
        Dual *dual = dual_new(arena, problem, targets);
        bool solved = solve_equations(dual, problem);
        dual_store_cells(dual, problem->cells);
        /* Bounds are revised after a failure too, as two in force may conflict. No further bound can mend a ray. */
        bool revised =
            release_a_bound(problem, dual, targets) || (!dual->ray && enforce_the_most_broken_bound(problem, targets));
        if (!revised && dual->ray)
            problem->ray = ray_by_constraint(problem, dual);
        arena_free(arena);
        if (!revised)
            return solved && all_hold(problem, false);
    }
    return false;
}
