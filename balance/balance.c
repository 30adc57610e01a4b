/* Sets up the problem, has it solved or says why it cannot be, and gives the result as a SAM. */
#include "balance/balance.h"

#include "balance/active_set.h"
#include "balance/conflict.h"
#include "balance/constraint_program.h"
#include "balance/constraints.h"
#include "balance/feasibility.h"
#include "balance/forced_zeros.h"
#include "balance/lines.h"
#include "balance/mean_totals.h"
#include "balance/net_flows.h"
#include "balance/stationary.h"
#include "balance/summary.h"

const char *const method_names[METHODS] = {"entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy"};

/* Means that leave some cell less than this share of its prior do not hold. */
static const double LEAST_KEPT = 1e-9;
enum { MOST_NAMED = 6 };

static bool has_targets_under(const Yaml *file, const char *key) {
    const Yaml *targets = file ? yaml_get(file, key) : NULL;
    return targets && targets->count > 0;
}

bool balance_is_rectangular(const BalanceSettings *settings) {
    const Yaml *file = settings->constraints;
    return settings->rectangular || has_targets_under(file, "rows") || has_targets_under(file, "columns");
}

/* The start of a sentence on an account that strands cells by only receiving or only paying, or "". */
static const char *dead_end(const Problem *problem, const bool *stranded) {
    const Sam *sam = problem->sam;
    const Totals *totals = sam_totals(problem->arena, sam);
    const char *text = "";
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!stranded[k])
            continue;
        if (totals[cell.row].payments == 0 && sam->accounts.items[cell.row].side == SIDE_BOTH)
            text = text_format(problem->arena, "%s receives and pays nothing out, so ", sam_name(sam, cell.row));
        else if (!*text && totals[cell.column].receipts == 0 && sam->accounts.items[cell.column].side == SIDE_BOTH)
            text = text_format(problem->arena, "%s pays and receives nothing, so ", sam_name(sam, cell.column));
    }
    return text;
}

/* Zeroes the cells, or fails naming them. Returns whether there were any. */
static bool drop_stranded(Problem *problem, const bool *stranded, const char *reason) {
    Arena *arena = problem->arena;
    const Sam *sam = problem->sam;
    Texts names = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        if (!stranded[k])
            continue;
        const char *name = cell_text(arena, sam, sam->cells.items[k]);
        if (problem->variance[k] == 0)
            fail(STATUS_INVALID,
                 CODE("stranded-cell") PLACE("%s") ": the fixed cell %s %s" ADVICE
                                                   "; release it in the constraints, or add the missing payment",
                 sam->source, name, reason);
        PUSH(arena, names, name);
        problem->prior[k] = 0;
    }
    if (!names.count)
        return false;
    const char *list = text_list(arena, names.items, names.count, MOST_NAMED);
    if (!problem->settings->drop_stranded)
        fail(STATUS_INVALID,
             CODE("stranded-cell")
                 PLACE("%s") ": %s%s %s" ADVICE
                             "; add the missing payment, or accept a zero with " REMEDY("drop-stranded"),
             sam->source, dead_end(problem, stranded), list, reason);
    warning(CODE("stranded-cells-dropped") "set %d stranded cell%s to zero: %s", names.count, plural(names.count),
            list);
    return true;
}

static bool drop_forced_zeros(Problem *problem, const bool *forced) {
    return forced && drop_stranded(problem, forced, "must go to zero for the targets to be met");
}

static _Noreturn void fail_to_settle(const Problem *problem) {
    Arena *arena = problem->arena;
    const double *factors = problem->rectangular ? NULL : stationary_factors(arena, problem);
    Texts reversed = factors ? accounts_reversed(arena, problem, factors) : (Texts){0};
    const char *cause = "";
    if (reversed.count)
        cause = text_format(arena, ": through negative cells, the prior's coefficients give no positive total to %s",
                            text_list(arena, reversed.items, reversed.count, MOST_NAMED));
    fail(STATUS_INVALID,
         CODE("balancing-not-converged")
             PLACE("%s") ": coefficient-entropy did not converge, as the column totals do not settle%s" ADVICE
                         "; give more of them as totals in " SETTING("constraints") ", or use " REMEDY_WITH("method",
                                                                                                            "entropy"),
         problem->sam->source, cause);
}

