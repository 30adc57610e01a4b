/* From a corner of a sheet to the SAM whose labels meet there. */
#include "sam/find/square.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/matrix.h"
#include "sam/find/total_label.h"
#include "sam/find/totals.h"

static _Noreturn void line_fail(const Matrix *matrix, int side, const Line *line, const char *cause) {
    int labels = matrix->axes[side].labels;
    grid_fail(matrix->grid, side == ROWS ? line->position : labels, side == ROWS ? labels : line->position, "%s",
              cause);
}

static const Line *repeated_line(const Matrix *matrix, int side) {
    const Axis *axis = &matrix->axes[side];
    Names seen = {0};
    for (int i = 0; i < axis->lines.count; i++) {
        const Line *line = &axis->lines.items[i];
        if (line->label && names_get(&seen, line->label) >= 0 && !label_is_total(matrix->arena, line->label))
            return line;
        if (line->label)
            names_put(matrix->arena, &seen, line->label, i);
    }
    return NULL;
}

static void pair_the_rest(Matrix *matrix) {
    Axis *rows = &matrix->axes[ROWS], *columns = &matrix->axes[COLUMNS];
    Texts pairs = {0};
    for (int i = 0;
         !matrix->settings->rectangular && rows->lines.count == columns->lines.count && i < rows->lines.count; i++) {
        Line *row = &rows->lines.items[i], *column = &columns->lines.items[i];
        if (row->partner < 0 && column->partner < 0 && row->label && column->label)
            row->partner = column->partner = i;
        if (row->partner >= 0 && !text_equal(row->label, columns->lines.items[row->partner].label))
            PUSH(matrix->arena, pairs,
                 text_format(matrix->arena, "%s = %s", row->label, columns->lines.items[row->partner].label));
    }
    if (pairs.count)
        PUSH(matrix->arena, *matrix->said,
             text_format(matrix->arena, "paired row and column labels: %s",
                         text_list(matrix->arena, pairs.items, pairs.count, 8)));
    for (int side = ROWS; side <= COLUMNS; side++)
        for (int i = 0; i < matrix->axes[side].lines.count; i++) {
            const Line *line = &matrix->axes[side].lines.items[i];
            if (!line->label || (line->partner < 0 && !matrix->settings->rectangular))
                line_fail(matrix, side, line,
                          text_format(matrix->arena,
                                      "the %s %s has numbers but no %s of that name; correct the label, or give the "
                                      "matrix's --range",
                                      side_name(side), line->label ? line->label : "with no label", side_name(!side)));
        }
}

/* A column of text beside the labels, if it tells the rows apart better than a column of categories would. */
static int description_column(const Matrix *matrix) {
    const Axis *rows = &matrix->axes[ROWS];
    int best = -1, most = rows->lines.count / 2, end = matrix->axes[COLUMNS].lines.items[0].position;
    for (int column = end > 6 ? end - 6 : 0; column < end; column++) {
        Names seen = {0};
        for (int i = 0; column != rows->labels && column != rows->outer_labels && i < rows->lines.count; i++) {
            const Entry *entry = grid_at(matrix->grid, rows->lines.items[i].position, column);
            if (entry && entry->kind == ENTRY_TEXT)
                names_put(matrix->arena, &seen, entry->text, i);
        }
        if ((int)seen.count > most) {
            most = (int)seen.count;
            best = column;
        }
    }
    return best;
}

static void add_accounts(Matrix *matrix, Sam *sam) {
    int described_in = description_column(matrix);
    for (int side = ROWS; side <= COLUMNS; side++)
        for (int i = 0; i < matrix->axes[side].lines.count; i++) {
            Line *line = &matrix->axes[side].lines.items[i];
            bool is_new = side == ROWS || line->partner < 0;
            line->account =
                is_new ? sam_add_account(sam, line->label) : matrix->axes[ROWS].lines.items[line->partner].account;
            Account *account = &sam->accounts.items[line->account];
            account->side = line->partner >= 0 ? SIDE_BOTH : side == ROWS ? SIDE_ROW : SIDE_COLUMN;
            if (side == ROWS && described_in >= 0)
                account->description = text_copy(sam->arena, grid_text(matrix->grid, line->position, described_in));
            const Entry *total = entry_at(matrix, side, line->position, matrix->axes[!side].total);
            if (total && total->kind == ENTRY_NUMBER)
                *(side == ROWS ? &account->printed_row_total : &account->printed_column_total) = total->number;
        }
}

