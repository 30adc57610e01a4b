/* Gives each number in a table of parameters its key and its accounts, or refuses it. */
#include "calibrate/calibration/input_table.h"

#include "calibrate/calibration/input_layout.h"
#include "sam/account_table.h"
#include "table/headed_file.h"

/* A number as read, with the columns from which its accounts came. */
typedef struct {
    Assignment assignment;
    const Statement *input;
    const Entry *cell;
    int columns[MOST_INDICES]; /* -1 for a heading */
    int left_out;              /* a column of its line that might have been an index, or -1 */
} Figure;

typedef struct {
    InputList *list;
    const Grid *grid;
    InputLayout layout;
    Ints account_columns;
    VECTOR(Figure) figures;
} Sheet;

static bool names_accounts(const Sheet *sheet, const Entry *cell) {
    return cell_names_accounts(sheet->list->sam, sheet->grid, cell);
}

static const Statement *key_of_line(Sheet *sheet, const Entry *cell) {
    Headed *table = sheet->layout.table;
    int column = sheet->layout.key_column;
    if (column < 0 && sheet->layout.key)
        return sheet->layout.key;
    const char *heading = sheet->layout.columns[cell->column].heading;
    if (column < 0 && heading)
        return input_list_need_key(sheet->list, heading, headed_place(table, table->heading_row, cell->column));
    const char *text = headed_name(table, cell->row, column);
    if (!text)
        grid_fail(sheet->grid, cell->row, cell->column,
                  CODE("missing-key") "cannot tell which parameter this is" ADVICE
                                      "; put the key on its line, or head its column with it");
    return input_list_need_key(sheet->list, text, headed_place(table, cell->row, column));
}

static void add_index(const Sheet *sheet, Figure *figure, const char *selector, int column) {
    Assignment *assignment = &figure->assignment;
    int arity = figure->input->domain.arity;
    if (assignment->depth == arity)
        grid_fail(
            sheet->grid, figure->cell->row, figure->cell->column,
            CODE("wrong-indices") "%s has %d level%s of names, so there is no place for %s" ADVICE
                                  "; give each parameter its own columns or sheet, and head any remarks with note",
            assignment->key, arity, plural(arity), selector);
    figure->columns[assignment->depth] = column;
    assignment->selectors[assignment->depth++] = selector;
}

static Figure start_figure(Sheet *sheet, const Entry *cell, const Statement *input) {
    Figure figure = {.input = input, .cell = cell, .left_out = -1};
    figure.assignment =
        (Assignment){.key = input->name, .place = headed_place(sheet->layout.table, cell->row, cell->column)};
    headed_number(sheet->layout.table, cell->row, cell->column, &figure.assignment.value);
    return figure;
}

/* Takes the names in these columns as indices. If they are too many, those of columns with no account are remarks. */
static void add_indices(Sheet *sheet, Figure *figure, Ints columns, int room) {
    int row = figure->cell->row, filled = 0, with_accounts = 0;
    for (int i = 0; i < columns.count; i++)
        if (grid_at(sheet->grid, row, columns.items[i])) {
            filled++;
            with_accounts += sheet->layout.columns[columns.items[i]].accounts > 0;
        }
    bool leave_remarks = filled > room && with_accounts == room && room > 0;
    for (int i = 0; i < columns.count; i++) {
        int column = columns.items[i];
        if (!grid_at(sheet->grid, row, column))
            continue;
        if (leave_remarks && !sheet->layout.columns[column].accounts)
            figure->left_out = column;
        else
            add_index(sheet, figure, headed_name(sheet->layout.table, row, column), column);
    }
}

static void read_headed_value(Sheet *sheet, const Entry *cell) {
    const InputColumn *column = &sheet->layout.columns[cell->column];
    Figure figure = start_figure(sheet, cell, column->key ? column->key : key_of_line(sheet, cell));
    int arity = figure.input->domain.arity;
    bool headed_by_index = column->use == COLUMN_VALUES_OF_ACCOUNT;
    if (headed_by_index && sheet->layout.value_columns == 1 && !sam_select(sheet->list->sam, column->heading, NULL))
        headed_by_index = !sheet->account_columns.count && arity; /* else it is a word such as elasticity */
    add_indices(sheet, &figure, sheet->account_columns, arity - headed_by_index);
    if (column->use == COLUMN_VALUES_OF_ACCOUNT && (headed_by_index || figure.assignment.depth < arity))
        add_index(sheet, &figure, column->heading, -1);
    PUSH(sheet->list->arena, sheet->figures, figure);
}