static _Noreturn void fail_to_converge(const Problem *problem) {
    Method method = problem->settings->method;
    if (method == METHOD_COEFFICIENT_ENTROPY)
        fail_to_settle(problem);
    fail(STATUS_INVALID,
         CODE("balancing-not-converged")
             PLACE("%s") ": %s did not converge" ADVICE
                         "; targets that repeat each other must agree to 12 digits, so drop one or give it a stderr, "
                         "or use " REMEDY_WITH("method", "%s"),
         problem->sam->source, method_names[method],
         method_names[method == METHOD_ENTROPY ? METHOD_ENTROPY_LP : METHOD_ENTROPY]);
}

/* Balances alone have no conflict, and a small problem soon shows its own. */
static bool may_be_slow_to_fail(const Problem *problem) {
    const bool *hard = hard_constraints(problem->arena, problem);
    bool has_targets = false;
    for (int c = 0; c < problem->constraints.count; c++)
        has_targets = has_targets || (hard[c] && problem->constraints.items[c].sum_of != SUM_OF_BALANCE);
    for (int k = 0; k < problem->sam->cells.count; k++)
        has_targets = has_targets || problem->variance[k] == 0;
    return has_targets && entry_count(problem, hard) > QUICK_ENTRIES;
}

/* Looks for what would keep the method working long in vain. The slower methods let entropy look for a conflict. */
static void fail_early(Problem *problem) {
    while (drop_forced_zeros(problem, cells_plainly_forced_to_zero(problem)))
        continue;
    BalanceSettings by_entropy = *problem->settings;
    if (by_entropy.method != METHOD_ENTROPY_LP && by_entropy.method != METHOD_COEFFICIENT_ENTROPY)
        return;
    by_entropy.method = METHOD_ENTROPY;
    Problem trial = *problem;
    trial.settings = &by_entropy;
    if (!solve_within_bounds(&trial) && trial.ray)
        explain_conflict(&trial);
}

static void meet_constraints(Problem *problem) {
    check_target_sums(problem);
    if (may_be_slow_to_fail(problem))
        fail_early(problem);
    bool solved;
    do {
        solved = solve_within_bounds(problem);
        if (!solved)
            explain_conflict(problem);
    } while (drop_forced_zeros(problem, cells_forced_to_zero(problem, solved)));
    if (!solved)
        fail_to_converge(problem);
}

/* Means that need a cell to be zero hold only if the user accepts such zeros. */
static bool meet_means(Problem *problem) {
    bool accepts_zeros = problem->settings->drop_stranded;
    if (line_cuts(problem->arena, problem, problem->prior, accepts_zeros ? 0 : LEAST_KEPT, BALANCE_TOLERANCE).count)
        return false;
    if (!accepts_zeros)
        return solve_within_bounds(problem) && !cells_forced_to_zero(problem, true);
    bool solved;
    do
        solved = solve_within_bounds(problem);
    while (drop_forced_zeros(problem, cells_forced_to_zero(problem, solved)));
    return solved;
}

/* Balancing without the means shows any conflict among the user's own totals. It also gives totals that do hold, with
 * cells that are the prior scaled by rows and columns, so these stand if no nearer totals can be met. */
static void meet_nearest_totals(Problem *problem) {
    Problem without_means = *problem;
    without_means.constraints.count -= problem->mean_count;
    without_means.mean_count = 0;
    meet_constraints(&without_means);
    int count = problem->sam->cells.count;
    double *known_to_hold = COPY(problem->arena, problem->cells, count);
    if (aim_at_nearest_totals(problem) && solve_within_bounds(problem))
        return;
    problem->cells = known_to_hold;
    aim_at_totals_of_cells(problem);
    warning(
        CODE("balancing-not-converged") "the totals nearest to the means could not be met to 12 digits, so ras takes "
                                        "those that entropy finds");
}

