/* Finds the headings of a table of parameters, and tells its keys, accounts, values and remarks apart. */
#include "calibrate/calibration/input_layout.h"

#include "sam/account_table.h"

static const char KEY_HEADINGS[] = "key, keys, parameter, parameters, param, input, symbol";
static const char VALUE_HEADINGS[] = "value, values, val, valeur, valor, wert";

bool column_holds_values(const InputColumn *column) {
    return column->use >= COLUMN_VALUES;
}

bool cell_names_accounts(const Sam *sam, const Grid *grid, const Entry *cell) {
    if (cell->kind != ENTRY_TEXT && cell->kind != ENTRY_NUMBER)
        return false;
    return sam_select(sam, grid_text(grid, cell->row, cell->column), NULL);
}

static const Statement *key_in(InputList *list, const Entry *cell) {
    return cell->kind == ENTRY_TEXT ? input_list_key(list, cell->text) : NULL;
}

/* The row of headings. */

/* Whether the cells under this one are no names, so that they can be its values. */
static bool stands_over_values(InputList *list, const Headed *whole, int line, int column) {
    for (int i = line + 1; i < whole->lines.count && i < line + MOST_TITLE_LINES; i++) {
        const Entry *cell = grid_at(whole->grid, whole->lines.items[i], column);
        if (cell && entry_is_figure(cell) && !cell_names_accounts(list->sam, whole->grid, cell))
            return true;
        if (cell && cell->kind == ENTRY_TEXT && (key_in(list, cell) || sam_select(list->sam, cell->text, NULL)))
            return false;
    }
    return true;
}

typedef struct {
    int score;          /* how much it looks like headings */
    bool has_value;     /* a number that is no account's code */
    bool has_subject;   /* a key or an account, to which that might belong */
    bool starts_a_line; /* its first cell is an account, or a key with no accounts under it */
} RowSigns;

static bool starts_a_line(InputList *list, const Headed *whole, int line, const Entry *first) {
    if (first->column != whole->columns.items[0] || heads_accounts(list->arena, first->text))
        return false;
    const Entry *below = NULL;
    if (line + 1 < whole->lines.count)
        below = grid_at(whole->grid, whole->lines.items[line + 1], first->column);
    if (cell_names_accounts(list->sam, whole->grid, first)) {
        bool over_value = below && entry_is_figure(below) && !cell_names_accounts(list->sam, whole->grid, below);
        return entry_is_figure(first) || !over_value;
    }
    return key_in(list, first) && (!below || key_in(list, below));
}

static RowSigns signs_of(InputList *list, const Headed *whole, int line) {
    enum { FOR_ACCOUNT = 1, FOR_WORD = 2, FOR_KEY = 4 };
    Arena *arena = list->arena;
    RowCells cells = headed_cells(whole, whole->lines.items[line]);
    RowSigns signs = {.starts_a_line = starts_a_line(list, whole, line, cells.first)};
    bool has_more_lines = line + 1 < whole->lines.count;
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        bool is_account = cell_names_accounts(list->sam, whole->grid, cell), is_key = key_in(list, cell);
        signs.has_subject |= is_account || is_key;
        signs.has_value |= entry_is_figure(cell) && !is_account && !entry_is_dash(cell);
        if (is_key && has_more_lines && stands_over_values(list, whole, line, cell->column))
            signs.score += signs.starts_a_line && cell == cells.first && cells.end - cell > 1 ? 0 : FOR_KEY;
        else if (heading_is(arena, cell->text, KEY_HEADINGS) || heading_is(arena, cell->text, VALUE_HEADINGS) ||
                 (cell->kind == ENTRY_TEXT && heads_accounts(arena, cell->text)))
            signs.score += signs.starts_a_line ? 0 : FOR_WORD;
        else if (is_account && !signs.starts_a_line)
            signs.score += FOR_ACCOUNT;
    }
    return signs;
}

