/* Decides each doubtful line by trying the matrix with it and without. Sums, position and label give a presumption,
 * which holds unless the balance of the accounts clearly overrules it. */
#include "sam/find/lines.h"

#include <math.h>

#include "sam/find/gaps.h"
#include "sam/find/pairing.h"
#include "sam/find/sums.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

enum { MOST_ROUNDS = 3, WEIGHINGS = 2 };

static bool is_outside(const MatrixLine *line) {
    return line->is_apart || line->is_after_totals;
}

/* Differences between receipts and payments add up to zero. */
static bool cancels(const MatrixLine *line) {
    return fabs(line->total) <= CANCELLING * line->size;
}

/* Whole numbers across the matrix that go up by one; or, ahead of the accounts, that rise or stay, as codes and years
 * do. */
static bool is_numbering(const MatrixLine *line, bool is_ahead, int accounts) {
    if (line->count < FEWEST_IN_PATTERN || line->count < NUMBERED_ACCOUNTS * accounts || !(is_ahead || !line->label))
        return false;
    for (int k = 1; k < line->count; k++) {
        double value = line->cells[k].value, step = value - line->cells[k - 1].value;
        if (value != floor(value) || step < 0 || (!is_ahead && step != 1))
            return false;
    }
    return true;
}

static void set_aside_headings(GridMatrix *matrix, int side) {
    int pairs = matrix_pairs(matrix);
    bool is_ahead = pairs >= 2;
    for (int i = 0; i < line_count(matrix, side); i++) {
        MatrixLine *line = line_at(matrix, side, i);
        const MatrixLine *partner = line->partner < 0 ? NULL : line_at(matrix, !side, line->partner);
        is_ahead = is_ahead && !partner;
        if (!partner && !line->numbers && !line->unread)
            line_set_aside(line, USE_OUTSIDE, NULL);
        else if (line->says_total && !line->count && !(partner && partner->count))
            line_set_aside(line, USE_EXTRA, "named as a total, and empty");
        else if (line->says_total && partner && line->count == 1 && partner->count == 1 &&
                 line->cells[0].column == line->partner)
            line_set_aside(line, USE_EXTRA, "named as a total, and deals with no account");
        else if (!partner && is_numbering(line, is_ahead, pairs))
            line_set_aside(line, USE_LABELS, "codes or numbering");
    }
}

/* The total that ends the matrix: the first to follow its members, unless a later one takes in more. */
static int closing_total(const GridMatrix *matrix, int side) {
    int closing = -1;
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->use != USE_TOTALS || line->sum.span.last >= i)
            continue;
        if (closing < 0 ||
            (line->sum.is_close && line->size > (1 + CLOSE_ERROR) * line_at(matrix, side, closing)->size))
            closing = i;
    }
    return closing;
}

/* Where totals have no values, only their word shows where the matrix ends. */
static int closing_word(const GridMatrix *matrix, int side) {
    for (int i = matrix_last_pair(matrix, side) + 1; i > 0 && i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        bool leads_members = line->sum.grade == SUM_YES && line->sum.span.first > i;
        if (line->says_total && line->use != USE_CELLS && !leads_members)
            return i;
    }
    return -1;
}

static void mark_after_totals(GridMatrix *matrix, int side) {
    int closing = closing_total(matrix, side);
    if (closing < 0)
        closing = closing_word(matrix, side);
    for (int i = 0; i < line_count(matrix, side); i++)
        line_at(matrix, side, i)->is_after_totals = closing >= 0 && i > closing;
}

/* Whether the row and the column give each account much the same figure, as targets and shares do and payments do not.
 */
static bool mirrors(const GridMatrix *matrix, const MatrixLine *row, const MatrixLine *column) {
    int alike = 0, places = 0;
    for (int k = 0; k < column->count; k++) {
        const MatrixLine *receiver = line_at(matrix, ROWS, column->cells[k].column);
        if (!line_counts(receiver) || receiver->partner < 0 || receiver == row)
            continue;
        double down = fabs(column->cells[k].value), across = fabs(line_value(row, receiver->partner));
        places++;
        alike += fabs(down - across) <= LOOSE_ERROR * fmax(down, across);
    }
    return alike >= 2 && alike >= NEARLY_ALL * places && 2 * alike >= row->count;
}

