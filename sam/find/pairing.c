/* Pairs rows with columns by label, and the rest by position where their totals allow. */
#include "sam/find/pairing.h"

#include <math.h>

#include "base/names.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

enum { MOST_SKIPPED = 4, MOST_CROSSINGS_TRIED = 200 };

static void pair_equals(GridMatrix *matrix, bool by_key) {
    int columns = line_count(matrix, COLUMNS);
    Names first_free = {0}; /* `columns` once a label's are all taken */
    int *next = NEW(matrix->arena, int, columns);
    for (int j = columns - 1; j >= 0; j--) {
        const MatrixLine *column = line_at(matrix, COLUMNS, j);
        const char *name = by_key ? column->key : column->label;
        if (!name || column->partner >= 0)
            continue;
        int later = names_get(&first_free, name);
        next[j] = later < 0 ? columns : later;
        names_put(matrix->arena, &first_free, name, j);
    }
    for (int i = 0; first_free.count && i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        const char *name = by_key ? row->key : row->label;
        int j = name && row->partner < 0 ? names_get(&first_free, name) : -1;
        if (j < 0 || j == columns)
            continue;
        matrix_pair(matrix, i, j);
        names_put(matrix->arena, &first_free, name, next[j]);
    }
}

void pair_by_label(GridMatrix *matrix) {
    pair_equals(matrix, false);
    pair_equals(matrix, true);
}

double lines_gap(const MatrixLine *row, const MatrixLine *column) {
    double size = fmax(row->size, column->size);
    return size > 0 ? fabs(row->total - column->total) / size : 0;
}

/* With the lines that may yet prove to be accounts. */
static double widest_total(const GridMatrix *matrix, int side, const MatrixLine *line) {
    double total = 0;
    for (int k = 0; k < line->count; k++)
        if (line_at(matrix, !side, line->cells[k].column)->use == USE_CELLS)
            total += line->cells[k].value;
    return total;
}

static bool totals_are_near(const GridMatrix *matrix, const MatrixLine *row, const MatrixLine *column) {
    if (row->size == 0 || column->size == 0)
        return false;
    double receipts = widest_total(matrix, ROWS, row), payments = widest_total(matrix, COLUMNS, column);
    return lines_gap(row, column) < PAIRING_GAP || fabs(receipts - payments) < PAIRING_GAP * fabs(receipts);
}

static bool is_single(const MatrixLine *line) {
    return line->use == USE_CELLS && line->partner < 0 && line->label;
}

static void pair_places(GridMatrix *matrix, int row, int column) {
    matrix_pair(matrix, row, column);
    line_at(matrix, ROWS, row)->is_paired_by_position = true;
    line_at(matrix, COLUMNS, column)->is_paired_by_position = true;
}

/* The lines that should be accounts: all that count, less any checks at the end. */
static Ints expected_accounts(const GridMatrix *matrix, int side) {
    Ints lines = {0};
    for (int i = 0; i < line_count(matrix, side); i++)
        if (line_counts(line_at(matrix, side, i)))
            PUSH(matrix->arena, lines, i);
    while (lines.count) {
        const MatrixLine *last = line_at(matrix, side, lines.items[lines.count - 1]);
        if (last->partner >= 0 || !key_suggests_check(last->key))
            break;
        lines.count--;
    }
    return lines;
}

/* With as many rows as columns, their order is enough. */
static void pair_in_step(GridMatrix *matrix) {
    Ints rows = expected_accounts(matrix, ROWS), columns = expected_accounts(matrix, COLUMNS);
    for (int k = 0; rows.count == columns.count && k < rows.count; k++)
        if (is_single(line_at(matrix, ROWS, rows.items[k])) && is_single(line_at(matrix, COLUMNS, columns.items[k])))
            pair_places(matrix, rows.items[k], columns.items[k]);
}

/* Otherwise a single row may take one of the single columns that follow the last pair, if their totals are near. */
static void pair_after_pairs(GridMatrix *matrix) {
    for (int i = 0, start = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        for (int j = start, skipped = 0; is_single(row) && j < line_count(matrix, COLUMNS) && skipped < MOST_SKIPPED;
             j++) {
            const MatrixLine *column = line_at(matrix, COLUMNS, j);
            if (column->use != USE_CELLS && j - start < 4 * MOST_SKIPPED)
                continue;
            if (column->partner >= 0)
                break;
            if (is_single(column) && totals_are_near(matrix, row, column))
                pair_places(matrix, i, j);
            skipped++;
        }
        if (row->partner >= 0 && row->use == USE_CELLS)
            start = row->partner + 1;
    }
}

static int single_rows(const GridMatrix *matrix) {
    int count = 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++)
        count += is_single(line_at(matrix, ROWS, i));
    return count;
}

bool pair_by_position(GridMatrix *matrix) {
    int before = single_rows(matrix);
    pair_in_step(matrix);
    pair_after_pairs(matrix);
    return single_rows(matrix) < before;
}

static bool is_mismatched(const GridMatrix *matrix, int side, const MatrixLine *line) {
    return line->use == USE_CELLS && line->is_paired_by_position &&
           lines_gap(line, line_at(matrix, !side, line->partner)) > PAIRING_GAP;
}

int crossed_pair(const GridMatrix *matrix, int *column) {
    int first = -1, mismatched = 0, crossed = 0;
    for (int i = 0; i < line_count(matrix, ROWS) && mismatched < MOST_CROSSINGS_TRIED; i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (!is_mismatched(matrix, ROWS, row))
            continue;
        mismatched++;
        for (int j = 0; j < line_count(matrix, COLUMNS); j++) {
            const MatrixLine *other = line_at(matrix, COLUMNS, j);
            if (!is_mismatched(matrix, COLUMNS, other) || lines_gap(row, other) > CROSSED_GAP)
                continue;
            if (!crossed++) {
                first = i;
                *column = j;
            }
            break;
        }
    }
    return crossed >= 2 && 2 * crossed >= mismatched ? first : -1; /* fewer may be chance */
}
