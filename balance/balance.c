/* Sets up the problem, runs the chosen method until every bound holds, and checks the result. */
#include "balance/balance.h"

#include <math.h>
#include <string.h>

#include "balance/coefficients.h"
#include "balance/constraints.h"
#include "balance/dual.h"
#include "balance/feasibility.h"
#include "balance/margins.h"
#include "balance/newton.h"
#include "balance/piecewise.h"
#include "balance/problem.h"
#include "balance/summary.h"

const char *const method_names[METHODS] = {"entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy"};

/* A cell scaled below this share of its prior may be one that can only be zero. */
static const double VANISHING = 1e-7;
enum { MOST_NAMED = 6 };

/* How far a hard constraint is outside its bounds, as a share of its size; above them is positive. */
static double violation(const Constraint *constraint, const double *cells) {
    double size, sum = constraint_sum(constraint, cells, &size),
                 excess = sum - fmax(constraint->low, fmin(constraint->high, sum));
    return excess == 0 ? 0 : isfinite(excess) ? excess / fmax(size, fabs(sum - excess)) : INFINITY;
}

static bool all_hold(const Problem *problem, bool soft_too) {
    for (int c = 0; c < problem->constraints.count; c++)
        if ((soft_too || problem->constraints.items[c].standard_error == 0) &&
            !(fabs(violation(&problem->constraints.items[c], problem->cells)) <= BALANCE_TOLERANCE))
            return false;
    return true;
}

/* Lets go of a bound that pulls the wrong way, else takes on the one most broken. False if neither is needed. */
static bool revise_bounds(const Problem *problem, const Dual *dual, double *targets) {
    for (int i = 0; i < dual->count; i++) {
        const Constraint *bound = &problem->constraints.items[dual->constraint[i]];
        double *target = &targets[dual->constraint[i]];
        if (bound->low < bound->high && dual->multipliers[i] * (*target == bound->low ? 1 : -1) < -1e-10) {
            *target = NAN;
            return true;
        }
    }
    int worst = -1;
    double most = BALANCE_TOLERANCE;
    for (int c = 0; c < problem->constraints.count; c++)
        if (isnan(targets[c]) && fabs(violation(&problem->constraints.items[c], problem->cells)) > fabs(most))
            most = violation(&problem->constraints.items[worst = c], problem->cells);
    if (worst >= 0)
        targets[worst] = most > 0 ? problem->constraints.items[worst].high : problem->constraints.items[worst].low;
    return worst >= 0;
}

static bool solve(Problem *problem) {
    int count = problem->constraints.count;
    Method method = problem->settings->method;
    double *targets = NEW(problem->arena, double, count);
    for (int c = 0; c < count; c++)
        targets[c] = problem->constraints.items[c].low == problem->constraints.items[c].high
                         ? problem->constraints.items[c].low
                         : NAN;
    memcpy(problem->cells, problem->prior, (size_t)problem->sam->cells.count * sizeof(double));
    if (all_hold(problem, true))
        return true;
    if ((method == METHOD_RAS || method == METHOD_ENTROPY) && solve_by_scaling(problem) && all_hold(problem, false))
        return true;
    for (int round = 0; round < 20 + 4 * count; round++) {
        Arena *arena = arena_new(problem->arena);
        Dual *dual = dual_new(arena, problem, targets);
        bool solved = method == METHOD_ENTROPY_LP            ? solve_by_linear_programs(dual)
                      : method == METHOD_COEFFICIENT_ENTROPY ? solve_coefficients(dual, problem)
                                                             : solve_by_newton(dual);
        for (int v = 0; v < dual->variables.count; v++)
            if (dual->variables.items[v].cell >= 0)
                problem->cells[dual->variables.items[v].cell] = dual->variables.items[v].value;
        bool revised = revise_bounds(problem, dual, targets); /* also when two bounds in force conflict */
        arena_free(arena);
        if (!revised)
            return solved && all_hold(problem, false);
    }
    return false;
}

