/* Telling a matrix's totals and checks from its accounts. */
#include "sam/find/totals.h"

#include <math.h>
#include <string.h>

#include "sam/find/total_label.h"

enum { MOST_SAMPLED = 200 };

/* Sums of some lines of one side, taken across an even sample of the other side's. */
typedef struct {
    double sum[MOST_SAMPLED], size[MOST_SAMPLED];
} Sums;

static const Entry *sampled_number(const Matrix *matrix, int side, int i, int sample) {
    const Axis *other = &matrix->axes[!side];
    int k = sample * (1 + other->lines.count / MOST_SAMPLED);
    if (k >= other->lines.count)
        return NULL;
    const Entry *entry =
        entry_at(matrix, side, matrix->axes[side].lines.items[i].position, other->lines.items[k].position);
    return entry && entry->kind == ENTRY_NUMBER ? entry : NULL;
}

static void add_to_sums(const Matrix *matrix, int side, int i, Sums *sums) {
    for (int sample = 0; sample < MOST_SAMPLED; sample++) {
        const Entry *entry = sampled_number(matrix, side, i, sample);
        sums->sum[sample] += entry ? entry->number : 0;
        sums->size[sample] += entry ? fabs(entry->number) : 0;
    }
}

/* The share of the sums that line i holds, within rounding. */
static double share_summed(const Matrix *matrix, int side, int i, const Sums *sums) {
    int agreeing = 0, tried = 0;
    for (int sample = 0; sample < MOST_SAMPLED; sample++) {
        double size = sums->size[sample];
        const Entry *total = size > 0 ? sampled_number(matrix, side, i, sample) : NULL;
        tried += size > 0;
        agreeing += total && fabs(total->number - sums->sum[sample]) <= 0.02 * size;
    }
    return tried ? (double)agreeing / tried : 0;
}

/* A total is named as one, or comes first and sums the paired lines, or comes last and sums all before it. A line
 * that only repeats one other is no total, nor, where no labels pair, is one in the first half. */
static bool *find_totals(const Matrix *matrix, int side) {
    const Axis *axis = &matrix->axes[side];
    bool *totals = NEW(matrix->arena, bool, axis->lines.count);
    int last = last_paired(axis);
    Sums before = {0}, after_first = {0};
    for (int i = 1; i <= last; i++)
        add_to_sums(matrix, side, i, &after_first);
    for (int i = 0; i < axis->lines.count; i++) {
        const Line *line = &axis->lines.items[i];
        totals[i] = line->label && label_is_total(matrix->arena, line->label);
        bool may_sum = i == 0 ? last >= 2 : i >= 2 && i >= (last >= 0 ? last : (axis->lines.count + 1) / 2);
        may_sum &= !(matrix->settings->rectangular && line->label);
        if (may_sum && axis->lines.count >= (line->partner >= 0 ? 4 : 3))
            totals[i] |= share_summed(matrix, side, i, i ? &before : &after_first) >= (line->partner >= 0 ? 0.8 : 0.6);
        add_to_sums(matrix, side, i, &before);
    }
    return totals;
}

static bool is_check(const Line *line) {
    static const char *const patterns[] = {"*check*",   "*diff*", "*share*", "*%*",
                                           "*balance*", "gap*",   "*error*", "*discrep*"};
    for (int i = 0; line->key && i < COUNT_OF(patterns); i++)
        if (text_matches(patterns[i], line->key))
            return true;
    return false;
}

/* Drops totals and subtotals, and the checks and scratch work that follow the last of them. */
static void drop_totals(Matrix *matrix, int side, const bool *totals) {
    Axis *axis = &matrix->axes[side];
    int last_account = -1, kept = 0;
    for (int i = 0; i < axis->lines.count; i++)
        if (axis->lines.items[i].partner >= 0 && !totals[i] &&
            !(i > 0 && is_check(&axis->lines.items[i]) && totals[i - 1]))
            last_account = i;
    Texts dropped = {0};
    bool ended = false;
    for (int i = 0; i < axis->lines.count; i++) {
        Line line = axis->lines.items[i];
        if (totals[i] && !ended && (i == 0 || i > last_account))
            axis->total = line.position;
        ended |= totals[i] && i > last_account && i > 0;
        if (totals[i] || ended)
            PUSH(matrix->arena, dropped,
                 line.label ? text_format(matrix->arena, "'%s'", line.label) : "one with no label");
        else
            axis->lines.items[kept++] = line;
    }
    axis->lines.count = kept;
    if (dropped.count)
        PUSH(matrix->arena, *matrix->said,
             text_format(matrix->arena, "dropped as totals or checks: %s%s %s", side_name(side), plural(dropped.count),
                         text_list(matrix->arena, dropped.items, dropped.count, 6)));
}

void remove_totals(Matrix *matrix) {
    bool *totals[] = {find_totals(matrix, ROWS), find_totals(matrix, COLUMNS)};
    for (int i = 0; i < matrix->axes[ROWS].lines.count; i++) { /* a pair is a total only if both its lines are */
        int j = matrix->axes[ROWS].lines.items[i].partner;
        if (j >= 0)
            totals[ROWS][i] = totals[COLUMNS][j] = totals[ROWS][i] && totals[COLUMNS][j];
    }
    for (int side = ROWS; side <= COLUMNS; side++)
        drop_totals(matrix, side, totals[side]);
    pair_by_label(matrix);
}

void remove_last_checks(Matrix *matrix) {
    for (Axis *axis = matrix->axes; axis <= &matrix->axes[COLUMNS]; axis++)
        while (axis->lines.count - 1 > last_paired(axis) && is_check(&axis->lines.items[axis->lines.count - 1]))
            PUSH(matrix->arena, *matrix->said,
                 text_format(matrix->arena, "dropped as a check: '%s'", axis->lines.items[--axis->lines.count].label));
}