/* Above the first number, a line with no account and nothing like a number gives units, or goes on with the headings.
 */
static bool continues_headings(const Sheet *sheet, RowCells cells) {
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        ColumnUse use = sheet->layout.columns[cell->column].use;
        if (entry_is_figure(cell) && !entry_is_dash(cell))
            return false;
        if (use == COLUMN_ACCOUNTS && names_accounts(sheet, cell) && !heads_accounts(sheet->list->arena, cell->text))
            return false;
        if (use == COLUMN_KEYS && input_list_key(sheet->list, cell->text))
            return false;
    }
    return !sheet->figures.count;
}

/* An empty cell keeps the default, so a line of nothing but its names is in order. */
static void accept_line_without_value(Sheet *sheet, RowCells cells) {
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        ColumnUse use = sheet->layout.columns[cell->column].use;
        if (cell->kind != ENTRY_TEXT && use != COLUMN_ACCOUNTS)
            continue;
        if (names_accounts(sheet, cell) || (use == COLUMN_KEYS && input_list_key(sheet->list, cell->text)))
            headed_name(sheet->layout.table, cell->row, cell->column);
    }
}

static void read_headed_line(Sheet *sheet, int row) {
    RowCells cells = headed_cells(sheet->layout.table, row);
    if (continues_headings(sheet, cells)) {
        bool has_units = false;
        for (const Entry *cell = cells.first; cell < cells.end; cell++)
            has_units |= column_holds_values(&sheet->layout.columns[cell->column]);
        if (has_units)
            headed_pass_over(sheet->layout.table, row);
        return;
    }
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        if (column_holds_values(&sheet->layout.columns[cell->column]))
            read_headed_value(sheet, cell);
    accept_line_without_value(sheet, cells);
}

static const Entry *last_figure(RowCells cells) {
    for (const Entry *cell = cells.end; cell > cells.first; cell--)
        if (entry_is_figure(cell - 1))
            return cell - 1;
    return NULL;
}

/* With no headings, a line is its key, its accounts, its value and then any remark. */
static void read_bare_line(Sheet *sheet, int row) {
    Headed *table = sheet->layout.table;
    RowCells cells = headed_cells(table, row);
    const Entry *value = last_figure(cells);
    if (!value) {
        for (const Entry *cell = cells.first + 1; cell < cells.end; cell++)
            if (sheet->layout.columns[cell->column].figures && !names_accounts(sheet, cell))
                headed_number(table, row, cell->column, &(double){0}); /* which refuses it */
        if (!sheet->figures.count && cells.end - cells.first == 1 && !names_accounts(sheet, cells.first))
            headed_pass_over(table, row); /* a title */
        return;
    }
    if (value == cells.first && entry_is_dash(value))
        return; /* as in a row of units */
    const InputColumn *column = &sheet->layout.columns[value->column];
    if (names_accounts(sheet, value) && column->codes == column->figures &&
        value->column < table->columns.items[table->columns.count - 1])
        grid_fail(sheet->grid, row, value->column,
                  CODE("unclear-columns") "this may be an account's code or a value" ADVICE
                                          "; head the columns with key, account and value");
    Figure figure = start_figure(sheet, value, key_of_line(sheet, value));
    Ints columns = {0};
    for (const Entry *cell = cells.first; cell < value; cell++) {
        if (cell->column <= sheet->layout.key_column)
            continue;
        if (cell->kind == ENTRY_NUMBER && !sheet->layout.columns[cell->column].accounts)
            grid_fail(
                sheet->grid, row, cell->column,
                CODE("unclear-columns") "the line has two numbers, and this one is no account" ADVICE
                                        "; head the columns, or if a comma has split one number, write it as 1.5");
        PUSH(table->arena, columns, cell->column);
    }
    add_indices(sheet, &figure, columns, figure.input->domain.arity);
    if (!figure.assignment.depth && sheet->layout.key_column < 0 && sheet->figures.count)
        grid_fail(sheet->grid, row, value->column,
                  CODE("incomplete-line") "this line has no account" ADVICE "; add one, or * for every account");
    PUSH(table->arena, sheet->figures, figure);
}