/* Zeroes the cells, or fails naming them. Returns whether there were any. */
static bool drop_stranded(Problem *problem, const bool *stranded, const char *reason) {
    Arena *arena = problem->arena;
    const Sam *sam = problem->sam;
    const Totals *totals = sam_totals(arena, sam);
    Texts names = {0};
    const char *dead_end = "";
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!stranded[k])
            continue;
        PUSH(arena, names, cell_text(arena, sam, cell));
        if (totals[cell.row].payments == 0 && sam->accounts.items[cell.row].side == SIDE_BOTH)
            dead_end = text_format(arena, "%s receives and pays nothing out, so ", sam_name(sam, cell.row));
        else if (totals[cell.column].receipts == 0 && sam->accounts.items[cell.column].side == SIDE_BOTH && !*dead_end)
            dead_end = text_format(arena, "%s pays and receives nothing, so ", sam_name(sam, cell.column));
        if (problem->variance[k] == 0)
            fail(STATUS_INVALID, "%s: the fixed cell %s %s; release it, or add the missing payment", sam->source,
                 names.items[names.count - 1], reason);
        problem->prior[k] = 0;
    }
    const char *list = text_list(arena, names.items, names.count, MOST_NAMED);
    if (names.count && !problem->settings->drop_stranded)
        fail(STATUS_INVALID, "%s: %s%s %s; add the missing payment, or accept a zero with --drop-stranded", sam->source,
             dead_end, list, reason);
    if (names.count)
        warning("set %d stranded cell%s to zero: %s", names.count, plural(names.count), list);
    return names.count;
}

static void solve_or_explain(Problem *problem) {
    int count = problem->sam->cells.count;
    bool *stranded = NEW(problem->arena, bool, count);
    if (!constraints_are_rectangular(problem->settings->constraints)) {
        find_cells_on_no_cycle(problem, stranded);
        drop_stranded(problem, stranded, "lies on no cycle of payments, and no scaling can balance it");
    }
    check_target_sums(problem);
    for (;;) {
        bool solved = solve(problem), suspect = false;
        if (!solved)
            explain_conflict(problem);
        for (int k = 0; k < count; k++)
            suspect |= stranded[k] = problem->prior[k] != 0 && problem->variance[k] > 0 &&
                                     (!solved || fabs(problem->cells[k]) < VANISHING * fabs(problem->prior[k]));
        if (suspect)
            find_cells_forced_to_zero(problem, stranded);
        if (suspect && drop_stranded(problem, stranded, "must go to zero for the targets to be met"))
            continue;
        if (solved)
            return;
        if (problem->settings->method == METHOD_COEFFICIENT_ENTROPY)
            fail(STATUS_INVALID,
                 "%s: coefficient-entropy did not converge, as the column totals do not settle; give more of them as "
                 "totals in --constraints, or use --method entropy",
                 problem->sam->source);
        fail(STATUS_INVALID,
             "%s: %s did not converge; targets that repeat each other must agree to 12 digits, so drop one or give it "
             "a stderr%s",
             problem->sam->source, method_names[problem->settings->method],
             problem->settings->method ? ", or use --method entropy" : "");
    }
}

/* A negative payment from j to i is a positive one from i to j. It joins that mirror cell while balancing, and is then
 * taken out again; where there is no mirror cell, scaling the negative cell itself is the same thing. */
static void transpose_negatives(Problem *problem, double *moved) {
    const Sam *sam = problem->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        int mirror = sam_cell_position(sam, cell.column, cell.row);
        if (cell.value < 0 && mirror >= 0 && sam->cells.items[mirror].value > 0 && problem->variance[mirror] > 0) {
            problem->variance[k] = 0;
            problem->prior[mirror] += moved[mirror] = -cell.value;
        }
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        Constraint *constraint = &problem->constraints.items[c];
        double size, shift = constraint_sum(constraint, moved, &size);
        constraint->low += shift;
        constraint->high += shift;
    }
}

Sam *sam_balance(Arena *arena, const Sam *prior, const BalanceSettings *settings) {
    Arena *scratch = arena_new(arena);
    int count = prior->cells.count;
    Problem problem = {scratch,
                       prior,
                       settings,
                       NEW(scratch, double, count),
                       NEW(scratch, double, count),
                       NEW(scratch, double, count)};
    double *moved = NEW(scratch, double, count);
    for (int k = 0; k < count; k++) {
        problem.prior[k] = prior->cells.items[k].value;
        problem.variance[k] = 1;
    }
    problem_constrain(&problem);
    if (settings->transpose_negatives)
        transpose_negatives(&problem, moved);
    solve_or_explain(&problem);
    Sam *result = sam_like(arena, prior);
    for (int k = 0; k < count; k++) {
        Cell cell = prior->cells.items[k];
        sam_add(result, cell.row, cell.column,
                moved[k] > 0 && problem.cells[k] == problem.prior[k] ? cell.value : problem.cells[k] - moved[k]);
    }
    summarise_balancing(&problem, prior, result);
    arena_free(scratch);
    return result;
}