/* The row above the first line of numbers that looks most like headings; else the one just above, if it is no line. */
static int find_heading_row(InputList *list, const Headed *whole) {
    int best = -1, best_score = 0, above = -1;
    bool after_line = false;
    for (int line = 0; line < whole->lines.count && line < MOST_TITLE_LINES; line++) {
        int row = whole->lines.items[line];
        RowSigns signs = signs_of(list, whole, line);
        if (signs.has_value && (signs.has_subject || best >= 0))
            break;
        if (!signs.has_value && signs.score > best_score) {
            best = row;
            best_score = signs.score;
        }
        RowCells cells = headed_cells(whole, row);
        after_line |= signs.starts_a_line;
        if (!after_line && !signs.has_value && cells.end[-1].column > whole->columns.items[0])
            above = row;
    }
    return best >= 0 ? best : above;
}

/* The columns. */

static void count_cells(InputList *list, InputLayout *layout) {
    const Headed *table = layout->table;
    for (int i = 0; i < table->lines.count; i++) {
        RowCells cells = headed_cells(table, table->lines.items[i]);
        for (const Entry *cell = cells.first; cell < cells.end; cell++) {
            InputColumn *column = &layout->columns[cell->column];
            bool is_account = cell_names_accounts(list->sam, table->grid, cell);
            bool is_figure = entry_is_figure(cell) && !entry_is_dash(cell);
            column->cells++;
            column->figures += is_figure;
            column->accounts += is_account;
            column->codes += is_account && is_figure;
            bool is_title = cells.end - cells.first == 1;
            column->keys += !is_account && !is_title && key_in(list, cell);
        }
    }
}

/* In the first column, over accounts, and beside headings that are accounts too. */
static const Statement *corner_key(InputList *list, const InputLayout *layout) {
    const Headed *table = layout->table;
    const InputColumn *first = &layout->columns[table->columns.items[0]];
    if (2 * first->accounts <= first->cells || heads_accounts(list->arena, first->heading))
        return NULL;
    for (int i = 1; first->codes && i < table->columns.count; i++) {
        const char *heading = layout->columns[table->columns.items[i]].heading;
        if (heading && !sam_select(list->sam, heading, NULL))
            return NULL; /* values that happen to be codes too */
    }
    return table->columns.count > 1 ? input_list_key(list, first->heading) : NULL;
}

/* The column so headed, else the first if it holds keys. A key may be an account's name too, such as water. */
static int find_key_column(InputList *list, const InputLayout *layout) {
    const Headed *table = layout->table;
    int headed = headed_column(table, KEY_HEADINGS);
    if (headed >= 0 && layout->columns[headed].keys)
        return headed;
    bool keyed_otherwise = layout->key;
    for (int i = 0; i < table->columns.count; i++) {
        const char *heading = layout->columns[table->columns.items[i]].heading;
        if (!input_list_key(list, heading))
            continue;
        if (!sam_select(list->sam, heading, NULL))
            return -1;
        keyed_otherwise = true;
    }
    for (int i = 0; i < table->columns.count; i++) {
        const InputColumn *column = &layout->columns[table->columns.items[i]];
        if (column->keys && !heading_is_remark(list->arena, column->heading))
            return table->columns.items[i];
    }
    if (keyed_otherwise)
        return -1;
    for (int i = 0; i < table->lines.count; i++)
        if (key_in(list, headed_cells(table, table->lines.items[i]).first))
            return headed_cells(table, table->lines.items[i]).first->column;
    return headed;
}