/* An empty cell among a line's accounts is refused where other lines for the key fill it, unless the line has its own
 * key, the empty cells come last, and it comes before those lines, as a default does. */
static void refuse_missing_account(const Sheet *sheet, const Figure *figure, const Figure *fullest, bool is_default) {
    const Assignment *assignment = &figure->assignment;
    if (assignment->depth == fullest->assignment.depth)
        return;
    bool empty_come_last = true;
    for (int k = 0; k < assignment->depth; k++)
        empty_come_last &= figure->columns[k] == fullest->columns[k] || sheet->layout.table->heading_row < 0;
    if (!empty_come_last || !is_default || (!assignment->depth && sheet->layout.key_column < 0))
        grid_fail(sheet->grid, figure->cell->row, figure->cell->column,
                  CODE("incomplete-line") "this line lacks an account that line %d has" ADVICE
                                          "; add it, or * for every account, or remove the line",
                  fullest->cell->row + 1);
}

/* The identities of the assignments that an earlier line has made in more detail. */
static void mark_broader(Sheet *sheet, Names *detailed, Assignment assignment) {
    while (assignment.depth-- > 0)
        names_put(sheet->list->arena, detailed, input_list_identity(sheet->list, &assignment), 0);
}

static void check_accounts(Sheet *sheet) {
    Arena *arena = sheet->list->arena;
    const Figure *figures = sheet->figures.items;
    Names fullest = {0}, detailed = {0};
    for (int i = 0; i < sheet->figures.count; i++) {
        int best = names_get(&fullest, figures[i].assignment.key);
        if (best < 0 || figures[i].assignment.depth > figures[best].assignment.depth)
            names_put(arena, &fullest, figures[i].assignment.key, i);
    }
    for (int i = 0; i < sheet->figures.count; i++) {
        const Assignment *assignment = &figures[i].assignment;
        bool is_default = names_get(&detailed, input_list_identity(sheet->list, assignment)) < 0;
        refuse_missing_account(sheet, &figures[i], &figures[names_get(&fullest, assignment->key)], is_default);
        mark_broader(sheet, &detailed, *assignment);
        if (!assignment->depth && figures[i].input->domain.arity && sheet->account_columns.count &&
            sheet->layout.key_column < 0 && sheet->layout.table->lines.count > 1)
            warning(CODE("incomplete-line") PLACE("%s") ": this line has no account, so it sets %s for all" ADVICE
                                                        "; write * there if that is meant",
                    assignment->place, assignment->key);
    }
}

/* A plain repeat is left to the warning that every file gets. These are signs of an index that was not read. */
static void refuse_telling_repeats(Sheet *sheet) {
    for (int i = 0; i < sheet->figures.count; i++) {
        const Figure *figure = &sheet->figures.items[i];
        const Assignment *assignment = &figure->assignment;
        const Entry *cell = figure->cell;
        int earlier = headed_repeats(sheet->layout.table, cell->row, input_list_identity(sheet->list, assignment));
        if (earlier < 0)
            continue;
        if (!assignment->depth && sheet->layout.key_column < 0)
            grid_fail(sheet->grid, cell->row, cell->column,
                      CODE("given-twice") "%s is set for every account a second time" ADVICE
                                          "; put the accounts' names in the first column",
                      assignment->key);
        if (figure->left_out >= 0)
            grid_fail(sheet->grid, cell->row, figure->left_out,
                      CODE("given-twice") "line %d sets the same element of %s, which has no index for this "
                                          "column" ADVICE "; keep one of the lines",
                      earlier + 1, assignment->key);
    }
}

