/* Robinson, Cattaneo and El-Said: minimise the sum of A ln(A / A0) over the column coefficients A = x / X.
 * At a stationary point x = A0 X exp(K) exp(X t), with K the column's cross-entropy, which is a weighted entropy
 * problem for given column totals. So that problem is solved until the totals that it gives stop moving. */
#include "balance/coefficients.h"

#include <math.h>

#include "balance/dual.h"
#include "balance/newton.h"

static const double SETTLED = 1e-11;
enum { MOST_ROUNDS = 3000 };

typedef struct {
    Dual *dual;
    const Problem *problem;
    int columns;
    double *prior_totals, *totals, *entropies;
    double unit;
} Iteration;

static void measure_columns(Iteration *it) {
    const Problem *problem = it->problem;
    const Cell *cells = problem->sam->cells.items;
    for (int v = 0; v < it->dual->variables.count; v++)
        if (it->dual->variables.items[v].cell >= 0)
            problem->cells[it->dual->variables.items[v].cell] = it->dual->variables.items[v].value;
    for (int j = 0; j < it->columns; j++)
        it->totals[j] = it->entropies[j] = 0;
    for (int k = 0; k < problem->sam->cells.count; k++)
        it->totals[cells[k].column] += fabs(problem->cells[k]);
    for (int k = 0; k < problem->sam->cells.count; k++) {
        int j = cells[k].column;
        double share = fabs(problem->cells[k]) / it->totals[j];
        if (share > 0)
            it->entropies[j] += share * log(share * it->prior_totals[j] / fabs(problem->prior[k]));
    }
}

/* The state holds, by column, the logarithms of X exp(K) / X0 and of X. */
static bool improve(Iteration *it, const double *state, double *next) {
    const Problem *problem = it->problem;
    for (int v = 0; v < it->dual->variables.count; v++) {
        Variable *variable = &it->dual->variables.items[v];
        if (variable->cell < 0)
            continue;
        int j = problem->sam->cells.items[variable->cell].column;
        variable->prior = problem->prior[variable->cell] * exp(state[2 * j]);
        variable->rate =
            copysign(problem->variance[variable->cell] * exp(state[2 * j + 1]) / it->unit, variable->prior);
        variable_move(variable, variable->pull);
    }
    bool solved = solve_by_newton(it->dual);
    measure_columns(it);
    for (int j = 0; j < it->columns; j++)
        if (it->totals[j] > 0) {
            next[2 * j] = log(it->totals[j] / it->prior_totals[j]) + it->entropies[j];
            next[2 * j + 1] = log(it->totals[j]);
        }
    return solved;
}

bool solve_coefficients(Dual *dual, const Problem *problem) {
    Arena *arena = dual->arena;
    int columns = problem->sam->accounts.count, size = 2 * columns;
    Iteration it = {
        dual, problem, columns, NEW(arena, double, columns), NEW(arena, double, columns), NEW(arena, double, columns)};
    double *state = NEW(arena, double, size), *once = NEW(arena, double, size), *twice = NEW(arena, double, size),
           reach = 4;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        problem->cells[k] = problem->prior[k];
        it.prior_totals[problem->sam->cells.items[k].column] += fabs(problem->prior[k]);
        it.unit += fabs(problem->prior[k]) / columns;
    }
    for (int j = 0; j < columns; j++)
        state[2 * j + 1] = it.prior_totals[j] > 0 ? log(it.prior_totals[j]) : 0;
    for (int round = 0; round < MOST_ROUNDS && improve(&it, state, once) && improve(&it, once, twice); round++) {
        double step = 0, bend = 0, largest = 0; /* SQUAREM extrapolation (Varadhan and Roland 2008) */
        for (int i = 0; i < size; i++) {
            step += pow(once[i] - state[i], 2);
            bend += pow(twice[i] - 2 * once[i] + state[i], 2);
            largest = fmax(largest, fabs(twice[i] - once[i]));
        }
        if (largest <= SETTLED)
            return true;
        double stride = fmax(1, fmin(fmin(sqrt(step / bend), reach), 0.25 / largest));
        reach *= stride == reach ? 2 : 1;
        for (int i = 0; i < size; i++)
            once[i] =
                state[i] + 2 * stride * (once[i] - state[i]) + stride * stride * (twice[i] - 2 * once[i] + state[i]);
        if (!improve(&it, once, state))
            break;
        progress("round %d, column totals still move by %.1e", round + 1, largest);
    }
    return false;
}
