/* A matrix with labels across and down: its extent, its totals, and which column goes with which row. */
#include <math.h>
#include <string.h>

#include "sam/format/layout.h"

enum { ROWS, COLUMNS };
enum { MOST_SAMPLED = 200 };

/* A row or column of the sheet. */
typedef struct {
    int position;
    const char *label, *key; /* NULL if it has none */
    int partner;             /* the line of the other side with its label, or -1 */
    int account;
} Line;

typedef struct {
    VECTOR(Line) lines;
    int labels, outer_labels; /* where the labels are; the outer ones are -1 unless needed */
    int total;                /* the position of the printed totals, or -1 */
} Axis;

typedef struct {
    Arena *arena;
    const Grid *grid;
    const ReadSettings *settings;
    Texts *said;
    Axis axes[2];
    Area area;
    bool forced; /* --range gave exactly the numbers */
} Matrix;

static const char *const side_names[] = {"row", "column"};

static const Entry *entry_at(const Matrix *matrix, int side, int position, int across) {
    return side == ROWS ? grid_at(matrix->grid, position, across) : grid_at(matrix->grid, across, position);
}

static const char *text_at(const Matrix *matrix, int side, int position, int across) {
    return side == ROWS ? grid_text(matrix->grid, position, across) : grid_text(matrix->grid, across, position);
}