static void refuse_late_accounts(const Sheet *sheet) {
    for (int i = 0; i < sheet->figures.count; i++) {
        const Figure *figure = &sheet->figures.items[i];
        if (figure->assignment.depth == figure->input->domain.arity)
            continue;
        RowCells cells = headed_cells(sheet->layout.table, figure->cell->row);
        for (const Entry *cell = figure->cell + 1; cell < cells.end; cell++)
            if ((sheet->layout.columns[cell->column].use == COLUMN_LATE_ACCOUNTS ||
                 sheet->layout.table->heading_row < 0) &&
                names_accounts(sheet, cell))
                grid_fail(sheet->grid, cell->row, cell->column,
                          CODE("unclear-columns") "this account comes after its number" ADVICE
                                                  "; head its column with account, or with note if it is no index");
    }
}

static int count_numbers(const Grid *grid) {
    int count = 0;
    for (int k = 0; k < grid->entries.count; k++)
        count += grid->entries.items[k].kind == ENTRY_NUMBER;
    return count;
}

/* A sheet with no key is passed over, unless a slip in a key may be the reason. */
static void set_aside(const Sheet *sheet) {
    const Grid *grid = sheet->grid;
    const Headed *table = sheet->layout.table;
    int numbers = count_numbers(grid);
    if (!numbers)
        return;
    if (input_list_is_near_key(sheet->list, grid->sheet))
        input_list_need_key(sheet->list, grid->sheet, sheet_place(table->arena, grid));
    for (int k = 0; k < grid->entries.count && k < MOST_TITLE_LINES; k++) {
        const Entry *cell = &grid->entries.items[k];
        if (cell->kind == ENTRY_TEXT && !names_accounts(sheet, cell) && input_list_is_near_key(sheet->list, cell->text))
            input_list_need_key(sheet->list, cell->text, headed_place(table, cell->row, cell->column));
    }
    for (int i = 0; !grid->sheet && i < table->columns.count && table->lines.count; i++) {
        const InputColumn *column = &sheet->layout.columns[table->columns.items[i]];
        if (column->use == COLUMN_VALUES_OF_ACCOUNT)
            input_list_need_key(sheet->list, column->heading,
                                headed_place(table, table->heading_row, table->columns.items[i]));
    }
    warning(CODE("cells-not-used") PLACE("%s") ": %d number%s not used, as no key is named" ADVICE
                                               "; head the columns with keys, or name the sheet for one",
            sheet_place(table->arena, grid), numbers, numbers == 1 ? " is" : "s are");
}

static bool has_figures(const InputLayout *layout) {
    for (int i = 0; i < layout->table->columns.count; i++)
        if (layout->columns[layout->table->columns.items[i]].figures)
            return true;
    return false;
}

void input_table_read(InputList *list, const Grid *grid) {
    if (grid->fault)
        headed_take_sheet(list->arena, grid);
    Sheet sheet = {.list = list, .grid = grid, .layout = input_layout_find(list, grid)};
    Headed *table = sheet.layout.table;
    if (!sheet.layout.names_a_key) {
        set_aside(&sheet);
        return;
    }
    if (!sheet.layout.value_columns && !has_figures(&sheet.layout) && !sheet.layout.key)
        return; /* such as a list of the keys and their meanings */
    headed_take_sheet(list->arena, grid);
    for (int i = 0; i < table->columns.count; i++)
        if (sheet.layout.columns[table->columns.items[i]].use == COLUMN_ACCOUNTS)
            PUSH(list->arena, sheet.account_columns, table->columns.items[i]);
    for (int i = 0; i < table->lines.count; i++)
        if (table->heading_row < 0)
            read_bare_line(&sheet, table->lines.items[i]);
        else
            read_headed_line(&sheet, table->lines.items[i]);
    check_accounts(&sheet);
    refuse_telling_repeats(&sheet);
    refuse_late_accounts(&sheet);
    for (int i = 0; i < sheet.figures.count; i++)
        input_list_add(list, sheet.figures.items[i].assignment);
    headed_finish(table);
}
