/* Saying what balancing did. */
#include "balance/summary.h"

#include <math.h>

#include "base/number.h"
#include "sam/macro.h"

/* A gap of this share of the flows of an account that is not tiny suggests a mistake. */
static const double SUSPICIOUS = 0.05;
enum { MOST_NAMED = 3 };

static double objective(const Problem *problem) {
    const Sam *sam = problem->sam;
    double *before = NEW(problem->arena, double, sam->accounts.count),
           *after = NEW(problem->arena, double, sam->accounts.count), sum = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        before[sam->cells.items[k].column] += fabs(problem->prior[k]);
        after[sam->cells.items[k].column] += fabs(problem->cells[k]);
    }
    for (int k = 0; k < sam->cells.count; k++) {
        if (problem->prior[k] == 0 || problem->variance[k] == 0)
            continue;
        int j = sam->cells.items[k].column;
        double size = fabs(problem->prior[k]) / problem->variance[k], z = problem->cells[k] / problem->prior[k];
        if (problem->settings->method == METHOD_LEAST_SQUARES)
            sum += size * (z - 1) * (z - 1);
        else if (problem->settings->method == METHOD_COEFFICIENT_ENTROPY)
            sum += size * z / after[j] * log(z * before[j] / after[j]);
        else
            sum += size * (z * log(z) - z + 1);
    }
    return sum;
}

/* Both SAMs are tidy, and the result has no cell that the prior lacks. */
static void note_largest_moves(Arena *arena, const Sam *prior, const Sam *result, bool relative) {
    Cell largest[MOST_NAMED + 1] = {{0}}; /* by size, each with its move */
    for (int k = 0, next = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k], after = next < result->cells.count ? result->cells.items[next] : (Cell){-1};
        bool kept = after.row == cell.row && after.column == cell.column;
        next += kept;
        cell.value = ((kept ? after.value : 0) - cell.value) / (relative ? cell.value / 100 : 1);
        int place = MOST_NAMED;
        for (; place > 0 && fabs(cell.value) > fabs(largest[place - 1].value); place--)
            largest[place] = largest[place - 1];
        largest[place] = cell;
    }
    Texts moves = {0};
    for (int i = 0; i < MOST_NAMED && largest[i].value != 0; i++)
        PUSH(arena, moves,
             text_format(arena, "[%s, %s] %+.4g%s", sam_name(prior, largest[i].row), sam_name(prior, largest[i].column),
                         largest[i].value, relative ? "%" : ""));
    if (moves.count)
        note("largest %s moves: %s", relative ? "relative" : "absolute",
             text_list(arena, moves.items, moves.count, MOST_NAMED));
}

static void warn_of_large_gaps(Arena *arena, const Sam *prior) {
    const Totals *totals = sam_totals(arena, prior);
    double mean_flows = 0;
    for (int i = 0; i < prior->accounts.count; i++)
        mean_flows += totals[i].flows / prior->accounts.count;
    for (int i = 0; i < prior->accounts.count; i++)
        if (fabs(totals[i].receipts - totals[i].payments) > SUSPICIOUS * fmax(totals[i].flows, 0.2 * mean_flows)) {
            warning("%s was %.0f%% out of balance; moves so large more likely hide a mistake, which sam-check may find",
                    sam_name(prior, i), 100 * relative_gap(totals[i]));
            return;
        }
}

void summarise_balancing(const Problem *problem, const Sam *prior, const Sam *result) {
    Arena *arena = problem->arena;
    const char *method = method_names[problem->settings->method];
    if (problem->rectangular) {
        note("%s: met %d constraints; objective %.6g", method, problem->constraints.count, objective(problem));
    } else {
        note("%s: the largest gap went from %s to %s; objective %.6g", method,
             number_readable(arena, largest_gap(sam_totals(arena, prior), prior->accounts.count)),
             number_readable(arena, largest_gap(sam_totals(arena, result), prior->accounts.count)), objective(problem));
        warn_of_large_gaps(arena, prior);
    }
    note_largest_moves(arena, prior, result, false);
    note_largest_moves(arena, prior, result, true);
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *target = &problem->constraints.items[c];
        double size, moved = constraint_sum(target, problem->cells, &size) - target->low;
        if (target->standard_error > 0)
            note("%s gave way by %+.6g, which is %.2f standard errors", target->name, moved,
                 fabs(moved) / target->standard_error);
    }
    Macro before = sam_macro(prior), after = sam_macro(result);
    Texts changes = {0};
    for (int i = MACRO_GDP_SPENDING; before.known && i < MACRO_ITEMS; i++)
        PUSH(arena, changes,
             text_format(arena, "%s %s to %s", macro_names[i], number_readable(arena, before.values[i]),
                         number_readable(arena, after.values[i])));
    if (changes.count)
        note("%s", text_list(arena, changes.items, changes.count, MACRO_ITEMS));
}