/* What a heading says by itself; COLUMN_UNUSED if nothing. */
static ColumnUse use_by_heading(InputList *list, const InputLayout *layout, const InputColumn *column) {
    bool has_key = layout->key || layout->key_column >= 0;
    bool holds_numbers = column->figures > column->codes;
    if (!column->heading)
        return COLUMN_UNUSED;
    if (has_key && sam_selected_account(list->sam, column->heading) >= 0 &&
        (holds_numbers || !heads_accounts(list->arena, column->heading)))
        return COLUMN_VALUES_OF_ACCOUNT;
    if (input_list_key(list, column->heading))
        return COLUMN_VALUES_OF_KEY;
    if (heading_is(list->arena, column->heading, VALUE_HEADINGS))
        return COLUMN_VALUES;
    if (has_key && sam_select(list->sam, column->heading, NULL) && !column->accounts && column->cells)
        return COLUMN_VALUES_OF_ACCOUNT; /* a set, role or pattern */
    return heads_accounts(list->arena, column->heading) ? COLUMN_ACCOUNTS : COLUMN_UNUSED;
}

static ColumnUse use_by_content(const InputLayout *layout, const InputColumn *column, bool after_values, bool is_last) {
    bool mostly_accounts = 2 * column->accounts > column->cells;
    if (heading_is_remark(layout->table->arena, column->heading))
        return !after_values && mostly_accounts && !column->codes ? COLUMN_ACCOUNTS : COLUMN_UNUSED;
    bool may_be_codes = !after_values && mostly_accounts && !is_last;
    if (column->figures && !may_be_codes && (after_values || is_last || !column->accounts)) {
        if (column->heading)
            return COLUMN_VALUES_OF_ACCOUNT;
        return layout->value_columns ? COLUMN_UNUSED : COLUMN_VALUES;
    }
    if (after_values)
        return mostly_accounts ? COLUMN_LATE_ACCOUNTS : COLUMN_UNUSED;
    return COLUMN_ACCOUNTS;
}

static void assign_uses(InputList *list, InputLayout *layout, int corner) {
    const Headed *table = layout->table;
    int last_with_figures = -1;
    for (int i = 0; i < table->columns.count; i++) {
        int number = table->columns.items[i];
        InputColumn *column = &layout->columns[number];
        if (number == layout->key_column)
            column->use = COLUMN_KEYS;
        else
            column->use = number == corner ? COLUMN_ACCOUNTS : use_by_heading(list, layout, column);
        if (column->use == COLUMN_VALUES_OF_KEY)
            column->key = input_list_key(list, column->heading);
        layout->names_a_key |= column->key != NULL;
        layout->value_columns += column_holds_values(column);
        if (column->figures && !heading_is_remark(list->arena, column->heading))
            last_with_figures = number;
    }
    bool after_values = false;
    for (int i = 0; i < table->columns.count; i++) {
        int number = table->columns.items[i];
        InputColumn *column = &layout->columns[number];
        if (column->use == COLUMN_UNUSED && column->cells) {
            column->use = use_by_content(layout, column, after_values, number == last_with_figures);
            layout->value_columns += column_holds_values(column);
        }
        after_values |= column_holds_values(column);
    }
}

InputLayout input_layout_find(InputList *list, const Grid *grid) {
    Arena *arena = list->arena;
    Headed *table = headed_open(arena, grid, -1);
    int heading_row = find_heading_row(list, table);
    if (heading_row >= 0)
        table = headed_open(arena, grid, heading_row);
    InputLayout layout = {.table = table, .key_column = -1};
    if (!table->lines.count)
        return layout;
    layout.columns = NEW(arena, InputColumn, table->columns.items[table->columns.count - 1] + 1);
    for (int i = 0; i < table->columns.count; i++)
        layout.columns[table->columns.items[i]].heading = headed_heading(table, table->columns.items[i]);
    count_cells(list, &layout);
    const Statement *in_corner = corner_key(list, &layout);
    layout.key = in_corner ? in_corner : input_list_key(list, grid->sheet);
    layout.key_column = find_key_column(list, &layout);
    layout.names_a_key = layout.key || layout.key_column >= 0;
    if (heading_row >= 0)
        assign_uses(list, &layout, in_corner ? table->columns.items[0] : -1);
    return layout;
}
