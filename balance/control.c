/* Lays a macro SAM's cells over a SAM's blocks as their totals, and grows the prior to the level of those totals. */
#include "balance/control.h"

#include <math.h>

/* The largest gap of a control's accounts, as a share of their flows, if it is balanced and if it may be rounded. */
static const double BALANCED = 1e-9, ROUNDED = 0.01;
enum { NO_GROUP = -1, MOST_NAMED = 6 };

/* Gives a control's account those accounts that it names and that no other has taken. Returns the rest. */
static Texts take_accounts(const Problem *problem, int group, int *group_of) {
    const Sam *control = problem->settings->control, *sam = problem->sam;
    bool *chosen = NEW(problem->arena, bool, sam->accounts.count);
    if (!sam_select(sam, sam_name(control, group), chosen))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-account") PLACE("%s") ": %s names no account, set, role or pattern of %s" ADVICE
                                                 "; rename it, or define it in " SETTING("accounts"),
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

/* The largest relative gap of the control's accounts; infinite if it leaves out any account that has a cell. */
static double gap_from_whole(const Problem *problem, const int *group_of) {
    const Sam *control = problem->settings->control;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        if (group_of[cell.row] == NO_GROUP || group_of[cell.column] == NO_GROUP)
            return INFINITY;
    }
    const Totals *totals = sam_totals(problem->arena, control);
    double gap = 0;
    for (int group = 0; !problem->rectangular && group < control->accounts.count; group++)
        gap = fmax(gap, relative_gap(totals[group]));
    return gap;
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

static void describe_partial_control(const Problem *problem, double gap, const Texts *left_out, Texts unknown) {
    Arena *arena = problem->arena;
    const Sam *control = problem->settings->control;
    const char *free_blocks = text_list(arena, unknown.items, unknown.count, MOST_NAMED);
    note(CODE("partial-control") PLACE("%s") " is part of a macro SAM: it fixes %d block%s, and the rest are free",
         control->source, control->cells.count, plural(control->cells.count));
    if (gap <= ROUNDED)
        warning(CODE("unbalanced") PLACE("%s") " takes in every account but is %.2g%% out of balance" ADVICE
                                               "; if it is a whole macro SAM, give it to sam-balance first",
                control->source, 100 * gap);
    if (unknown.count && (problem->settings->control_writes_zeros || gap <= ROUNDED))
        warning(CODE("control-partly-used") PLACE("%s") ": a 0 in part of a macro SAM means unknown, as an empty cell "
                                                        "does, so these are free: %s" ADVICE
                                                        "; to empty one, give it a sum of 0 in " SETTING(
                                                            "constraints") " and add " SETTING("drop-stranded"),
                control->source, free_blocks);
    for (int group = 0; group < control->accounts.count; group++)
        if (left_out[group].count)
            warning(CODE("control-partly-used")
                        PLACE("%s") ": the totals of %s leave out %s, which another of its accounts names" ADVICE
                                    "; for totals that overlap, use sums in " SETTING("constraints"),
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
    double gap = gap_from_whole(problem, group_of);
    bool whole = gap <= BALANCED;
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
        describe_partial_control(problem, gap, left_out, unknown);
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
    note(CODE("prior-grown") "the free cells start at %.6g times their values%s", growth,
         problem->settings->growth > 0 ? ""
                                       : ", as the known totals have grown" ADVICE
                                         "; " SETTING("growth") " sets another factor");
}