/* Differences that are all zero face the accounts and perhaps the totals. An empty account's zeros, if it has any,
 * fill its lines, as those of the other accounts do. */
static bool are_zero_differences(const GridMatrix *matrix, const MatrixLine *row, const MatrixLine *column) {
    int fullest = 0, accounts = 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *other = line_at(matrix, ROWS, i);
        accounts += line_counts(other);
        fullest = line_counts(other) && other->numbers > fullest ? other->numbers : fullest;
    }
    bool writes_zeros = fullest > accounts + 1;
    return row->numbers + column->numbers > 2 && (!writes_zeros || row->numbers < fullest || column->numbers < fullest);
}

typedef enum { TRUSTED, PRESUMED_ACCOUNT, PRESUMED_OTHER, KNOWN_OTHER } Standing;

typedef struct {
    Pair pair;
    Standing standing;
    Use use;             /* if it is no account */
    const char *reason;  /* likewise */
    const char *doubt;   /* if the balance cannot tell; or NULL */
    bool is_only_unlike; /* nothing is against it but that it is last and its labels differ */
    double verdict;
} Suspect;

static Suspect suspect_of(Standing standing, const char *reason, const char *doubt) {
    return (Suspect){.standing = standing, .use = USE_EXTRA, .reason = reason, .doubt = doubt};
}

/* Targets and shares are given for nearly every account. A line that mirrors a few may be one, as trade that balances
 * is. */
static Suspect judge_mirror(const GridMatrix *matrix, const MatrixLine *row, const char *reason) {
    int accounts = 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *other = line_at(matrix, ROWS, i);
        accounts += other != row && line_counts(other) && other->size > 0;
    }
    bool is_plain = row->says_total || key_suggests_check(row->key) || row->count >= NEARLY_ALL * accounts;
    return suspect_of(PRESUMED_OTHER, reason,
                      is_plain ? NULL
                               : "follows the totals and has the same figures across and down, so it is dropped" ADVICE
                                 "; if it is an account, move it");
}

static Suspect judge_sum(const MatrixLine *row, const MatrixLine *column) {
    bool is_close = (row->sum.is_close || row->size == 0) && (column->sum.is_close || column->size == 0);
    bool is_whole = (row->sum.is_whole || row->size == 0) && (column->sum.is_whole || column->size == 0);
    Suspect suspect = {.standing = PRESUMED_OTHER, .use = row->use, .reason = row->reason};
    if (!row->says_total && !(row->sum.is_grand && is_close && is_whole))
        suspect.doubt = is_close ? "is the sum of other lines, so it is dropped" ADVICE "; if it is an account, move it"
                                 : "is near the sum of the other lines, so it is dropped as a stale total";
    return suspect;
}

/* The line must not be its side's first. */
static bool follows_blank(const MatrixLine *line) {
    return line->position > line[-1].position + 1 || (!line[-1].label && !line[-1].numbers);
}

static Suspect judge_after_totals(const GridMatrix *matrix, const MatrixLine *row, const MatrixLine *column) {
    const char *reason = row->is_after_totals ? "after the totals" : "apart from the matrix";
    bool says_check = key_suggests_check(row->key);
    if (!row->count && !column->count) {
        bool is_stray =
            row->is_after_totals && column->is_after_totals && (follows_blank(row) || follows_blank(column));
        bool is_other = says_check || is_stray || are_zero_differences(matrix, row, column);
        return suspect_of(is_other ? KNOWN_OTHER : TRUSTED, reason, NULL);
    }
    double largest = 0;
    for (int k = 0; k < column->count; k++)
        largest = fmax(largest, line_at(matrix, ROWS, column->cells[k].column)->size);
    if ((cancels(row) && cancels(column)) || row->size + column->size < DUST * largest)
        return suspect_of(KNOWN_OTHER, "differences, after the totals", NULL);
    if (mirrors(matrix, row, column))
        return judge_mirror(matrix, row, reason);
    if (says_check || row->is_paired_by_position)
        return suspect_of(PRESUMED_OTHER, reason,
                          "lies beyond the matrix, so it is dropped" ADVICE "; if it is an account, move it");
    return suspect_of(PRESUMED_ACCOUNT, reason,
                      "lies beyond the totals, but is read as an account" ADVICE
                      "; if it is none, give the matrix's " SETTING("range"));
}

