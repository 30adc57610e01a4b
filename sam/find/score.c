/* Gives a candidate points for what a SAM is: many accounts, the same both ways, receipts near payments, its name and a
 * visible sheet; and takes them away for the marks of the tables that are printed beside SAMs. */
#include "sam/find/score.h"

#include <math.h>

#include "sam/find/thresholds.h"
#include "sam/find/words.h"

enum { MOST_SAMPLED = 500 };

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
    return fabs(sum - 1) < SHARES_ERROR || fabs(sum - 100) < 100 * SHARES_ERROR;
}

static bool holds_shares(const Sam *sam, const Totals *totals) {
    int rows = 0, whole_rows = 0, columns = 0, whole_columns = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        rows += totals[i].receipts != 0;
        whole_rows += is_whole(totals[i].receipts);
        columns += totals[i].payments != 0;
        whole_columns += is_whole(totals[i].payments);
    }
    return (whole_columns >= FEWEST_IN_PATTERN && whole_columns >= NEARLY_ALL * columns) ||
           (whole_rows >= FEWEST_IN_PATTERN && whole_rows >= NEARLY_ALL * rows);
}

/* (I - A)^-1 has a little over 1 all down its diagonal. */
static bool holds_multipliers(const Sam *sam) {
    int likely = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        likely += sam_cell(sam, i, i) >= LEAST_MULTIPLIER && sam_cell(sam, i, i) < MOST_MULTIPLIER;
    for (int k = 0; likely && k < sam->cells.count; k++)
        if (sam->cells.items[k].value >= MOST_MULTIPLIER)
            return false;
    return likely >= FEWEST_IN_PATTERN && likely >= MULTIPLIER_ACCOUNTS * sam->accounts.count;
}

/* Nearly every pair has a number, and the same both ways. */
static bool holds_covariances(const Sam *sam) {
    if (sam->accounts.count < FEWEST_TO_BE_SYMMETRIC || sam->cells.count < NEARLY_ALL * pow(sam->accounts.count, 2))
        return false;
    for (int k = 0; k < sam->cells.count; k += 1 + sam->cells.count / MOST_SAMPLED) {
        Cell cell = sam->cells.items[k];
        if (fabs(sam_cell(sam, cell.column, cell.row) - cell.value) > DUST * fabs(cell.value))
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
    if (negative >= NEGATIVE_CELLS * sampled)
        return "many of its cells are negative";
    if (mirrored >= NEARLY_EVERY_CELL * sampled)
        return "it is symmetric";
    if (gap > ROUGH_GAP && alike == sampled)
        return "its cells are all the same";
    bool is_too_full = filled > NEARLY_EVERY_CELL && sam->accounts.count >= FEWEST_TO_BE_SPARSE;
    return gap > ROUGH_GAP && is_too_full ? "nearly every cell is filled" : NULL;
}

double name_points(const Grid *grid, const char *caption) {
    NameHints name = name_hints(grid->arena, grid->sheet), title = name_hints(grid->arena, caption);
    return (name.says_sam || title.says_sam) * POINTS_SAYS_SAM + name.says_only_sam * POINTS_SAYS_ONLY_SAM +
           (name.says_lesser || title.says_lesser) * POINTS_SAYS_LESSER;
}

static double balance_points(double gap) {
    double exactness = log(ROUGH_GAP / fmin(fmax(gap, EXACT), ROUGH_GAP)) / log(ROUGH_GAP / EXACT);
    return exactness * POINTS_BALANCED + gap * POINTS_GAP + fmax(0, gap - WIDE_GAP) * POINTS_WIDE_GAP;
}

void candidate_score(Candidate *candidate) {
    const Sam *sam = candidate->sam;
    const Totals *totals = sam_totals(candidate->grid->arena, sam);
    Score score = {.gap = mean_gap(sam, totals), .name_points = name_points(candidate->grid, candidate->caption)};
    if (candidate->unread) /* each such cell may explain the gaps of two accounts */
        score.gap = fmax(ROUGH_GAP, score.gap - 2.0 * candidate->unread / sam->accounts.count);
    if (score.gap > ROUGH_GAP && holds_shares(sam, totals))
        score.oddity = "its lines each add up to 1 or 100, as shares do";
    else if (score.gap > ROUGH_GAP && holds_multipliers(sam))
        score.oddity = "its diagonal is just over 1, as that of multipliers is";
    else if (holds_covariances(sam))
        score.oddity = "it is full and symmetric, as covariances and distances are";
    score.is_derived = score.oddity != NULL;
    if (!score.oddity)
        score.oddity = odd_pattern(sam, score.gap);
    score.is_plausible = !score.oddity && score.gap < IMPLAUSIBLE_GAP &&
                         (sam->accounts.count >= FEWEST_TO_JUDGE || candidate->matched > MATCHED_LABELS);
    score.points = log2(fmax(1, sam->accounts.count)) * POINTS_EACH_DOUBLING + balance_points(score.gap) +
                   score.name_points + (1 - candidate->matched) * POINTS_UNMATCHED +
                   candidate->grid->hidden * POINTS_HIDDEN + (candidate->fault != NULL) * POINTS_FAULT +
                   (score.oddity != NULL) * POINTS_ODDITY;
    candidate->score = score;
}

bool candidate_beats(const Candidate *candidate, const Candidate *other) {
    double lead = candidate->score.points - other->score.points;
    return lead > POINTS_TIE || (lead > -POINTS_TIE && candidate->sam->accounts.count > other->sam->accounts.count);
}
