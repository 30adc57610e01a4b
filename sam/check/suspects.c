/* An error of e in the cell [i, j] adds e to i's gap and takes it from j's, and shows in the printed totals of that row
 * and column. Each plausible correction is scored by how much it shrinks the gaps, on a logarithmic scale so that one
 * mistake is found beside another; the best is applied, and the search repeats. */
#include "sam/check/suspects.h"

#include <math.h>

enum { MOST_SUSPECTS = 8, ACCOUNTS_SEARCHED = 12, ACCOUNTS_OF_TWO_MISTAKES = 4, MOST_PLACES_SLIPPED = 3 };
static const double LEAST_SCORE = 1.5, TIE = 0.9;
/* What the pattern of the matrix adds to a score, or takes from it. */
static const double AMONG_OTHERS = 0.8, ODD_SIGN = 0.8, PLACE_TAKEN = 1;

static const MistakeKind SIGN = {.code = "wrong-sign", .cause = "has the wrong sign", .cost = -0.2};
static const MistakeKind TRANSPOSED = {.code = "transposed-cell", .cause = "belongs in its mirror cell", .cost = 0.1};
static const MistakeKind DECIMAL = {.code = "decimal-point", .cause = "has its decimal point misplaced"};
static const MistakeKind DOUBLED = {.code = "doubled-cell", .cause = "is counted twice"};
static const MistakeKind SHIFTED = {.code = "shifted-cell", .cause = "belongs in the next row or column", .cost = 0.1};
static const MistakeKind MISSING = {.code = "missing-cell", .cause = "is missing", .cost = 2.5};
static const MistakeKind WRONG = {.code = "wrong-value", .cause = "has a wrong value", .cost = 2.45};

typedef struct {
    Arena *arena;
    const Sam *given; /* with its printed totals */
    Sam *sam;         /* with the corrections so far */
    Totals *totals;
    const double *deviations;
    int *negatives; /* by account: the negative cells in its row */
    Suspects suspects;
    VECTOR(Proposal) proposals; /* of this round */
} Search;

static double gap_of(const Search *search, int account) {
    return search->totals[account].receipts - search->totals[account].payments;
}

static double misfit(const Search *search, int account) {
    const Account *printed = &search->given->accounts.items[account];
    Totals totals = search->totals[account];
    double deviation = search->deviations[account];
    double sum = log1p(fabs(gap_of(search, account)) / deviation);
    if (!isnan(printed->printed_row_total))
        sum += 0.25 * log1p(fabs(printed->printed_row_total - totals.receipts) / deviation);
    if (!isnan(printed->printed_column_total))
        sum += 0.25 * log1p(fabs(printed->printed_column_total - totals.payments) / deviation);
    return sum;
}

/* Adds to a cell's totals, and returns how much better its accounts then fit. */
static double add_to_totals(Search *search, int row, int column, double amount) {
    double before = misfit(search, row) + (row == column ? 0 : misfit(search, column));
    search->totals[row].receipts += amount;
    search->totals[column].payments += amount;
    return before - misfit(search, row) - (row == column ? 0 : misfit(search, column));
}

static double improvement(Search *search, Correction correction, double old_value) {
    const int touched[] = {correction.row, correction.column, correction.to_row, correction.to_column};
    Totals saved[COUNT_OF(touched)];
    for (int i = 0; i < COUNT_OF(touched); i++)
        saved[i] = search->totals[touched[i]];
    double gain = add_to_totals(search, correction.row, correction.column, correction.value - old_value);
    if (correction.kind == CORRECTION_MOVE)
        gain += add_to_totals(search, correction.to_row, correction.to_column, old_value);
    for (int i = 0; i < COUNT_OF(touched); i++)
        search->totals[touched[i]] = saved[i];
    return gain;
}

/* From 0 to 1, how far a place lies among cells: like accounts are listed together, so payments come in blocks. */
static double familiarity(const Sam *sam, int row, int column) {
    int alike = 0;
    for (int step = -2; step <= 2; step++)
        alike += step && (sam_cell(sam, row + step, column) != 0 || sam_cell(sam, row, column + step) != 0);
    return alike / 4.0;
}

/* Between corrections that fit alike, prefers a cell in an empty place among others, and positive unless its row has
 * other negative cells. */
static double plausibility(const Search *search, const Proposal *proposal) {
    Correction correction = proposal->correction;
    bool moves = correction.kind == CORRECTION_MOVE;
    Cell result = {.row = correction.to_row, .column = correction.to_column};
    result.value = moves ? proposal->old_value : correction.value;
    int other_negatives = search->negatives[result.row] - (proposal->old_value < 0 && correction.row == result.row);
    double among = proposal->kind == &WRONG ? 1 : familiarity(search->sam, result.row, result.column);
    double score = AMONG_OTHERS * (among - 0.5);
    if (result.value < 0 && other_negatives <= 0)
        score -= ODD_SIGN;
    if (moves && sam_cell(search->sam, result.row, result.column) != 0)
        score -= PLACE_TAKEN;
    return score;
}

static bool same_cell(Correction a, Correction b) {
    return a.row == b.row && a.column == b.column;
}

static bool is_corrected(const Search *search, Correction correction) {
    for (int i = 0; i < search->suspects.count; i++) {
        Correction made = search->suspects.items[i].best.correction;
        if (same_cell(made, correction) || (made.to_row == correction.row && made.to_column == correction.column))
            return true;
    }
    return false;
}

static void propose(Search *search, Proposal proposal) {
    proposal.score = improvement(search, proposal.correction, proposal.old_value) - proposal.kind->cost;
    if (!(proposal.score > 0) || proposal.raised == proposal.lowered || is_corrected(search, proposal.correction))
        return;
    proposal.score += plausibility(search, &proposal);
    PUSH(search->arena, search->proposals, proposal);
}