static Suspect judge_pair(const GridMatrix *matrix, const MatrixLine *row, const MatrixLine *column, bool is_at_end) {
    if (row->is_confirmed || (row->use != USE_CELLS && row->sum.grade != SUM_YES))
        return suspect_of(TRUSTED, NULL, NULL);
    if (row->use != USE_CELLS)
        return judge_sum(row, column);
    if (row->is_paired_by_position ? is_outside(row) || is_outside(column) : is_outside(row) && is_outside(column))
        return judge_after_totals(matrix, row, column);
    const char *unbalances = "the accounts balance only without it";
    bool says_other = row->says_total || (is_at_end && (matrix->is_list || key_suggests_check(row->key)));
    if (says_other && mirrors(matrix, row, column))
        return judge_mirror(matrix, row, "the same figures across and down");
    if (row->says_total && !row->is_paired_by_position)
        return suspect_of(PRESUMED_ACCOUNT, unbalances,
                          "is named as a total but sums no other lines, so it is read as an account");
    if (row->sum.grade == SUM_PERHAPS) {
        Suspect suspect = {
            .standing = PRESUMED_ACCOUNT, .use = USE_SUBTOTALS, .reason = "the sums of the lines next to it"};
        if (row->sum.members >= 2 && row->sum.is_close && column->sum.is_close)
            suspect.doubt =
                "is the sum of other lines, but is read as an account" ADVICE "; if it is a total, label it Total";
        return suspect;
    }
    Suspect suspect =
        suspect_of(is_at_end && row->is_paired_by_position ? PRESUMED_ACCOUNT : TRUSTED, unbalances, NULL);
    suspect.is_only_unlike = true;
    return suspect;
}

typedef VECTOR(Suspect) Suspects;

static Suspects find_suspects(const GridMatrix *matrix) {
    Suspects suspects = {0};
    int last_pair = matrix_last_pair(matrix, ROWS);
    bool has_end = !matrix->is_list && 2 * matrix_pairs(matrix) >= line_count(matrix, ROWS) - last_pair;
    int closing = matrix->is_list ? closing_total(matrix, ROWS) : -1; /* a list ends only where its totals say */
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (row->partner < 0)
            continue;
        bool is_at_end = closing >= 0 ? i > closing : has_end && i >= last_pair;
        Suspect suspect = judge_pair(matrix, row, line_at(matrix, COLUMNS, row->partner), is_at_end);
        suspect.pair = (Pair){.row = i, .column = row->partner};
        if (suspect.standing != TRUSTED)
            PUSH(matrix->arena, suspects, suspect);
    }
    return suspects;
}

/* Two accounts can cancel in their partners' gaps, as saving from abroad does imports, so that each looks needless
 * once the other is out. Hence only those start out that are not missed while the others are in. */
static void leave_out_unmissed(GapTally *gaps, Suspects suspects) {
    for (int k = 0; k < suspects.count; k++)
        if (suspects.items[k].standing == KNOWN_OTHER)
            gaps_put(gaps, suspects.items[k].pair, false);
    for (int k = 0; k < suspects.count; k++) {
        Suspect *suspect = &suspects.items[k];
        if (!gaps->is_in[suspect->pair.row])
            continue;
        gaps_put(gaps, suspect->pair, false);
        suspect->verdict = gaps_without(gaps, suspect->pair);
        gaps_put(gaps, suspect->pair, true);
    }
    for (int k = 0; k < suspects.count; k++)
        gaps_put(gaps, suspects.items[k].pair, suspects.items[k].verdict < 0);
}

