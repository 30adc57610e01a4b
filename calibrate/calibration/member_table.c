/* Reads a table whose names need not be accounts. As nothing is known of them, its layout is told from where its key
 * stands: over a column, or in the corner, the title, or the name of the sheet or file. */
#include "calibrate/calibration/member_table.h"

#include <string.h>

#include "calibrate/calibration/input_members.h"
#include "calibrate/language/roles.h"
#include "table/headed_file.h"

typedef struct {
    InputList *list;
    const Grid *grid;
    Headed *table;
    Ints columns; /* those that hold anything but remarks */
} Sheet;

/* Where one key's names and values stand. */
typedef struct {
    const Statement *key;
    Ints names;     /* the columns of names */
    Ints values;    /* the columns of numbers; none in a set or map */
    bool is_across; /* each column of numbers is headed by a further name */
} Block;

static const char *heading_of(const Sheet *sheet, int column) {
    return headed_heading(sheet->table, column);
}

/* A key that has values: numbers, or in a map names. */
static const Statement *valued_key(const InputList *list, const char *text) {
    const Statement *key = member_key(list, text);
    return key && (key->kind == STATEMENT_INPUT || key->is_map) ? key : NULL;
}

/* Reading. */

static const char *needed_name(const Sheet *sheet, int row, int column) {
    const char *name = headed_name(sheet->table, row, column);
    if (!name)
        grid_fail(sheet->grid, row, column,
                  CODE("incomplete-line") "this line lacks a name here" ADVICE "; fill it in, or remove the line");
    return name;
}

static bool has_any(const Sheet *sheet, int row, Ints columns) {
    for (int i = 0; i < columns.count; i++)
        if (grid_at(sheet->grid, row, columns.items[i]))
            return true;
    return false;
}

/* A remark under the table, or a line that only says the units. */
static bool is_no_line(const Sheet *sheet, const Block *block, int row) {
    RowCells cells = headed_cells(sheet->table, row);
    if (cells.first->kind == ENTRY_TEXT && *cells.first->text == '#')
        return true;
    if (has_any(sheet, row, block->names))
        return false;
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        if (cell->kind != ENTRY_TEXT)
            return false;
    return true;
}

static void read_line(Sheet *sheet, const Block *block, int row) {
    Assignment assignment = {.key = block->key->name, .depth = block->key->domain.arity, .value = 1};
    if (block->values.count && !has_any(sheet, row, block->values)) {
        if (block->key->is_data)
            grid_fail(sheet->grid, row, block->values.items[0],
                      CODE("incomplete-line") "this line has no number for %s" ADVICE
                                              "; add one, even if it is 0, or start a remark with #",
                      assignment.key);
        return;
    }
    for (int k = 0; k < block->names.count; k++)
        assignment.selectors[k] = needed_name(sheet, row, block->names.items[k]);
    if (!block->values.count) {
        assignment.place = headed_place(sheet->table, row, block->names.items[0]);
        input_list_add(sheet->list, assignment);
    }
    for (int i = 0; i < block->values.count; i++) {
        int column = block->values.items[i];
        if (!headed_number(sheet->table, row, column, &assignment.value))
            continue;
        if (block->is_across)
            assignment.selectors[block->names.count] = needed_name(sheet, sheet->table->heading_row, column);
        assignment.place = headed_place(sheet->table, row, column);
        input_list_add(sheet->list, assignment);
    }
}

static void read_block(Sheet *sheet, const Block *block) {
    const Statement *key = block->key;
    int found = block->names.count + (block->is_across ? 1 : 0), first = sheet->list->inputs.count;
    if (found != key->domain.arity || (key->kind == STATEMENT_INPUT && !block->values.count))
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices") PLACE("%s") ": %s needs %d column%s of names%s" ADVICE
                                               "; give it a table of its own, and head any remarks with note",
             sheet_place(sheet->list->arena, sheet->grid), key->name, key->domain.arity, plural(key->domain.arity),
             key->kind == STATEMENT_INPUT ? " and one of numbers" : "");
    for (int i = 0; i < sheet->table->lines.count; i++)
        if (!is_no_line(sheet, block, sheet->table->lines.items[i]))
            read_line(sheet, block, sheet->table->lines.items[i]);
    const char *headings[MOST_INDICES] = {0};
    for (int k = 0; k < block->names.count; k++)
        headings[k] = heading_of(sheet, block->names.items[k]);
    put_members_in_order(sheet->list, first, key, headings);
}

/* The layouts. */

static bool heads_any_index(const Sheet *sheet, const Statement *key, int column) {
    for (int k = 0; k < key->domain.arity; k++)
        if (heads_index(sheet->list, key, k, heading_of(sheet, column)))
            return true;
    return false;
}

