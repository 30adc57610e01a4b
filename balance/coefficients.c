/* Minimises the sum of A ln(A / A0) over the column coefficients A = x / X.
 * At a stationary point x = A0 X exp(K) exp(X t), with K the column's cross-entropy, which is a weighted entropy
 * problem for given column totals. So that problem is solved until the totals that it gives stop moving. */
#include "balance/coefficients.h"

#include <math.h>

#include "balance/newton.h"
#include "balance/stationary.h"

static const double SETTLED = 1e-11, LONGEST_LEAP = 0.25; /* in logarithms */
static const double FIRST_REACH = 4;                      /* the longest stride, in steps; it doubles when it is used */
enum { MOST_ROUNDS = 3000 };

/* A state has two numbers for each column: the logarithms of X exp(K) / X0 and of X. */
enum { STATE_FACTOR, STATE_TOTAL, STATE_PER_COLUMN };

typedef struct {
    Dual *dual;
    const Problem *problem;
    int columns;
    double *prior_totals, *totals, *entropies; /* X0, X and K */
    double unit;                               /* the mean of X0 */
} Iteration;

/* Negative cells count by their size. */
static void sum_columns(const Sam *sam, const double *cells, double *totals) {
    for (int j = 0; j < sam->accounts.count; j++)
        totals[j] = 0;
    for (int k = 0; k < sam->cells.count; k++)
        totals[sam->cells.items[k].column] += fabs(cells[k]);
}

static void measure_columns(Iteration *iteration) {
    const Problem *problem = iteration->problem;
    dual_store_cells(iteration->dual, problem->cells);
    sum_columns(problem->sam, problem->cells, iteration->totals);
    for (int j = 0; j < iteration->columns; j++)
        iteration->entropies[j] = 0;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        int j = problem->sam->cells.items[k].column;
        double share = fabs(problem->cells[k]) / iteration->totals[j];
        if (share > 0)
            iteration->entropies[j] += share * log(share * iteration->prior_totals[j] / fabs(problem->prior[k]));
    }
}

/* Solves the weighted entropy problem of a state, and gives the state of its solution. */
static bool improve(Iteration *iteration, const double *state, double *next) {
    const Problem *problem = iteration->problem;
    for (int v = 0; v < iteration->dual->variables.count; v++) {
        Variable *variable = &iteration->dual->variables.items[v];
        if (variable->cell < 0)
            continue;
        const double *column = &state[STATE_PER_COLUMN * problem->sam->cells.items[variable->cell].column];
        variable->prior = problem->prior[variable->cell] * exp(column[STATE_FACTOR]);
        variable->rate =
            copysign(problem->variance[variable->cell] * exp(column[STATE_TOTAL]) / iteration->unit, variable->prior);
        variable_move(variable, variable->pull);
    }
    bool solved = solve_by_newton(iteration->dual);
    measure_columns(iteration);
    for (int j = 0; j < iteration->columns; j++) {
        if (!(iteration->totals[j] > 0))
            continue;
        double *column = &next[STATE_PER_COLUMN * j];
        column[STATE_FACTOR] = log(iteration->totals[j] / iteration->prior_totals[j]) + iteration->entropies[j];
        column[STATE_TOTAL] = log(iteration->totals[j]);
    }
    return solved;
}

/* SQUAREM (Varadhan and Roland 2008): from a state and the two that follow it, leaps along the parabola through them.
 * The leap replaces `once`. `last_move` is the largest change from `once` to `twice`. */
static void leap(int size, const double *state, double *once, const double *twice, double last_move, double *reach) {
    double step = 0, bend = 0;
    for (int i = 0; i < size; i++) {
        step += pow(once[i] - state[i], 2);
        bend += pow(twice[i] - 2 * once[i] + state[i], 2);
    }
    double stride = fmax(1, fmin(fmin(sqrt(step / bend), *reach), LONGEST_LEAP / last_move));
    if (stride == *reach)
        *reach *= 2;
    for (int i = 0; i < size; i++)
        once[i] = state[i] + 2 * stride * (once[i] - state[i]) + stride * stride * (twice[i] - 2 * once[i] + state[i]);
}