/* Whether the accounts balance so well that nothing of this size can be missing. */
static bool leaves_no_room(const GapTally *gaps, double size) {
    return gaps_total(gaps) < NO_ROOM * size;
}

static bool stays_in(const GapTally *gaps, const Suspect *suspect) {
    const MatrixLine *row = line_at(gaps->matrix, ROWS, suspect->pair.row);
    if (suspect->standing == PRESUMED_OTHER)
        return suspect->verdict <= -CLEAR_VOTE;
    return suspect->verdict < CLEAR_VOTE || (suspect->is_only_unlike && !leaves_no_room(gaps, row->size));
}

/* The likelier accounts are weighed first, so that a subtotal cannot take its members' place. */
static void weigh(GapTally *gaps, Suspects suspects) {
    leave_out_unmissed(gaps, suspects);
    for (int pass = 0; pass < 2 * WEIGHINGS; pass++)
        for (int k = 0; k < suspects.count; k++) {
            Suspect *suspect = &suspects.items[k];
            if (suspect->standing != (pass % 2 ? PRESUMED_OTHER : PRESUMED_ACCOUNT))
                continue;
            gaps_put(gaps, suspect->pair, false);
            suspect->verdict = gaps_without(gaps, suspect->pair);
            gaps_put(gaps, suspect->pair, stays_in(gaps, suspect));
        }
}

/* Returns whether any pair changed its use. */
static bool settle_pairs(GridMatrix *matrix, GapTally *gaps) {
    Suspects suspects = find_suspects(matrix);
    weigh(gaps, suspects);
    bool changed = false;
    for (int k = 0; k < suspects.count; k++) {
        const Suspect *suspect = &suspects.items[k];
        MatrixLine *lines[] = {line_at(matrix, ROWS, suspect->pair.row),
                               line_at(matrix, COLUMNS, suspect->pair.column)};
        bool is_account = gaps->is_in[suspect->pair.row];
        changed = changed || is_account != (lines[ROWS]->use == USE_CELLS);
        lines[ROWS]->doubt = fabs(suspect->verdict) < CLEAR_VOTE ? suspect->doubt : NULL;
        if (!is_account && suspect->is_only_unlike)
            lines[ROWS]->doubt = "and the column in its place are dropped, as the accounts balance only without them";
        for (int side = ROWS; side <= COLUMNS; side++) {
            lines[side]->is_confirmed = suspect->verdict <= -CLEAR_VOTE;
            if (is_account)
                line_set_aside(lines[side], USE_CELLS, NULL);
            else if (lines[side]->use == USE_CELLS)
                line_set_aside(lines[side], suspect->use, suspect->reason);
        }
    }
    return changed;
}

static void settle_single(const GridMatrix *matrix, GapTally *gaps, int side, int i, bool is_at_end) {
    MatrixLine *line = line_at(matrix, side, i);
    if (line->is_after_totals) {
        line_set_aside(line, line->is_apart ? USE_OUTSIDE : USE_EXTRA, "after the totals");
        return;
    }
    double verdict = gaps_without(gaps, side == ROWS ? (Pair){.row = i, .column = -1} : (Pair){.row = -1, .column = i});
    bool is_needed = verdict <= -CLEAR_VOTE && !cancels(line);
    if (is_needed)
        return;
    if (line->is_apart) {
        line_set_aside(line, USE_OUTSIDE, "apart from the matrix");
        if (line->label && line->count >= 2 && gaps_total(gaps) > AMPLE_ROOM * line->size && line->size > 0)
            line->doubt = "is left out, as a blank line separates it from the matrix, but the accounts do not balance";
    } else if (is_at_end && key_suggests_check(line->key)) {
        line_set_aside(line, USE_EXTRA, "a check, at the end");
    } else if (matrix->is_rectangular && line->label) {
        line->doubt = line->says_total ? "is named as a total but sums no other lines, so it is read" : NULL;
    } else if (line->size == 0 && (is_at_end || !line->unread)) {
        line_set_aside(line, USE_EXTRA, "no account, and no number but zero");
    } else if (line->says_total ||
               (line->sum.grade == SUM_PERHAPS && (line->sum.members >= 2 || verdict >= CLEAR_VOTE))) {
        line_set_aside(line, USE_SUBTOTALS,
                       line->sum.grade ? "the sums of the lines next to it" : "a total, and no account");
        line->doubt =
            verdict < CLEAR_VOTE && !line->sum.is_close ? "is dropped as a total, though it is not an exact sum" : NULL;
    } else if (verdict >= CLEAR_VOTE && leaves_no_room(gaps, line->size)) {
        line_set_aside(line, USE_EXTRA, "the accounts balance only without it");
        line->doubt = "is dropped, as it stands on one side only and the accounts balance without it";
    }
}

