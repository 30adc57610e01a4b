/* Gives a candidate points for what a SAM is: many accounts, the same both ways, receipts near payments, its name and a
 * visible sheet; and takes them away for the marks of the tables that are printed beside SAMs. */
#include "sam/find/score.h"

#include <math.h>

#include "sam/find/words.h"

static const struct {
    double each_doubling; /* of the accounts */
    double balanced, gap, wide_gap;
    double says_sam, says_only_sam, says_lesser;
    double unmatched, hidden, fault, oddity;
    double tie;
} POINTS = {.each_doubling = 3,
            .balanced = 1.5,
            .gap = -10,
            .wide_gap = -30,
            .says_sam = 2,
            .says_only_sam = 1,
            .says_lesser = -1.5,
            .unmatched = -3,
            .hidden = -4,
            .fault = -1,
            .oddity = -12,
            .tie = 0.25};

/* Mean gaps. */
static const double EXACT = 1e-4, ROUGH = 0.03, WIDE = 0.2, IMPLAUSIBLE = 0.3;

enum { FEWEST_TO_JUDGE = 4, FEWEST_TO_BE_FULL = 6, MOST_SAMPLED = 500 };

static double mean_gap(const Sam *sam, const Totals *totals) {
    double sum = 0;
    int used = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        sum += fmin(1, relative_gap(totals[i]));
        used += totals[i].flows > 0;
    }
    return used ? sum / used : 1;
}

static bool is_whole(double sum) {
    return fabs(sum - 1) < 0.015 || fabs(sum - 100) < 1.5;
}

static bool holds_shares(const Sam *sam, const Totals *totals) {
    int rows = 0, whole_rows = 0, columns = 0, whole_columns = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        rows += totals[i].receipts != 0;
        whole_rows += is_whole(totals[i].receipts);
        columns += totals[i].payments != 0;
        whole_columns += is_whole(totals[i].payments);
    }
    return (whole_columns >= 3 && whole_columns >= 0.8 * columns) || (whole_rows >= 3 && whole_rows >= 0.8 * rows);
}

/* (I - A)^-1 has a little over 1 all down its diagonal. */
static bool holds_multipliers(const Sam *sam) {
    int likely = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        likely += sam_cell(sam, i, i) >= 0.999 && sam_cell(sam, i, i) < 5;
    for (int k = 0; likely && k < sam->cells.count; k++)
        if (sam->cells.items[k].value >= 5)
            return false;
    return likely >= 3 && likely >= 0.9 * sam->accounts.count;
}

/* Nearly every pair has a number, and the same both ways. */
static bool holds_covariances(const Sam *sam) {
    if (sam->accounts.count < FEWEST_TO_BE_FULL || sam->cells.count < 0.8 * pow(sam->accounts.count, 2))
        return false;
    for (int k = 0; k < sam->cells.count; k += 1 + sam->cells.count / MOST_SAMPLED) {
        Cell cell = sam->cells.items[k];
        if (fabs(sam_cell(sam, cell.column, cell.row) - cell.value) > 1e-9 * fabs(cell.value))
            return false;
    }
    return true;
}

static const char *odd_pattern(const Sam *sam, double gap) {
    int sampled = 0, mirrored = 0, negative = 0, alike = 0;
    for (int k = 0; k < sam->cells.count; k += 1 + sam->cells.count / MOST_SAMPLED) {
        Cell cell = sam->cells.items[k];
        sampled++;
        mirrored += sam_cell(sam, cell.column, cell.row) == cell.value;
        negative += cell.value < 0;
        alike += cell.value == sam->cells.items[0].value;
    }
    double filled = sam->cells.count / pow(sam->accounts.count, 2);
    if (sam->accounts.count < FEWEST_TO_JUDGE || !sampled)
        return NULL;
    if (negative >= 0.3 * sampled)
        return "many of its cells are negative";
    if (mirrored >= 0.85 * sampled)
        return "it is symmetric";
    if (gap > ROUGH && alike == sampled)
        return "its cells are all the same";
    return gap > ROUGH && filled > 0.85 && sam->accounts.count > 2 * FEWEST_TO_JUDGE ? "nearly every cell is filled"
                                                                                     : NULL;
}

double name_points(const Grid *grid, const char *caption) {
    NameHints name = name_hints(grid->arena, grid->sheet), title = name_hints(grid->arena, caption);
    return (name.says_sam || title.says_sam) * POINTS.says_sam + name.says_only_sam * POINTS.says_only_sam +
           (name.says_lesser || title.says_lesser) * POINTS.says_lesser;
}

static double balance_points(double gap) {
    double exactness = log(ROUGH / fmin(fmax(gap, EXACT), ROUGH)) / log(ROUGH / EXACT);
    return exactness * POINTS.balanced + gap * POINTS.gap + fmax(0, gap - WIDE) * POINTS.wide_gap;
}

void candidate_score(Candidate *candidate) {
    const Sam *sam = candidate->sam;
    const Totals *totals = sam_totals(candidate->grid->arena, sam);
    Score score = {.gap = mean_gap(sam, totals), .name_points = name_points(candidate->grid, candidate->caption)};
    if (candidate->unread) /* each such cell may explain the gaps of two accounts */
        score.gap = fmax(ROUGH, score.gap - 2.0 * candidate->unread / sam->accounts.count);
    if (score.gap > ROUGH && holds_shares(sam, totals))
        score.oddity = "its lines each add up to 1 or 100, as shares do";
    else if (score.gap > ROUGH && holds_multipliers(sam))
        score.oddity = "its diagonal is just over 1, as that of multipliers is";
    else if (holds_covariances(sam))
        score.oddity = "it is full and symmetric, as covariances and distances are";
    score.is_derived = score.oddity != NULL;
    if (!score.oddity)
        score.oddity = odd_pattern(sam, score.gap);
    score.is_plausible = !score.oddity && score.gap < IMPLAUSIBLE &&
                         (sam->accounts.count >= FEWEST_TO_JUDGE || candidate->matched > 0.5);
    score.points = log2(fmax(1, sam->accounts.count)) * POINTS.each_doubling + balance_points(score.gap) +
                   score.name_points + (1 - candidate->matched) * POINTS.unmatched +
                   candidate->grid->hidden * POINTS.hidden + (candidate->fault != NULL) * POINTS.fault +
                   (score.oddity != NULL) * POINTS.oddity;
    candidate->score = score;
}

bool candidate_beats(const Candidate *candidate, const Candidate *other) {
    double lead = candidate->score.points - other->score.points;
    return lead > POINTS.tie || (lead > -POINTS.tie && candidate->sam->accounts.count > other->sam->accounts.count);
}
