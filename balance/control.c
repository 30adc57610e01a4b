/* Lays a macro SAM's cells over a SAM's blocks as their totals, and grows the prior to the level of those totals. */
#include "balance/control.h"

#include <math.h>

/* A control whose accounts' gaps are all under this share of their flows is balanced. */
static const double BALANCED = 1e-9;
enum { NO_GROUP = -1, MOST_NAMED = 6 };

/* Gives a control's account those accounts that it names and that no other has taken. Returns the rest. */
static Texts take_accounts(const Problem *problem, int group, int *group_of) {
    const Sam *control = problem->settings->control, *sam = problem->sam;
    bool *chosen = NEW(problem->arena, bool, sam->accounts.count);
    if (!sam_select(sam, sam_name(control, group), chosen))
        fail(STATUS_BAD_INPUT,
             "%s: %s names no account, set, role or pattern of %s; rename it, or define it in --accounts",
             control->source, sam_name(control, group), sam->source);
    Texts taken_before = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (chosen[i] && group_of[i] == NO_GROUP)
            group_of[i] = group;
        else if (chosen[i])
            PUSH(problem->arena, taken_before, sam_name(sam, i));
    }
    return taken_before;
}

/* Each account's account in the control: the first to name it, except that `factor` comes last. `left_out` gets, for
 * each of the control's accounts, those that it names in vain. */
static int *group_accounts(const Problem *problem, Texts *left_out) {
    const Sam *control = problem->settings->control;
    int *group_of = NEW(problem->arena, int, problem->sam->accounts.count);
    for (int i = 0; i < problem->sam->accounts.count; i++)
        group_of[i] = NO_GROUP;
    int factor = sam_find(control, role_names[ROLE_FACTOR]);
    for (int group = 0; group < control->accounts.count; group++)
        if (group != factor)
            left_out[group] = take_accounts(problem, group, group_of);
    if (factor >= 0)
        left_out[factor] = take_accounts(problem, factor, group_of);
    return group_of;
}

static bool is_whole(const Problem *problem, const int *group_of) {
    const Sam *control = problem->settings->control;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        if (group_of[cell.row] == NO_GROUP || group_of[cell.column] == NO_GROUP)
            return false;
    }
    const Totals *totals = sam_totals(problem->arena, control);
    for (int group = 0; !problem->rectangular && group < control->accounts.count; group++)
        if (relative_gap(totals[group]) > BALANCED)
            return false;
    return true;
}

/* The cells of each block, by the control's row and then its column. */
static Parts *sort_into_blocks(const Problem *problem, const int *group_of) {
    int groups = problem->settings->control->accounts.count;
    Parts *blocks = NEW(problem->arena, Parts, groups * groups);
    for (int k = 0; k < problem->sam->cells.count; k++) {
        int row = group_of[problem->sam->cells.items[k].row], column = group_of[problem->sam->cells.items[k].column];
        if (row != NO_GROUP && column != NO_GROUP)
            PUSH(problem->arena, blocks[row * groups + column], (Part){.cell = k, .weight = 1});
    }
    return blocks;
}

static void describe_partial_control(const Problem *problem, const Texts *left_out, Texts unknown) {
    Arena *arena = problem->arena;
    const Sam *control = problem->settings->control;
    note("%s is not a whole, balanced macro SAM, so only its %d total%s that %s not empty or 0 %s", control->source,
         control->cells.count, plural(control->cells.count), control->cells.count == 1 ? "is" : "are",
         control->cells.count == 1 ? "binds" : "bind");
    if (unknown.count)
        note("free blocks among its accounts: %s", text_list(arena, unknown.items, unknown.count, MOST_NAMED));
    for (int group = 0; group < control->accounts.count; group++)
        if (left_out[group].count)
            warning("%s: the totals of %s leave out %s, which another of its accounts names; for totals that overlap, "
                    "use sums in --constraints",
                    control->source, sam_name(control, group),
                    text_list(arena, left_out[group].items, left_out[group].count, MOST_NAMED));
}

bool add_control_totals(Problem *problem) {
    Arena *arena = problem->arena;
    const Sam *control = problem->settings->control;
    int groups = control->accounts.count;
    Texts *left_out = NEW(arena, Texts, groups), unknown = {0};
    const int *group_of = group_accounts(problem, left_out);
    const Parts *blocks = sort_into_blocks(problem, group_of);
    bool whole = is_whole(problem, group_of);
    for (int row = 0; row < groups; row++)
        for (int column = 0; column < groups; column++) {
            const char *receiver = sam_name(control, row), *payer = sam_name(control, column);
            double total = sam_cell(control, row, column);
            Parts block = blocks[row * groups + column];
            if (total != 0 || whole) {
                const char *name = text_format(arena, "the control total from %s to %s", payer, receiver);
                Constraint *constraint = problem_add_constraint(problem, name, total);
                constraint->parts = block;
                constraint->sum_of = SUM_OF_BLOCK;
            } else if (block.count) {
                PUSH(arena, unknown, text_format(arena, "[%s, %s]", receiver, payer));
            }
        }
    if (!whole)
        describe_partial_control(problem, left_out, unknown);
    return whole;
}

double growth_of_known_totals(const Problem *problem) {
    double before = 0, after = 0;
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *known = &problem->constraints.items[c];
        if (known->sum_of == SUM_OF_CELLS || known->sum_of == SUM_OF_BALANCE || known->low != known->high)
            continue;
        double free_sum = 0, fixed_sum = 0;
        for (int p = 0; p < known->parts.count; p++) {
            int cell = known->parts.items[p].cell;
            if (cell_is_free(problem, cell))
                free_sum += problem->prior[cell];
            else
                fixed_sum += problem->prior[cell];
        }
        before += fabs(free_sum);
        after += fabs(known->low - fixed_sum);
    }
    return before > 0 && after > 0 ? after / before : 1;
}

void grow_prior(Problem *problem, double growth) {
    for (int k = 0; k < problem->sam->cells.count; k++)
        if (cell_is_free(problem, k))
            problem->prior[k] *= growth;
    note("the cells start from %.6g times their old values%s", growth,
         problem->settings->growth > 0 ? "" : ", as the known totals have grown; --growth sets another factor");
}