static bool holds_text(const Sheet *sheet, int column) {
    int texts = 0, figures = 0;
    for (int i = 0; i < sheet->table->lines.count; i++) {
        const Entry *cell = grid_at(sheet->grid, sheet->table->lines.items[i], column);
        if (cell && entry_is_figure(cell))
            figures++;
        else if (cell)
            texts++;
    }
    return texts > figures;
}

/* Whether the numbers stand first and their names after them, so that a key there is not the corner of a matrix. */
static bool numbers_come_first(const Sheet *sheet) {
    for (int i = 0; i < sheet->columns.count; i++)
        if (holds_text(sheet, sheet->columns.items[i]) != (i > 0))
            return false;
    return sheet->columns.count > 1;
}

/* The input or map that heads a column, other than as a matrix's corner; or NULL. */
static const Statement *key_over(const Sheet *sheet, int column) {
    const char *heading = heading_of(sheet, column);
    if (column == sheet->table->columns.items[0] && !numbers_come_first(sheet))
        return NULL;
    const Statement *key = valued_key(sheet->list, heading);
    if (key)
        return key;
    key = input_list_key(sheet->list, heading);
    return key ? model_key(sheet->list->model, key->name) : NULL;
}

/* A key heads each column of values, and the other columns hold the names. */
static void read_keys_across(Sheet *sheet) {
    Arena *arena = sheet->list->arena;
    for (int i = 0; i < sheet->columns.count; i++) {
        int column = sheet->columns.items[i];
        Block block = {.key = key_over(sheet, column)};
        if (!block.key)
            continue;
        for (int j = 0; j < sheet->columns.count; j++)
            if (!key_over(sheet, sheet->columns.items[j]))
                PUSH(arena, block.names, sheet->columns.items[j]);
        if (block.key->is_map)
            PUSH(arena, block.names, column);
        else
            PUSH(arena, block.values, column);
        read_block(sheet, &block);
    }
}

/* Whether every index has a column, so that the last column holds all the numbers. */
static bool is_long(const Sheet *sheet, const Statement *key) {
    int arity = key->domain.arity;
    if (sheet->columns.count != arity + 1)
        return false;
    int last_name = sheet->columns.items[arity - 1];
    return holds_text(sheet, last_name) || heads_any_index(sheet, key, last_name) ||
           heading_is(sheet->list->arena, heading_of(sheet, sheet->columns.items[arity]), "value, values, val");
}

/* Whether the row taken for headings is already a line of the table. */
static bool lacks_headings(const Sheet *sheet, const Block *block) {
    int row = sheet->table->heading_row;
    if (block->values.count) {
        const Entry *value = grid_at(sheet->grid, row, block->values.items[0]);
        return !block->is_across && value && entry_is_figure(value);
    }
    for (int k = 0; k < block->names.count; k++) {
        const char *heading = heading_of(sheet, block->names.items[k]);
        if (heads_any_index(sheet, block->key, block->names.items[k]) || member_key(sheet->list, heading) ||
            heading_is(sheet->list->arena, heading, "member, members, code, name, account, from"))
            return false;
    }
    return true;
}

/* The whole table is one key's. */
static void read_one_key(Sheet *sheet, const Statement *key) {
    Arena *arena = sheet->list->arena;
    Block block = {.key = key, .is_across = key->kind == STATEMENT_INPUT && !is_long(sheet, key)};
    int names = key->kind == STATEMENT_INPUT ? key->domain.arity - (block.is_across ? 1 : 0) : sheet->columns.count;
    for (int i = 0; i < sheet->columns.count; i++)
        if (i < names)
            PUSH(arena, block.names, sheet->columns.items[i]);
        else
            PUSH(arena, block.values, sheet->columns.items[i]);
    if (lacks_headings(sheet, &block)) {
        int first_line = sheet->table->heading_row;
        sheet->table = headed_open(arena, sheet->grid, -1);
        Ints *lines = &sheet->table->lines;
        for (; lines->items[0] < first_line; lines->items++, lines->count--)
            headed_pass_over(sheet->table, lines->items[0]);
    }
    read_block(sheet, &block);
}

/* Finding the table and its key. */

static bool row_has_key(const InputList *list, RowCells cells) {
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        if (cell->kind == ENTRY_TEXT && valued_key(list, cell->text))
            return true;
    return false;
}

/* The first row of several cells that holds a key, else the first of several cells, else the first. */
static int find_heading_row(const InputList *list, const Headed *whole) {
    int first_wide = -1;
    for (int i = 0; i < whole->lines.count && i < MOST_TITLE_LINES; i++) {
        RowCells cells = headed_cells(whole, whole->lines.items[i]);
        if (cells.end - cells.first < 2)
            continue;
        if (row_has_key(list, cells))
            return whole->lines.items[i];
        if (first_wide < 0)
            first_wide = whole->lines.items[i];
    }
    return first_wide >= 0 ? first_wide : whole->lines.items[0];
}

