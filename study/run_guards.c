/* Turns a likely mistake, or a large cell that balancing would drop, into a question with its answer as options. */
#include "study/run_guards.h"

#include <math.h>

#include "balance/quietly.h"
#include "sam/check/check.h"
#include "sam/check/rounding.h"
#include "study/weighing.h"

static const double ROUNDING_AT_MOST = 10;     /* in deviations of the gap that rounding leaves */
static const double SMALL = 1e-3, DUST = 1e-6; /* of the SAM's flows */
static const double SAME = 1e-6;               /* the relative difference of two entries of one payment */
enum { MOST_NAMED = 6 };

static Sam *corrected(const Check *check) {
    Sam *sam = sam_copy(check->arena, check->sam);
    for (int i = 0; i < check->findings.count; i++)
        if (check->findings.items[i].corrections.count)
            correction_apply(sam, check->findings.items[i].corrections.items[0]);
    return sam;
}

/* Returns NULL if the suspect cells move no headline; else what each reading gives, as lines of the question. */
static const char *weigh_suspects(Run *run, const Check *check) {
    if (!run_can_weigh(run))
        return "";
    Weighing as_it_is = weigh_reading(run, check->sam), mended = weigh_reading(run, corrected(check));
    if (weighings_agree(&as_it_is, &mended))
        return NULL;
    if (as_it_is.failure && mended.failure)
        return "";
    return text_format(check->arena, "\n    as it is, it gives %s\n    corrected, it gives %s",
                       weighing_in_words(check->arena, &as_it_is, &mended),
                       weighing_in_words(check->arena, &mended, &as_it_is));
}

static _Noreturn void refuse_suspects(const Check *check, const char *results) {
    Buffer causes = buffer_new(check->arena), remedy = buffer_new(check->arena);
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        if (!finding->corrections.count)
            continue;
        Correction correction = finding->corrections.items[0];
        buffer_format(&causes, "\n  %s", finding->message);
        buffer_format(&remedy, " " REMEDY_WITH("%s", "%s"), correction_names[correction.kind],
                      correction_argument(check->arena, check->sam, correction));
    }
    fail(STATUS_INVALID,
         CODE("likely-mistake")
             PLACE("%s") ": balancing would spread a likely mistake over the SAM:%s%s" ADVICE
                         "\nto balance it as it is, add " REMEDY("keep-suspects") "; to correct it, add%s",
         check->sam->source, causes.text, results, remedy.text);
}

void run_check(Run *run, double tolerance, bool keeps_suspects) {
    const Sam *sam = run->study.sam;
    const Check *check = sam_check(run->study.arena, sam, NULL, tolerance);
    for (int i = 0; i < check->findings.count; i++)
        if (text_equal(check->findings.items[i].code, "transposed-matrix"))
            fail(STATUS_INVALID, CODE("transposed-matrix") PLACE("%s") ": %s" ADVICE "; add " REMEDY("transpose"),
                 sam->source, check->findings.items[i].message);
    const char *results = check_has_likely_mistake(check) && !keeps_suspects ? weigh_suspects(run, check) : NULL;
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        if (finding->corrections.count && !results)
            warning(CODE("%s") "%s%s", finding->code, finding->message,
                    keeps_suspects ? "" : "; it is balanced as it is, since the headlines move alike either way");
        else if (!text_equal(finding->code, "no-role")) /* the rest are guessed later */
            note(CODE("%s") "%s", finding->code, finding->message);
    }
    if (results)
        refuse_suspects(check, results);
}

static Cells cells_beyond_rounding(Arena *arena, const Sam *prior, const Sam *balanced) {
    Cells lost = {0}, large = {0};
    double flows = 0;
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        flows += fabs(cell.value);
        if (sam_cell(balanced, cell.row, cell.column) == 0)
            PUSH(arena, lost, cell);
    }
    const double *deviations = lost.count ? sam_rounding(arena, prior).deviations : NULL;
    for (int k = 0; k < lost.count; k++) {
        Cell cell = lost.items[k];
        double rounding = ROUNDING_AT_MOST * fmax(deviations[cell.row], deviations[cell.column]);
        if (fabs(cell.value) > fmax(DUST * flows, fmin(rounding, SMALL * flows)))
            PUSH(arena, large, cell);
    }
    return large;
}

/* Whether a cell that stays has the same amount in the same column or row, and that account is nearer to balance
 * without the lost cells: exports are sometimes shown both by commodity and in accounts of their own. */
static bool is_second_entry(const Sam *prior, const Sam *balanced, Cell lost, const bool *improves) {
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        bool shares_account =
            (cell.column == lost.column && improves[lost.column]) || (cell.row == lost.row && improves[lost.row]);
        if (shares_account && fabs(cell.value - lost.value) <= SAME * fabs(lost.value) &&
            sam_cell(balanced, cell.row, cell.column) != 0)
            return true;
    }
    return false;
}

/* By account, whether its gap all but closes without these cells. */
static const bool *gaps_closed(Arena *arena, const Sam *prior, Cells lost) {
    static const double LEFT_AT_MOST = 0.1;
    const Totals *totals = sam_totals(arena, prior);
    double *change = NEW(arena, double, prior->accounts.count);
    for (int k = 0; k < lost.count; k++) {
        change[lost.items[k].row] -= lost.items[k].value;
        change[lost.items[k].column] += lost.items[k].value;
    }
    bool *closed = NEW(arena, bool, prior->accounts.count);
    for (int i = 0; i < prior->accounts.count; i++) {
        double gap = totals[i].receipts - totals[i].payments;
        closed[i] = fabs(gap + change[i]) < LEFT_AT_MOST * fabs(gap);
    }
    return closed;
}

static _Noreturn void refuse(Arena *arena, const Sam *prior, Cells lost) {
    const Totals *totals = sam_totals(arena, prior);
    const char *cause = "";
    Texts names = {0};
    for (int k = 0; k < lost.count; k++) {
        Cell cell = lost.items[k];
        PUSH(arena, names, cell_text(arena, prior, cell));
        if (totals[cell.row].payments == 0)
            cause = text_format(arena, "%s receives and pays nothing out, so ", sam_name(prior, cell.row));
        else if (totals[cell.column].receipts == 0)
            cause = text_format(arena, "%s pays and receives nothing, so ", sam_name(prior, cell.column));
    }
    fail(STATUS_INVALID,
         CODE("stranded-cell")
             PLACE("%s") ": %sbalancing would drop more than rounding explains: %s" ADVICE
                         "\ngive the missing payment with " SETTING_WITH(
                             "set", "ROW,COLUMN=VALUE") "; or, to accept the loss, add " REMEDY("drop-stranded"),
         prior->source, cause, text_list(arena, names.items, names.count, MOST_NAMED));
}

Cells run_second_entries(Arena *arena, const Sam *prior, const Sam *balanced, const BalanceSettings *settings) {
    Cells lost = cells_beyond_rounding(arena, prior, balanced), unexplained = {0};
    if (!lost.count || balance_quietly(arena, prior, settings, NULL))
        return (Cells){0};
    const bool *closed = gaps_closed(arena, prior, lost);
    for (int k = 0; k < lost.count; k++)
        if (!is_second_entry(prior, balanced, lost.items[k], closed))
            PUSH(arena, unexplained, lost.items[k]);
    if (unexplained.count)
        refuse(arena, prior, unexplained);
    return lost;
}
