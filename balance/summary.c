/* Saying what balancing did. */
#include "balance/summary.h"

#include <math.h>

#include "balance/mean_totals.h"
#include "base/number.h"
#include "sam/macro.h"

/* A gap of this share of an account's flows suggests a mistake. A tiny account is judged as if it had TINY of the mean
 * account's flows. */
static const double SUSPICIOUS = 0.05, TINY = 0.2;
enum { MOST_NAMED = 3 };

/* z ln y, which tends to 0 with z. */
static double times_log(double z, double y) {
    return z > 0 ? z * log(y) : 0;
}

static double objective(const Problem *problem) {
    const Sam *sam = problem->sam;
    double *before = NEW(problem->arena, double, sam->accounts.count); /* the columns' sums of sizes */
    double *after = NEW(problem->arena, double, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        before[sam->cells.items[k].column] += fabs(problem->prior[k]);
        after[sam->cells.items[k].column] += fabs(problem->cells[k]);
    }
    double sum = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        if (!cell_is_free(problem, k))
            continue;
        int j = sam->cells.items[k].column;
        double size = fabs(problem->prior[k]) / problem->variance[k], z = problem->cells[k] / problem->prior[k];
        if (problem->settings->method == METHOD_LEAST_SQUARES)
            sum += size * (z - 1) * (z - 1);
        else if (problem->settings->method == METHOD_COEFFICIENT_ENTROPY)
            sum += size / after[j] * times_log(z, z * before[j] / after[j]);
        else
            sum += size * (times_log(z, z) - z + 1);
    }
    return sum;
}

/* Keeps the largest cells in order of size. The list has room for one more than is named. */
static void rank_by_size(Cell *largest, Cell cell) {
    int place = MOST_NAMED;
    for (; place > 0 && fabs(cell.value) > fabs(largest[place - 1].value); place--)
        largest[place] = largest[place - 1];
    largest[place] = cell;
}

/* Both SAMs are tidy, and the result has no cell that the prior lacks. */
static void note_largest_moves(Arena *arena, const Sam *prior, const Sam *result, bool relative) {
    Cell largest[MOST_NAMED + 1] = {{0}};
    for (int k = 0, next = 0; k < prior->cells.count; k++) {
        Cell before = prior->cells.items[k];
        bool kept = next < result->cells.count && result->cells.items[next].row == before.row &&
                    result->cells.items[next].column == before.column;
        double after = kept ? result->cells.items[next++].value : 0, unit = relative ? before.value / 100 : 1;
        rank_by_size(largest,
                     (Cell){.row = before.row, .column = before.column, .value = (after - before.value) / unit});
    }
    Texts moves = {0};
    for (int i = 0; i < MOST_NAMED && largest[i].value != 0; i++)
        PUSH(arena, moves,
             text_format(arena, "[%s, %s] %+.4g%s", sam_name(prior, largest[i].row), sam_name(prior, largest[i].column),
                         largest[i].value, relative ? "%" : ""));
    if (moves.count)
        note(CODE("largest-moves") "largest %s moves: %s", relative ? "relative" : "absolute",
             text_list(arena, moves.items, moves.count, MOST_NAMED));
}

static void warn_of_large_gaps(Arena *arena, const Sam *prior) {
    const Totals *totals = sam_totals(arena, prior);
    double mean_flows = 0;
    for (int i = 0; i < prior->accounts.count; i++)
        mean_flows += totals[i].flows / prior->accounts.count;
    for (int i = 0; i < prior->accounts.count; i++)
        if (fabs(totals[i].receipts - totals[i].payments) > SUSPICIOUS * fmax(totals[i].flows, TINY * mean_flows)) {
            warning(CODE("far-out-of-balance") "%s was %.0f%% out of balance" ADVICE
                                               "; a gap so large is more likely a mistake than rounding, and sam-check "
                                               "may find it",
                    sam_name(prior, i), 100 * relative_gap(totals[i]));
            return;
        }
}

static void note_soft_targets(const Problem *problem) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *target = &problem->constraints.items[c];
        if (target->standard_error == 0)
            continue;
        double size, moved = constraint_sum(target, problem->cells, &size) - target->low;
        note(CODE("soft-target-gave-way") "%s gave way by %+.6g, which is %.2f standard errors", target->name, moved,
             fabs(moved) / target->standard_error);
    }
}

static void note_aggregates(Arena *arena, const Sam *prior, const Sam *result) {
    Macro before = sam_macro(prior), after = sam_macro(result);
    if (!before.known)
        return;
    Texts changes = {0};
    for (int i = MACRO_GDP_SPENDING; i < MACRO_ITEMS; i++)
        PUSH(arena, changes,
             text_format(arena, "%s %s to %s", macro_names[i], number_readable(arena, before.values[i]),
                         number_readable(arena, after.values[i])));
    note(CODE("aggregates-moved") "%s", text_list(arena, changes.items, changes.count, MACRO_ITEMS));
}

void summarise_balancing(const Problem *problem, const Sam *prior, const Sam *result) {
    Arena *arena = problem->arena;
    const char *method = method_names[problem->settings->method];
    if (problem->rectangular) {
        note(CODE("balanced") "%s: met %d constraints; objective %.6g", method, problem->constraints.count,
             objective(problem));
    } else {
        note(CODE("balanced") "%s: the largest gap went from %s to %s; objective %.6g", method,
             number_readable(arena, largest_gap(sam_totals(arena, prior), prior->accounts.count)),
             number_readable(arena, largest_gap(sam_totals(arena, result), prior->accounts.count)), objective(problem));
        warn_of_large_gaps(arena, prior);
    }
    note_distance_from_means(problem);
    note_largest_moves(arena, prior, result, false);
    note_largest_moves(arena, prior, result, true);
    note_soft_targets(problem);
    note_aggregates(arena, prior, result);
}
