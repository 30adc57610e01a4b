/* Lists a matrix's rows and columns, and pairs them by label. */
#include "sam/find/matrix.h"

#include "base/label.h"
#include "base/names.h"
#include "sam/sam.h"

static const char *text_at(const Matrix *matrix, int side, int position, int across) {
    return side == ROWS ? grid_text(matrix->grid, position, across) : grid_text(matrix->grid, across, position);
}

static void list_lines(Matrix *matrix, int side) {
    Axis *axis = &matrix->axes[side];
    int first = side == ROWS ? matrix->area.first_row : matrix->area.first_column;
    int last = side == ROWS ? matrix->area.last_row : matrix->area.last_column;
    const char *outer = NULL;
    axis->lines.count = 0;
    for (int position = first; position <= last && axis->lines.count < 2 * MOST_ACCOUNTS; position++) {
        Line line = {position, text_at(matrix, side, position, axis->labels), NULL, -1, -1};
        const char *here = axis->outer_labels < 0 ? NULL : text_at(matrix, side, position, axis->outer_labels);
        outer = here ? here : outer; /* a merged or unrepeated heading covers the lines after it */
        if (line.label && outer)
            line.label = text_format(matrix->arena, "%s.%s", outer, line.label);
        line.key = line.label ? label_key(matrix->arena, line.label) : NULL;
        PUSH(matrix->arena, axis->lines, line);
    }
}

void pair_by_label(Matrix *matrix) {
    Axis *rows = &matrix->axes[ROWS], *columns = &matrix->axes[COLUMNS];
    for (int side = ROWS; side <= COLUMNS; side++)
        for (int i = 0; i < matrix->axes[side].lines.count; i++)
            matrix->axes[side].lines.items[i].partner = -1;
    for (int exact = 1; exact >= 0; exact--) {
        Names across = {0};
        for (int j = columns->lines.count - 1; j >= 0; j--)
            if (columns->lines.items[j].label && columns->lines.items[j].partner < 0)
                names_put(matrix->arena, &across, exact ? columns->lines.items[j].label : columns->lines.items[j].key,
                          j);
        for (int i = 0; i < rows->lines.count; i++) {
            Line *row = &rows->lines.items[i];
            int j = row->label && row->partner < 0 ? names_get(&across, exact ? row->label : row->key) : -1;
            if (j >= 0 && columns->lines.items[j].partner < 0) {
                row->partner = j;
                columns->lines.items[j].partner = i;
            }
        }
    }
}

int last_paired(const Axis *axis) {
    int last = axis->lines.count - 1;
    while (last >= 0 && axis->lines.items[last].partner < 0)
        last--;
    return last;
}

/* For each of a side's lines, which are still consecutive, whether it has a number in a labelled line of the other. */
static const bool *lines_with_numbers(const Matrix *matrix, int side) {
    const Axis *axis = &matrix->axes[side], *other = &matrix->axes[!side];
    bool *found = NEW(matrix->arena, bool, axis->lines.count);
    if (!axis->lines.count || !other->lines.count)
        return found;
    int first = other->lines.items[0].position, span = other->lines.items[other->lines.count - 1].position - first + 1;
    bool *labelled = NEW(matrix->arena, bool, span);
    for (int k = 0; k < other->lines.count; k++)
        labelled[other->lines.items[k].position - first] = other->lines.items[k].label != NULL;
    for (int k = 0; k < matrix->grid->entries.count; k++) {
        const Entry *entry = &matrix->grid->entries.items[k];
        int line = (side == ROWS ? entry->row : entry->column) - axis->lines.items[0].position;
        int across = (side == ROWS ? entry->column : entry->row) - first;
        if (entry->kind == ENTRY_NUMBER && line >= 0 && line < axis->lines.count && across >= 0 && across < span)
            found[line] |= labelled[across];
    }
    return found;
}

/* Keeps the lines up to the first unlabelled one after the last pair, and that one too, as it may hold totals. Lines
 * with neither a partner nor a number are headings, notes and spacing. */
static void trim(Matrix *matrix, int side) {
    Axis *axis = &matrix->axes[side];
    int last = last_paired(axis), kept = 0;
    const bool *has_numbers = lines_with_numbers(matrix, side);
    for (int i = 0; i < axis->lines.count; i++) {
        Line line = axis->lines.items[i];
        if (line.partner >= 0 || has_numbers[i])
            axis->lines.items[kept++] = line;
        if (!line.label && i > last && kept && !matrix->forced)
            break;
    }
    axis->lines.count = kept;
}

void lay_out(Matrix *matrix) {
    for (int side = ROWS; side <= COLUMNS; side++)
        list_lines(matrix, side);
    pair_by_label(matrix);
    trim(matrix, COLUMNS);
    trim(matrix, ROWS);
    pair_by_label(matrix);
}