static void solve_or_explain(Problem *problem) {
    if (!problem->rectangular) {
        bool *stranded = NEW(problem->arena, bool, problem->sam->cells.count);
        find_cells_on_no_cycle(problem, stranded);
        drop_stranded(problem, stranded, "lies on no cycle of payments, and no scaling can balance it");
    }
    if (!problem->mean_count)
        meet_constraints(problem);
    else if (!meet_means(problem))
        meet_nearest_totals(problem);
}

/* A negative payment from j to i is a positive one from i to j. It joins that mirror cell while balancing, and is then
 * taken out again; where there is no mirror cell, scaling the negative cell itself is the same thing. `added` gets
 * what each mirror cell gains. */
static void transpose_negatives(Problem *problem, double *added) {
    const Sam *sam = problem->sam;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        int mirror = sam_cell_position(sam, cell.column, cell.row);
        if (cell.value < 0 && mirror >= 0 && sam->cells.items[mirror].value > 0 && problem->variance[mirror] > 0) {
            problem->variance[k] = 0;
            added[mirror] = -problem->prior[k];
            problem->prior[mirror] += added[mirror];
        }
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        Constraint *constraint = &problem->constraints.items[c];
        double size;
        constraint->shift = constraint_sum(constraint, added, &size);
        constraint->low += constraint->shift;
        constraint->high += constraint->shift;
    }
}

static Problem problem_new(Arena *arena, const Sam *prior, const BalanceSettings *settings) {
    int count = prior->cells.count;
    Problem problem = {.arena = arena,
                       .sam = prior,
                       .settings = settings,
                       .rectangular = balance_is_rectangular(settings),
                       .prior = NEW(arena, double, count),
                       .cells = NEW(arena, double, count),
                       .variance = NEW(arena, double, count)};
    for (int k = 0; k < count; k++) {
        problem.prior[k] = prior->cells.items[k].value;
        problem.variance[k] = 1;
    }
    problem_constrain(&problem);
    return problem;
}

typedef struct {
    Arena *arena, *scratch;
    const Sam *prior;
    const BalanceSettings *settings;
    bool is_second; /* the first try has already spoken of the constraints */
    Problem problem;
    Sam *result;
} Trial;

static void try_balancing(void *data) {
    Trial *trial = data;
    const Sam *prior = trial->prior;
    int count = prior->cells.count;
    if (trial->is_second)
        QUIETLY(trial->problem = problem_new(trial->scratch, prior, trial->settings));
    else
        trial->problem = problem_new(trial->scratch, prior, trial->settings);
    Problem *problem = &trial->problem;
    const double *untransposed = COPY(trial->scratch, problem->prior, count);
    double *added = NEW(trial->scratch, double, count);
    if (trial->settings->transpose_negatives)
        transpose_negatives(problem, added);
    solve_or_explain(problem);
    trial->result = sam_like(trial->arena, prior);
    for (int k = 0; k < count; k++) {
        bool unmoved_mirror = added[k] > 0 && problem->cells[k] == problem->prior[k]; /* comes back to the last digit */
        sam_add(trial->result, prior->cells.items[k].row, prior->cells.items[k].column,
                unmoved_mirror ? untransposed[k] : problem->cells[k] - added[k]);
    }
}

/* Under a control, which may be of another year, net flows change sign if nothing else will do. */
static void try_with_net_flows_free(Trial *trial, const Failure *first_failure) {
    const Sam *prior = trial->prior;
    if (first_failure->status != STATUS_INVALID || !trial->settings->control || trial->settings->transpose_negatives)
        fail_again(first_failure);
    trial->prior = with_net_flows_opened(trial->scratch, prior);
    trial->is_second = true;
    Failure failure = {0};
    if (!trial->prior || !attempt(try_balancing, trial, &failure)) {
        fail_if_fatal(&failure);
        fail_again(first_failure);
    }
    trial->result = with_net_flows_closed(trial->arena, prior, trial->result);
}

Sam *sam_balance(Arena *arena, const Sam *prior, const BalanceSettings *settings) {
    Trial trial = {.arena = arena, .scratch = arena_new(arena), .prior = prior, .settings = settings};
    Failure failure;
    if (!attempt(try_balancing, &trial, &failure))
        try_with_net_flows_free(&trial, &failure);
    summarise_balancing(&trial.problem, prior, trial.result);
    arena_free(trial.scratch);
    return trial.result;
}