/* A key stands in a row with a number, and no names of a matrix lie under it. The reader of other inputs takes these.
 */
static bool has_key_on_each_line(InputList *list, const Headed *whole, int row) {
    RowCells cells = headed_cells(whole, row);
    for (int i = 0; whole->lines.items[i] <= row; i++) {
        const Entry *first = headed_cells(whole, whole->lines.items[i]).first;
        if (first->kind == ENTRY_TEXT && heading_is(list->arena, first->text, "key, keys, parameter, parameters"))
            return headed_cells(whole, whole->lines.items[i]).end - first > 1;
        if (i + 1 == whole->lines.count)
            return entry_is_figure(cells.end - 1);
    }
    const Entry *next = &whole->grid->entries.items[grid_seek(whole->grid, row + 1, 0)];
    return entry_is_figure(cells.end - 1) && next->kind == ENTRY_TEXT && input_list_key(list, next->text);
}

/* A heading such as year or source may be a set's name too. */
static bool is_remark(const InputList *list, const char *heading) {
    const Model *model = list->model;
    for (int n = 0; n < model->own_sets.count; n++)
        if (heading_is(list->arena, heading, model->own_sets.items[n]->name))
            return false;
    return heading_is_remark(list->arena, heading) && !member_key(list, heading);
}

static void find_columns(Sheet *sheet) {
    const Headed *table = sheet->table;
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        bool is_empty_corner = i == 0 && valued_key(sheet->list, heading_of(sheet, column));
        for (int line = 0; is_empty_corner && line < table->lines.count; line++)
            is_empty_corner = !grid_at(sheet->grid, table->lines.items[line], column);
        if (!is_empty_corner && !is_remark(sheet->list, heading_of(sheet, column)))
            PUSH(sheet->list->arena, sheet->columns, column);
    }
}

static const char *file_stem(Arena *arena, const char *path) {
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return text_slice(arena, name, strcspn(name, "."));
}

/* The only map whose indices the headings name, as household,region do. */
static const Statement *map_by_headings(const Sheet *sheet) {
    const Model *model = sheet->list->model;
    const Statement *found = NULL;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *map = &model->statements.items[s];
        bool fits = map->is_map && map->domain.arity == sheet->columns.count;
        for (int i = 0; fits && i < sheet->columns.count; i++)
            fits = heads_any_index(sheet, map, sheet->columns.items[i]);
        if (fits && found)
            return NULL;
        found = fits ? map : found;
    }
    return found;
}

/* The key of the whole table, or NULL. */
static const Statement *title_key(const Sheet *sheet) {
    const InputList *list = sheet->list;
    const Grid *grid = sheet->grid;
    const Entry *top = grid->entries.items;
    const char *corner = heading_of(sheet, sheet->table->columns.items[0]);
    const char *titles[] = {corner, top->kind == ENTRY_TEXT && top->row < sheet->table->heading_row ? top->text : NULL,
                            grid->sheet ? grid->sheet : file_stem(list->arena, grid->file)};
    for (int i = 0; i < COUNT_OF(titles); i++) {
        const Statement *key = sheet->columns.count == 1 ? member_key(list, titles[i]) : NULL;
        key = key ? key : valued_key(list, titles[i]);
        if (key)
            return key;
    }
    return map_by_headings(sheet);
}

static bool takes_members(const Model *model) {
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].is_map)
            return true;
    return model->own_sets.count > 0;
}

bool member_table_read(InputList *list, const Grid *grid) {
    if (!takes_members(list->model) || grid->fault || !grid->entries.count)
        return false;
    const Headed *whole = headed_open(list->arena, grid, -1);
    int heading_row = find_heading_row(list, whole);
    if (has_key_on_each_line(list, whole, heading_row))
        return false;
    Sheet sheet = {.list = list, .grid = grid, .table = headed_open(list->arena, grid, heading_row)};
    find_columns(&sheet);
    bool has_member_keys = false, has_other_keys = false;
    for (int i = 0; i < sheet.columns.count; i++) {
        const Statement *key = key_over(&sheet, sheet.columns.items[i]);
        has_member_keys = has_member_keys || (key && member_key(list, key->name));
        has_other_keys = has_other_keys || (key && !member_key(list, key->name));
    }
    const Statement *title = sheet.columns.count && !has_other_keys ? title_key(&sheet) : NULL;
    if (!has_member_keys && !title)
        return false;
    headed_take_sheet(list->arena, grid);
    if (has_member_keys)
        read_keys_across(&sheet);
    else
        read_one_key(&sheet, title);
    headed_finish(sheet.table);
    return true;
}