static _Noreturn void line_fail(const Matrix *matrix, int side, const Line *line, const char *cause) {
    int labels = matrix->axes[side].labels;
    grid_fail(matrix->grid, side == ROWS ? line->position : labels, side == ROWS ? labels : line->position, "%s",
              cause);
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

static void pair_by_label(Matrix *matrix) {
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

static int last_paired(const Axis *axis) {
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

/* Sums of some lines of one side, taken across an even sample of the other side's. */
typedef struct {
    double sum[MOST_SAMPLED], size[MOST_SAMPLED];
} Sums;

static const Entry *sampled_number(const Matrix *matrix, int side, int i, int sample) {
    const Axis *other = &matrix->axes[!side];
    int k = sample * (1 + other->lines.count / MOST_SAMPLED);
    if (k >= other->lines.count)
        return NULL;
    const Entry *entry =
        entry_at(matrix, side, matrix->axes[side].lines.items[i].position, other->lines.items[k].position);
    return entry && entry->kind == ENTRY_NUMBER ? entry : NULL;
}

static void add_to_sums(const Matrix *matrix, int side, int i, Sums *sums) {
    for (int sample = 0; sample < MOST_SAMPLED; sample++) {
        const Entry *entry = sampled_number(matrix, side, i, sample);
        sums->sum[sample] += entry ? entry->number : 0;
        sums->size[sample] += entry ? fabs(entry->number) : 0;
    }
}

/* The share of the sums that line i holds, within rounding. */
static double share_summed(const Matrix *matrix, int side, int i, const Sums *sums) {
    int agreeing = 0, tried = 0;
    for (int sample = 0; sample < MOST_SAMPLED; sample++) {
        double size = sums->size[sample];
        const Entry *total = size > 0 ? sampled_number(matrix, side, i, sample) : NULL;
        tried += size > 0;
        agreeing += total && fabs(total->number - sums->sum[sample]) <= 0.02 * size;
    }
    return tried ? (double)agreeing / tried : 0;
}

/* A total is named as one, or comes first and sums the paired lines, or comes last and sums all before it. A line
 * that only repeats one other is no total, nor, where no labels pair, is one in the first half. */
static bool *find_totals(const Matrix *matrix, int side) {
    const Axis *axis = &matrix->axes[side];
    bool *totals = NEW(matrix->arena, bool, axis->lines.count);
    int last = last_paired(axis);
    Sums before = {0}, after_first = {0};
    for (int i = 1; i <= last; i++)
        add_to_sums(matrix, side, i, &after_first);
    for (int i = 0; i < axis->lines.count; i++) {
        const Line *line = &axis->lines.items[i];
        totals[i] = line->label && label_is_total(matrix->arena, line->label);
        bool may_sum = i == 0 ? last >= 2 : i >= 2 && i >= (last >= 0 ? last : (axis->lines.count + 1) / 2);
        may_sum &= !(matrix->settings->rectangular && line->label);
        if (may_sum && axis->lines.count >= (line->partner >= 0 ? 4 : 3))
            totals[i] |= share_summed(matrix, side, i, i ? &before : &after_first) >= (line->partner >= 0 ? 0.8 : 0.6);
        add_to_sums(matrix, side, i, &before);
    }
    return totals;
}

static bool is_check(const Line *line) {
    static const char *const patterns[] = {"*check*",   "*diff*", "*share*", "*%*",
                                           "*balance*", "gap*",   "*error*", "*discrep*"};
    for (int i = 0; line->key && i < COUNT_OF(patterns); i++)
        if (text_matches(patterns[i], line->key))
            return true;
    return false;
}

/* Drops totals and subtotals, and the checks and scratch work that follow the last of them. */
static void drop_totals(Matrix *matrix, int side, const bool *totals) {
    Axis *axis = &matrix->axes[side];
    int last_account = -1, kept = 0;
    for (int i = 0; i < axis->lines.count; i++)
        if (axis->lines.items[i].partner >= 0 && !totals[i] &&
            !(i > 0 && is_check(&axis->lines.items[i]) && totals[i - 1]))
            last_account = i;
    Texts dropped = {0};
    bool ended = false;
    for (int i = 0; i < axis->lines.count; i++) {
        Line line = axis->lines.items[i];
        if (totals[i] && !ended && (i == 0 || i > last_account))
            axis->total = line.position;
        ended |= totals[i] && i > last_account && i > 0;
        if (totals[i] || ended)
            PUSH(matrix->arena, dropped,
                 line.label ? text_format(matrix->arena, "'%s'", line.label) : "one with no label");
        else
            axis->lines.items[kept++] = line;
    }
    axis->lines.count = kept;
    if (dropped.count)
        PUSH(matrix->arena, *matrix->said,
             text_format(matrix->arena, "dropped as totals or checks: %s%s %s", side_names[side], plural(dropped.count),
                         text_list(matrix->arena, dropped.items, dropped.count, 6)));
}

static void lay_out(Matrix *matrix) {
    for (int side = ROWS; side <= COLUMNS; side++)
        list_lines(matrix, side);
    pair_by_label(matrix);
    trim(matrix, COLUMNS);
    trim(matrix, ROWS);
    pair_by_label(matrix);
}

static void remove_totals(Matrix *matrix) {
    bool *totals[] = {find_totals(matrix, ROWS), find_totals(matrix, COLUMNS)};
    for (int i = 0; i < matrix->axes[ROWS].lines.count; i++) { /* a pair is a total only if both its lines are */
        int j = matrix->axes[ROWS].lines.items[i].partner;
        if (j >= 0)
            totals[ROWS][i] = totals[COLUMNS][j] = totals[ROWS][i] && totals[COLUMNS][j];
    }
    for (int side = ROWS; side <= COLUMNS; side++)
        drop_totals(matrix, side, totals[side]);
    pair_by_label(matrix);
}

static void pair_the_rest(Matrix *matrix) {
    Axis *rows = &matrix->axes[ROWS], *columns = &matrix->axes[COLUMNS];
    for (Axis *axis = rows; axis <= columns; axis++)
        while (axis->lines.count - 1 > last_paired(axis) && is_check(&axis->lines.items[axis->lines.count - 1]))
            PUSH(matrix->arena, *matrix->said,
                 text_format(matrix->arena, "dropped as a check: '%s'", axis->lines.items[--axis->lines.count].label));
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
                                      side_names[side], line->label ? line->label : "with no label",
                                      side_names[!side]));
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
                                  side_names[side], repeat->label));
    }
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
