/* Keeps a table's numbers by row and by column, and measures its lines. */
#include "sam/find/matrix.h"

#include <math.h>

#include "base/label.h"
#include "sam/find/words.h"

void line_set_label(GridMatrix *matrix, MatrixLine *line, const char *label) {
    line->label = label;
    line->key = label ? label_key(matrix->arena, label) : NULL;
    line->says_total = key_suggests_total(line->key);
}

void line_set_aside(MatrixLine *line, Use use, const char *reason) {
    line->use = use;
    line->reason = reason;
}

int line_seek(const MatrixLine *line, int across) {
    int low = 0, high = line->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (line->cells[middle].column < across)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double line_value(const MatrixLine *line, int across) {
    int k = line_seek(line, across);
    return k < line->count && line->cells[k].column == across ? line->cells[k].value : 0;
}

void matrix_fill(GridMatrix *matrix, Cells cells) {
    for (int k = 0; k < cells.count; k++) {
        MatrixLine *row = line_at(matrix, ROWS, cells.items[k].row);
        if (!row->count++)
            row->cells = &cells.items[k];
        line_at(matrix, COLUMNS, cells.items[k].column)->count++;
    }
    Cell *transposed = NEW(matrix->arena, Cell, cells.count);
    int *next = NEW(matrix->arena, int, line_count(matrix, COLUMNS));
    for (int j = 0, start = 0; j < line_count(matrix, COLUMNS); j++) {
        MatrixLine *column = line_at(matrix, COLUMNS, j);
        column->cells = transposed + start;
        next[j] = start;
        start += column->count;
    }
    for (int k = 0; k < cells.count; k++) {
        Cell cell = cells.items[k];
        transposed[next[cell.column]++] = (Cell){.row = cell.column, .column = cell.row, .value = cell.value};
    }
}

void matrix_measure(GridMatrix *matrix) {
    for (int side = ROWS; side <= COLUMNS; side++) {
        bool *counts = NEW(matrix->arena, bool, line_count(matrix, !side));
        for (int j = 0; j < line_count(matrix, !side); j++)
            counts[j] = line_counts(line_at(matrix, !side, j));
        for (int i = 0; i < line_count(matrix, side); i++) {
            MatrixLine *line = line_at(matrix, side, i);
            double total = 0, size = 0;
            for (int k = 0; k < line->count; k++)
                if (counts[line->cells[k].column]) {
                    total += line->cells[k].value;
                    size += fabs(line->cells[k].value);
                }
            line->total = total;
            line->size = size;
        }
    }
}

void matrix_pair(GridMatrix *matrix, int row, int column) {
    line_at(matrix, ROWS, row)->partner = column;
    line_at(matrix, COLUMNS, column)->partner = row;
}

static bool is_paired_by_label(const MatrixLine *line) {
    return line->partner >= 0 && !line->is_paired_by_position;
}

int matrix_pairs(const GridMatrix *matrix) {
    int pairs = 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++)
        pairs += is_paired_by_label(line_at(matrix, ROWS, i));
    return pairs;
}

int matrix_last_pair(const GridMatrix *matrix, int side) {
    int last = line_count(matrix, side) - 1;
    while (last >= 0 && (!is_paired_by_label(line_at(matrix, side, last)) || line_at(matrix, side, last)->says_total))
        last--;
    return last;
}