static void settle_singles(const GridMatrix *matrix, GapTally *gaps, int side) {
    bool is_at_end = true;
    for (int i = line_count(matrix, side) - 1; i >= 0; i--) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->use == USE_CELLS && line->partner < 0)
            settle_single(matrix, gaps, side, i, is_at_end);
        is_at_end = is_at_end && line->use != USE_CELLS;
    }
}

/* Totals too stale to be known by their sums still deal with every account, and outweigh any of them. */
static void doubt_dominant_accounts(const GridMatrix *matrix) {
    const MatrixLine *totals = printed_totals(matrix, ROWS);
    if (totals && totals->sum.is_whole) /* they count every line as an account */
        return;
    int accounts = 0;
    double receipts = 0, payments = 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (row->use != USE_CELLS || row->partner < 0)
            continue;
        accounts += row->size > 0;
        receipts += row->size;
        payments += line_at(matrix, COLUMNS, row->partner)->size;
    }
    for (int i = 0; accounts >= FEWEST_TO_DOMINATE && i < line_count(matrix, ROWS); i++) {
        MatrixLine *row = line_at(matrix, ROWS, i);
        if (row->use != USE_CELLS || row->partner < 0 || row->is_confirmed)
            continue;
        const MatrixLine *column = line_at(matrix, COLUMNS, row->partner);
        bool deals_with_all = row->count >= accounts - 1 && column->count >= accounts - 1;
        bool dominates = row->size > DOMINANT_SIZE * receipts && column->size > DOMINANT_SIZE * payments;
        if (deals_with_all && dominates && mirrors(matrix, row, column))
            row->doubt = "looks like totals but sums no other lines, so it is read as an account" ADVICE
                         "; if it is none, label it Total";
    }
}

/* Returns whether anything changed that may let more sums be found. */
static bool sort_pairs(GridMatrix *matrix, GapTally *gaps) {
    find_sums(matrix);
    for (int side = ROWS; side <= COLUMNS && !matrix->is_list; side++)
        mark_after_totals(matrix, side);
    matrix_measure(matrix);
    bool has_new_pairs = !matrix->is_rectangular && pair_by_position(matrix);
    *gaps = gaps_new(matrix);
    return settle_pairs(matrix, gaps) || has_new_pairs;
}

void sort_lines(GridMatrix *matrix) {
    set_aside_headings(matrix, ROWS);
    set_aside_headings(matrix, COLUMNS);
    GapTally gaps;
    for (int round = 1; sort_pairs(matrix, &gaps) && round < MOST_ROUNDS; round++)
        continue;
    settle_singles(matrix, &gaps, ROWS);
    settle_singles(matrix, &gaps, COLUMNS);
    matrix_measure(matrix);
    doubt_dominant_accounts(matrix);
}

static bool takes_in_every_account(const GridMatrix *matrix, int side, const MatrixLine *total) {
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->use == USE_CELLS && line->count && (i < total->sum.span.first || i > total->sum.span.last))
            return false;
    }
    return true;
}

const MatrixLine *printed_totals(const GridMatrix *matrix, int side) {
    const MatrixLine *best = NULL;
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (!best && line->use == USE_TOTALS && takes_in_every_account(matrix, side, line))
            best = line;
    }
    return best;
}