static void add_cells(const Matrix *matrix, Sam *sam) {
    const Grid *grid = matrix->grid;
    const Axis *rows = &matrix->axes[ROWS], *columns = &matrix->axes[COLUMNS];
    int *payer = NEW(matrix->arena, int, MOST_COLUMNS);
    for (int j = 0; j < columns->lines.count; j++)
        payer[columns->lines.items[j].position] = columns->lines.items[j].account + 1;
    for (int i = 0; i < rows->lines.count; i++) {
        const Line *row = &rows->lines.items[i];
        for (int k = grid_seek(grid, row->position, 0);
             k < grid->entries.count && grid->entries.items[k].row == row->position; k++)
            if (payer[grid->entries.items[k].column])
                sam_add(sam, row->account, payer[grid->entries.items[k].column] - 1,
                        grid_number(grid, &grid->entries.items[k]));
    }
    sam_tidy(sam);
}

static void take_title(const Matrix *matrix, Sam *sam) {
    static const char *const units[] = {"*million*",  "*billion*",  "*thousand*",
                                        "*trillion*", "*millones*", "*milliard*"};
    for (int k = 0; k < matrix->grid->entries.count && k < 12; k++) {
        const Entry *entry = &matrix->grid->entries.items[k];
        if (entry->row > matrix->axes[COLUMNS].labels || entry->column > matrix->axes[ROWS].labels ||
            entry->kind != ENTRY_TEXT || !strchr(entry->text, ' '))
            continue;
        for (int i = 0; sam->title && !sam->units && i < COUNT_OF(units); i++)
            if (text_matches(units[i], label_key(matrix->arena, entry->text)))
                sam->units = text_copy(sam->arena, entry->text);
        sam->title = sam->title ? sam->title : text_copy(sam->arena, entry->text);
    }
}

static void place_at(Matrix *matrix, Corner corner) {
    const Grid *grid = matrix->grid;
    matrix->axes[ROWS] = (Axis){.labels = corner.column, .outer_labels = -1, .total = -1};
    matrix->axes[COLUMNS] = (Axis){.labels = corner.row, .outer_labels = -1, .total = -1};
    matrix->area = (Area){corner.row + 1, corner.column + 1, grid->entries.items[grid->entries.count - 1].row, 0};
    for (int k = 0; k < grid->entries.count; k++)
        if (grid->entries.items[k].column > matrix->area.last_column)
            matrix->area.last_column = grid->entries.items[k].column;
    if (!matrix->settings->range)
        return;
    Area range = read_range(matrix->settings->range);
    matrix->forced = range.first_row > corner.row && range.first_column > corner.column;
    matrix->area =
        matrix->forced ? range : (Area){corner.row + 1, corner.column + 1, range.last_row, range.last_column};
}

/* Where labels repeat, another row and column of labels may tell them apart. */
static void tell_repeats_apart(Matrix *matrix, Corners corners) {
    Corner inner = corners.items[0];
    for (int k = 1; k < corners.count && k < 12 && (repeated_line(matrix, ROWS) || repeated_line(matrix, COLUMNS));
         k++) {
        Corner outer = corners.items[k];
        if (outer.row == inner.row || outer.column == inner.column || outer.row > inner.row + 3 ||
            outer.column > inner.column + 3)
            continue;
        matrix->axes[ROWS].outer_labels = outer.column;
        matrix->axes[COLUMNS].outer_labels = outer.row;
        lay_out(matrix);
    }
}

Sam *square_sam(Arena *arena, const Grid *grid, Corners corners, const ReadSettings *settings, Texts *said) {
    Matrix matrix = {grid->arena, grid, settings, said};
    place_at(&matrix, corners.items[0]);
    lay_out(&matrix);
    tell_repeats_apart(&matrix, corners);
    remove_totals(&matrix);
    const Axis *rows = &matrix.axes[ROWS], *columns = &matrix.axes[COLUMNS];
    if (!rows->lines.count || !columns->lines.count)
        return NULL;
    for (int side = ROWS; side <= COLUMNS; side++) {
        const Line *repeat = repeated_line(&matrix, side);
        if (repeat)
            line_fail(&matrix, side, repeat,
                      text_format(arena, "a second %s is labelled %s; rename one, or give the matrix's --range",
                                  side_name(side), repeat->label));
    }
    remove_last_checks(&matrix);
    pair_the_rest(&matrix);
    if (!rows->lines.count || !columns->lines.count)
        return NULL;
    Sam *sam = sam_new(arena, grid->file);
    add_accounts(&matrix, sam);
    add_cells(&matrix, sam);
    take_title(&matrix, sam);
    if (grid->sheet || grid->separator)
        PUSH(grid->arena, *said,
             text_format(grid->arena, "range %s:%s",
                         cell_reference(grid->arena, rows->lines.items[0].position, columns->lines.items[0].position),
                         cell_reference(grid->arena, rows->lines.items[rows->lines.count - 1].position,
                                        columns->lines.items[columns->lines.count - 1].position)));
    return sam;
}