static Iteration iteration_new(Dual *dual, const Problem *problem) {
    int columns = problem->sam->accounts.count;
    Iteration iteration = {.dual = dual,
                           .problem = problem,
                           .columns = columns,
                           .prior_totals = NEW(dual->arena, double, columns),
                           .totals = NEW(dual->arena, double, columns),
                           .entropies = NEW(dual->arena, double, columns)};
    sum_columns(problem->sam, problem->prior, iteration.prior_totals);
    for (int k = 0; k < problem->sam->cells.count; k++) {
        problem->cells[k] = problem->prior[k];
        iteration.unit += fabs(problem->prior[k]) / columns;
    }
    return iteration;
}

static bool settle_totals(Dual *dual, const Problem *problem) {
    Iteration iteration = iteration_new(dual, problem);
    int size = STATE_PER_COLUMN * iteration.columns;
    double *state = NEW(dual->arena, double, size), *once = NEW(dual->arena, double, size);
    double *twice = NEW(dual->arena, double, size), reach = FIRST_REACH;
    for (int j = 0; j < iteration.columns; j++)
        if (iteration.prior_totals[j] > 0)
            state[STATE_PER_COLUMN * j + STATE_TOTAL] = log(iteration.prior_totals[j]);
    for (int round = 1; round <= MOST_ROUNDS; round++) {
        if (!improve(&iteration, state, once) || !improve(&iteration, once, twice))
            return false;
        double last_move = 0;
        for (int i = 0; i < size; i++)
            last_move = fmax(last_move, fabs(twice[i] - once[i]));
        if (last_move <= SETTLED)
            return true;
        leap(size, state, once, twice, last_move, &reach);
        if (!improve(&iteration, once, state))
            return false;
        progress("round %d, column totals still move by %.1e", round, last_move);
    }
    return false;
}

/* The one equation besides the accounts' balances, if there is just one and no cell is fixed; else -1. */
static int only_total(const Dual *dual, const Problem *problem) {
    int total = -1;
    for (int i = 0; i < dual->count; i++) {
        bool is_balance = problem->constraints.items[dual->constraint[i]].sum_of == SUM_OF_BALANCE;
        if (dual->held_size[i] > 0 || (!is_balance && total >= 0))
            return -1;
        if (!is_balance)
            total = i;
    }
    return problem->rectangular ? -1 : total;
}

/* With a single total, the coefficients need not move at all if some positive column totals balance them. The
 * iteration would creep towards those as slowly as money crosses the SAM's weakest link, so they are solved for. */
static bool keep_coefficients(Dual *dual, const Problem *problem) {
    int total = only_total(dual, problem);
    if (total < 0)
        return false;
    Arena *arena = arena_new(dual->arena);
    const double *factors = stationary_factors(arena, problem);
    bool solved = false;
    if (factors && !accounts_reversed(arena, problem, factors).count) {
        for (int k = 0; k < problem->sam->cells.count; k++)
            problem->cells[k] = problem->prior[k] * factors[problem->sam->cells.items[k].column];
        const Constraint *constraint = &problem->constraints.items[dual->constraint[total]];
        double size, scale = dual->target[total] / constraint_sum(constraint, problem->cells, &size);
        for (int v = 0; v < dual->variables.count; v++)
            if (dual->variables.items[v].cell >= 0)
                dual->variables.items[v].value = scale * problem->cells[dual->variables.items[v].cell];
        solved = scale > 0 && dual_residuals(dual, NEW(arena, double, dual->count), NEW(arena, double, dual->count)) <=
                                  BALANCE_TOLERANCE;
    }
    arena_free(arena);
    return solved;
}

bool solve_coefficients(Dual *dual, const Problem *problem) {
    return keep_coefficients(dual, problem) || settle_totals(dual, problem);
}
