/* Faults a candidate whose rows and columns cannot be made accounts, and warns where that rests on little. */
#include "sam/find/label_faults.h"

#include <math.h>

#include "sam/find/lines.h"
#include "sam/find/pairing.h"
#include "sam/find/thresholds.h"

static const char LABEL_ADVICE[] = "correct the label, or give the matrix's " SETTING("range");

/* Activities and commodities often bear the same names. That is told from a slip by there being several repeats, each
 * with a partner whose total is near. */
static void check_repeats(const GridBlock *block, Candidate *candidate, int side) {
    const GridMatrix *matrix = &block->matrix;
    const bool *repeated = repeated_labels(matrix, side);
    const MatrixLine *first = NULL;
    int repeats = 0, balanced = 0;
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (!repeated[i])
            continue;
        first = repeats++ ? first : line;
        balanced += line->partner >= 0 && line->size > 0 &&
                    lines_gap(line, line_at(matrix, !side, line->partner)) < DOUBTFUL_PAIR_GAP;
    }
    if (repeats && (balanced < 2 || balanced < repeats))
        candidate_fault(candidate,
                        line_message(block, side, first,
                                     CODE("repeated-label") "a second %s is labelled %s" ADVICE
                                                            "; rename one, or give the matrix's " SETTING("range"),
                                     side_name(side), first->label));
    else if (repeats && side == ROWS)
        candidate_warn(
            candidate,
            line_message(
                block, side, first,
                CODE("repeated-label") "%d labels are used again, so those accounts are numbered, as in %s (2)" ADVICE
                                       "; rename them to choose their names",
                repeats, first->label));
}

static void check_singles(const GridBlock *block, Candidate *candidate, int side) {
    const GridMatrix *matrix = &block->matrix;
    for (int i = 0; i < line_count(matrix, side) && !candidate->fault; i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->use == USE_CELLS && !line_is_account(matrix, line))
            candidate->fault = line_message(
                block, side, line, CODE("unpaired-label") "the %s %s has numbers but no %s of that name" ADVICE "; %s",
                side_name(side), line->label ? line->label : "with no label", side_name(!side), LABEL_ADVICE);
    }
}

void check_labels(const GridBlock *block, Candidate *candidate) {
    for (int side = ROWS; side <= COLUMNS; side++)
        check_repeats(block, candidate, side);
    for (int side = ROWS; side <= COLUMNS; side++)
        check_singles(block, candidate, side);
}

typedef struct {
    int count, far; /* the pairs, and those whose totals are far apart */
    const MatrixLine *worst;
    double widest, mean; /* gaps */
} PairGaps;

static PairGaps measure_pairs(const GridMatrix *matrix, bool by_position) {
    PairGaps pairs = {0};
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (row->use != USE_CELLS || row->partner < 0 || row->is_paired_by_position != by_position)
            continue;
        double gap = lines_gap(row, line_at(matrix, COLUMNS, row->partner));
        pairs.count++;
        pairs.far += gap > FAR_GAP;
        pairs.mean += (gap - pairs.mean) / pairs.count;
        if (!pairs.worst || gap > pairs.widest) {
            pairs.widest = gap;
            pairs.worst = row;
        }
    }
    return pairs;
}

static void check_crossing(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    int column = -1, crossed = crossed_pair(matrix, &column);
    if (crossed < 0)
        return;
    const MatrixLine *row = line_at(matrix, ROWS, crossed);
    candidate_fault(candidate,
                    line_message(block, ROWS, row,
                                 CODE("unpaired-label") "the row %s stands where the column %s does, but has the total "
                                                        "of the column %s" ADVICE "; give each account one label",
                                 row->label, line_at(matrix, COLUMNS, row->partner)->label,
                                 line_at(matrix, COLUMNS, column)->label));
}

/* With no label on both sides, any square table would do. A small or a full one can be near balance by chance. */
static bool balances_as_only_a_sam(const Candidate *candidate, PairGaps pairs) {
    bool is_full = candidate->sam->cells.count >= pairs.count * pairs.count;
    return pairs.count >= 2 && pairs.mean < (is_full || pairs.count == 2 ? FULL_TABLE_GAP : SPARSE_TABLE_GAP);
}

/* Position is weak evidence, so the totals must bear it out. */
void check_positions(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    PairGaps placed = measure_pairs(matrix, true), named = measure_pairs(matrix, false);
    candidate->matched = named.count ? (double)named.count / (named.count + placed.count) : 0;
    if (!placed.count)
        return;
    if (placed.count > 2 || named.count)
        check_crossing(block, candidate);
    bool is_vouched_for =
        block->is_exact || (named.count && (printed_totals(matrix, ROWS) || printed_totals(matrix, COLUMNS)));
    bool is_borne_out = named.count ? placed.far <= FAR_PAIRS * placed.count || 2 * named.far > named.count
                                    : balances_as_only_a_sam(candidate, placed);
    const MatrixLine *row = placed.worst, *column = line_at(matrix, COLUMNS, row->partner);
    if (!is_borne_out && !is_vouched_for)
        candidate_fault(candidate,
                        line_message(block, ROWS, row,
                                     CODE("unpaired-label") "the row %s has no column of that name, and the totals do "
                                                            "not show that %s is its column" ADVICE "; %s",
                                     row->label, column->label, LABEL_ADVICE));
    else if (placed.widest > DOUBTFUL_PAIR_GAP)
        candidate_warn(candidate,
                       line_message(block, ROWS, row,
                                    CODE("unpaired-label") "the row %s and the column %s are read as one account by "
                                                           "their place, though their totals differ",
                                    row->label, column->label));
}
