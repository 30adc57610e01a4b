/* Lets the accounts vote on a doubtful line. One with the gap g without the line and h with it votes
 * ((|h| - |g|) / (|h| + |g|))^3: nearly 0 if its gap has other causes, and never more than 1 however wrong a cell is.
 */
#include "sam/find/gaps.h"

#include <math.h>

#include "sam/find/thresholds.h"

/* Adds the pair's effect on each account's net receipts, times `sign`, and the flows that it comes from. */
static void add_effects(const GridMatrix *matrix, Pair pair, double sign, double *effect, double *traffic) {
    for (int side = ROWS; side <= COLUMNS; side++) {
        int i = side == ROWS ? pair.row : pair.column;
        const MatrixLine *line = i < 0 ? NULL : line_at(matrix, side, i);
        for (int k = 0; line && k < line->count; k++) {
            Cell cell = line->cells[k];
            int account = side == ROWS ? line_at(matrix, COLUMNS, cell.column)->partner : cell.column;
            if (account >= 0)
                effect[account] += side == ROWS ? -sign * cell.value : sign * cell.value;
            if (account >= 0 && traffic)
                traffic[account] += fabs(cell.value);
        }
    }
}

void gaps_put(GapTally *gaps, Pair pair, bool is_in) {
    if (gaps->is_in[pair.row] != is_in)
        add_effects(gaps->matrix, pair, is_in ? 1 : -1, gaps->net, NULL);
    gaps->is_in[pair.row] = is_in;
}

GapTally gaps_new(const GridMatrix *matrix) {
    int rows = line_count(matrix, ROWS);
    GapTally gaps = {.matrix = matrix,
                     .net = NEW(matrix->arena, double, rows),
                     .is_in = NEW(matrix->arena, bool, rows),
                     .effect = NEW(matrix->arena, double, rows),
                     .traffic = NEW(matrix->arena, double, rows)};
    for (int i = 0; i < rows; i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (row->use == USE_CELLS && row->partner >= 0)
            gaps_put(&gaps, (Pair){.row = i, .column = row->partner}, true);
    }
    return gaps;
}

double gaps_total(const GapTally *gaps) {
    double total = 0;
    for (int i = 0; i < line_count(gaps->matrix, ROWS); i++)
        total += gaps->is_in[i] ? fabs(gaps->net[i]) : 0;
    return total;
}

/* Also clears the account's effect, so that it votes once. An account whose dealings with the pair cancel, as they do
 * with totals, has little say. */
static double vote_of(GapTally *gaps, int account) {
    double effect = gaps->effect[account], traffic = gaps->traffic[account];
    gaps->effect[account] = gaps->traffic[account] = 0;
    if (traffic == 0 || !gaps->is_in[account])
        return 0;
    double without = fabs(gaps->net[account]), with = fabs(gaps->net[account] + effect);
    double vote = (with - without) / (with + without + DUST * (line_at(gaps->matrix, ROWS, account)->size + traffic));
    return vote * vote * vote * fmin(1, fabs(effect) / (FULL_SAY * traffic));
}

double gaps_without(GapTally *gaps, Pair pair) {
    const GridMatrix *matrix = gaps->matrix;
    if (matrix->is_rectangular)
        return 0;
    add_effects(matrix, pair, 1, gaps->effect, gaps->traffic);
    double balance = 0, cast = ABSTENTIONS;
    for (int side = ROWS; side <= COLUMNS; side++) {
        int i = side == ROWS ? pair.row : pair.column;
        const MatrixLine *line = i < 0 ? NULL : line_at(matrix, side, i);
        for (int k = 0; line && k < line->count; k++) {
            int across = line->cells[k].column;
            int account = side == ROWS ? line_at(matrix, COLUMNS, across)->partner : across;
            double vote = account < 0 ? 0 : vote_of(gaps, account);
            balance += vote;
            cast += fabs(vote) + (vote != 0 ? ABSTENTIONS_EACH : 0);
        }
    }
    return balance / cast;
}