static void propose_value(Search *search, const MistakeKind *kind, Cell cell, double value) {
    Correction correction = {.kind = kind == &SIGN ? CORRECTION_NEGATE : CORRECTION_SET,
                             .row = cell.row,
                             .column = cell.column,
                             .value = value,
                             .to_row = cell.row,
                             .to_column = cell.column};
    propose(search, (Proposal){.kind = kind,
                               .correction = correction,
                               .old_value = cell.value,
                               .raised = cell.row,
                               .lowered = cell.column,
                               .shift = value - cell.value});
}

/* To the mirror cell, or along the cell's row or column. */
static void propose_move(Search *search, const MistakeKind *kind, Cell cell, int row, int column) {
    int count = search->sam->accounts.count;
    if (row < 0 || column < 0 || row >= count || column >= count)
        return;
    Correction move = {
        .kind = CORRECTION_MOVE, .row = cell.row, .column = cell.column, .to_row = row, .to_column = column};
    bool along_row = row == cell.row;
    propose(search, (Proposal){.kind = kind,
                               .correction = move,
                               .old_value = cell.value,
                               .raised = along_row ? cell.column : row,
                               .lowered = along_row ? column : cell.row,
                               .shift = kind == &TRANSPOSED ? 2 * cell.value : cell.value});
}

static void propose_slips(Search *search, Cell cell) {
    propose_value(search, &SIGN, cell, -cell.value);
    propose_value(search, &DOUBLED, cell, cell.value / 2);
    propose_move(search, &TRANSPOSED, cell, cell.column, cell.row);
    for (int step = -1; step <= 1; step += 2) {
        propose_move(search, &SHIFTED, cell, cell.row + step, cell.column);
        propose_move(search, &SHIFTED, cell, cell.row, cell.column + step);
        for (int places = 1; places <= MOST_PLACES_SLIPPED; places++)
            propose_value(search, &DECIMAL, cell, cell.value * pow(10, step * places));
    }
}

/* Where two gaps are equal and opposite, the value that closes the more exact of them. */
static void propose_closing(Search *search, int row, int column) {
    double from_row = -gap_of(search, row), from_column = gap_of(search, column);
    const double *deviations = search->deviations;
    if (fabs(from_row - from_column) > 3 * (deviations[row] + deviations[column]))
        return;
    Cell cell = {.row = row, .column = column, .value = sam_cell(search->sam, row, column)};
    double value = cell.value + (deviations[row] < deviations[column] ? from_row : from_column);
    propose_value(search, cell.value == 0 ? &MISSING : &WRONG, cell, value);
}

/* Marks and lists the accounts with the largest gaps, of those that exceed twice their deviation. */
static Ints worst_accounts(const Search *search, int most, bool *chosen) {
    Ints accounts = {0};
    while (accounts.count < most) {
        int worst = -1;
        double largest = 0;
        for (int i = 0; i < search->sam->accounts.count; i++) {
            double gap = fabs(gap_of(search, i));
            if (!chosen[i] && gap > largest && gap > 2 * search->deviations[i]) {
                worst = i;
                largest = gap;
            }
        }
        if (worst < 0)
            break;
        chosen[worst] = true;
        PUSH(search->arena, accounts, worst);
    }
    return accounts;
}

static Suspect best_suspect(Search *search) {
    const Sam *sam = search->sam;
    bool *chosen = NEW(search->arena, bool, sam->accounts.count);
    Ints accounts = worst_accounts(search, ACCOUNTS_SEARCHED, chosen);
    search->proposals.count = 0;
    for (int k = 0; k < sam->cells.count; k++)
        if (chosen[sam->cells.items[k].row] || chosen[sam->cells.items[k].column])
            propose_slips(search, sam->cells.items[k]);
    for (int i = 0; i < accounts.count; i++)
        for (int j = 0; j < accounts.count; j++)
            propose_closing(search, accounts.items[i], accounts.items[j]);
    Suspect suspect = {0};
    for (int p = 0; p < search->proposals.count; p++)
        if (search->proposals.items[p].score > suspect.best.score)
            suspect.best = search->proposals.items[p];
    for (int p = 0; p < search->proposals.count; p++) {
        Proposal other = search->proposals.items[p];
        bool differs = !same_cell(other.correction, suspect.best.correction) ||
                       (other.correction.kind == CORRECTION_MOVE) != (suspect.best.correction.kind == CORRECTION_MOVE);
        if (differs && other.score > fmax(suspect.rival.score, suspect.best.score - TIE))
            suspect.rival = other;
    }
    return suspect;
}

Suspects find_suspects(Arena *arena, const Sam *sam, const Noise *noise) {
    int count = sam->accounts.count;
    Search search = {.arena = arena,
                     .given = sam,
                     .sam = sam_copy(arena, sam),
                     .totals = sam_totals(arena, sam),
                     .deviations = noise->rounding,
                     .negatives = NEW(arena, int, count)};
    for (int k = 0; k < sam->cells.count; k++)
        search.negatives[sam->cells.items[k].row] += sam->cells.items[k].value < 0;
    bool *worst = NEW(arena, bool, count);
    worst_accounts(&search, ACCOUNTS_OF_TWO_MISTAKES, worst);
    search.deviations = noise_deviations(arena, noise, gaps_of(arena, search.totals, count), worst, 0.5);
    while (search.suspects.count < MOST_SUSPECTS) {
        Suspect suspect = best_suspect(&search);
        if (suspect.best.score < LEAST_SCORE)
            break;
        PUSH(arena, search.suspects, suspect);
        correction_apply(search.sam, suspect.best.correction);
        search.totals = sam_totals(arena, search.sam);
    }
    return search.suspects;
}
