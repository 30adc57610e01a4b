/* Sets up the problem, has it solved or says why it cannot be, and gives the result as a SAM. */
#include "balance/balance.h"

#include <math.h>

#include "balance/active_set.h"
#include "balance/conflict.h"
#include "balance/constraints.h"
#include "balance/feasibility.h"
#include "balance/net_flows.h"
#include "balance/stationary.h"
#include "balance/summary.h"

const char *const method_names[METHODS] = {"entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy"};

/* A cell scaled below this share of its prior may be one that can only be zero. */
static const double VANISHING = 1e-7;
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
            fail(STATUS_INVALID, "%s: the fixed cell %s %s; release it, or add the missing payment", sam->source, name,
                 reason);
        PUSH(arena, names, name);
        problem->prior[k] = 0;
    }
    if (!names.count)
        return false;
    const char *list = text_list(arena, names.items, names.count, MOST_NAMED);
    if (!problem->settings->drop_stranded)
        fail(STATUS_INVALID, "%s: %s%s %s; add the missing payment, or accept a zero with --drop-stranded", sam->source,
             dead_end(problem, stranded), list, reason);
    warning("set %d stranded cell%s to zero: %s", names.count, plural(names.count), list);
    return true;
}

/* Looks for cells that can only be zero among those that all but vanished, or among all if the method failed. */
static bool drop_cells_forced_to_zero(Problem *problem, bool solved) {
    bool *suspects = NEW(problem->arena, bool, problem->sam->cells.count), any = false;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        bool vanished = fabs(problem->cells[k]) < VANISHING * fabs(problem->prior[k]);
        if (cell_is_free(problem, k) && (vanished || !solved))
            suspects[k] = any = true;
    }
    if (!any)
        return false;
    find_cells_forced_to_zero(problem, suspects);
    return drop_stranded(problem, suspects, "must go to zero for the targets to be met");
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
         "%s: coefficient-entropy did not converge, as the column totals do not settle%s; give more of them as totals "
         "in --constraints, or use --method entropy",
         problem->sam->source, cause);
}

static _Noreturn void fail_to_converge(const Problem *problem) {
    Method method = problem->settings->method;
    if (method == METHOD_COEFFICIENT_ENTROPY)
        fail_to_settle(problem);
    fail(STATUS_INVALID,
         "%s: %s did not converge; targets that repeat each other must agree to 12 digits, so drop one or give it "
         "a stderr, or use --method %s",
         problem->sam->source, method_names[method],
         method_names[method == METHOD_ENTROPY ? METHOD_ENTROPY_LP : METHOD_ENTROPY]);
}

static void solve_or_explain(Problem *problem) {
    if (!problem->rectangular) {
        bool *stranded = NEW(problem->arena, bool, problem->sam->cells.count);
        find_cells_on_no_cycle(problem, stranded);
        drop_stranded(problem, stranded, "lies on no cycle of payments, and no scaling can balance it");
    }
    check_target_sums(problem);
    bool solved;
    do {
        solved = solve_within_bounds(problem);
        if (!solved)
            explain_conflict(problem);
    } while (drop_cells_forced_to_zero(problem, solved));
    if (!solved)
        fail_to_converge(problem);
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
