/* Reads a table of accounts and their target totals into the keys totals, rows and columns of a constraints file. */
#include "balance/target_table.h"

#include <math.h>

#include "base/number.h"
#include "table/headed_file.h"
#include "table/read.h"

typedef enum { TARGET_TOTAL, TARGET_ROW, TARGET_COLUMN, TARGET_SIDES } TargetSide;

static const char *const SIDE_KEYS[TARGET_SIDES] = {"totals", "rows", "columns"};
static const char *const SIDE_HEADINGS[TARGET_SIDES] = {
    "total, totals, target, targets, target total, control total, value, both",
    "row, rows, row total*, row target*, row sum*, receipts, receives",
    "column, columns, col, column total*, col total*, column target*, column sum*, payments, pays"};
static const char ACCOUNT_HEADINGS[] = "account*, code";

enum { VALUE, STDERR, LEAST, MOST, PARTS };

static const char *const PART_KEYS[PARTS] = {"value", "stderr", "min", "max"};
static const char *const PART_HEADINGS[PARTS] = {[STDERR] =
                                                     "stderr, standard error, std. error, std error, se, s.e., sd",
                                                 [LEAST] = "min, minimum, lower, lower bound",
                                                 [MOST] = "max, maximum, upper, upper bound"};

typedef struct {
    VECTOR(const Yaml *) keys, items;
} MapBuilder;

typedef struct {
    Headed *table;
    int accounts, side_names;               /* columns, or -1 */
    int values[TARGET_SIDES], parts[PARTS]; /* likewise; a value's column is by its side */
    MapBuilder targets[TARGET_SIDES];
} TargetTable;

static Yaml *new_node(const Headed *table, YamlKind kind, int row, int column) {
    Yaml node = {.kind = kind, .file = sheet_place(table->arena, table->grid), .line = row + 1, .column = column + 1};
    return COPY(table->arena, &node, 1);
}

static const Yaml *text_node(const Headed *table, const char *text, int row, int column) {
    Yaml *node = new_node(table, YAML_TEXT, row, column);
    node->text = text;
    return node;
}

static void put(const Headed *table, MapBuilder *map, const char *key, const Yaml *value, int key_column) {
    PUSH(table->arena, map->keys, text_node(table, key, value->line - 1, key_column));
    PUSH(table->arena, map->items, value);
}

static const Yaml *map_node(const Headed *table, MapBuilder map, int row, int column) {
    Yaml *node = new_node(table, YAML_MAP, row, column);
    node->keys = map.keys.items;
    node->items = map.items.items;
    node->count = map.items.count;
    return node;
}

/* A dash is refused: it may mean no target, and a target of 0 would empty the account. */
static void put_number(Headed *table, MapBuilder *target, const char *key, int row, int column) {
    const Entry *cell = grid_at(table->grid, row, column);
    if (cell && entry_is_dash(cell))
        grid_fail(table->grid, row, column,
                  CODE("doubtful-dash") "a dash may mean 0 or no target" ADVICE "; write 0, or empty the cell");
    double value;
    if (!headed_number(table, row, column, &value))
        return;
    Buffer text = buffer_new(table->arena);
    if (isinf(value))
        buffer_text(&text, value > 0 ? "inf" : "-inf");
    else
        buffer_number(&text, value);
    put(table, target, key, text_node(table, text.text, row, column), column);
}

static void add_target(TargetTable *reader, TargetSide side, int row, int value_column) {
    Headed *table = reader->table;
    MapBuilder target = {0};
    for (int part = 0; part < PARTS; part++)
        put_number(table, &target, PART_KEYS[part], row, part == VALUE ? value_column : reader->parts[part]);
    if (!target.items.count)
        return;
    const char *name = headed_name(table, row, reader->accounts);
    if (!name)
        grid_fail(table->grid, row, reader->accounts,
                  CODE("incomplete-line") "this line has a target and no account" ADVICE
                                          "; add it, or remove the line");
    for (TargetSide covered = TARGET_ROW; covered < TARGET_SIDES; covered++) {
        if (side != covered && side != TARGET_TOTAL)
            continue;
        int earlier = headed_repeats(table, row, text_format(table->arena, "%d%s", covered, name));
        if (earlier >= 0)
            grid_fail(table->grid, row, reader->accounts,
                      CODE("given-twice") "%s already has this target on line %d" ADVICE "; keep one", name,
                      earlier + 1);
    }
    put(table, &reader->targets[side], name, map_node(table, target, row, reader->accounts), reader->accounts);
}

static TargetSide side_of_line(TargetTable *reader, int row) {
    const char *word = headed_name(reader->table, row, reader->side_names);
    for (TargetSide side = 0; word && side < TARGET_SIDES; side++)
        if (heading_is(reader->table->arena, word, SIDE_HEADINGS[side]))
            return side;
    if (word)
        grid_fail(reader->table->grid, row, reader->side_names,
                  CODE("unknown-choice") "%s is no side" ADVICE "; write row, column or both", word);
    return TARGET_TOTAL;
}

static void read_line(TargetTable *reader, int row) {
    const Grid *grid = reader->table->grid;
    bool has_side_target = false;
    for (TargetSide side = TARGET_ROW; side < TARGET_SIDES; side++)
        if (grid_at(grid, row, reader->values[side])) {
            add_target(reader, side, row, reader->values[side]);
            has_side_target = true;
        }
    if (!has_side_target || grid_at(grid, row, reader->values[TARGET_TOTAL]))
        add_target(reader, side_of_line(reader, row), row, reader->values[TARGET_TOTAL]);
    RowCells cells = headed_cells(reader->table, row);
    if (reader->table->heading_row >= 0 && cells.end - cells.first > 1)
        headed_name(reader->table, row, reader->accounts); /* an account with no target is free */
}

static bool same_target(const Yaml *a, const Yaml *b) {
    for (int part = 0; part < PARTS; part++) {
        const Yaml *in_a = yaml_get(a, PART_KEYS[part]), *in_b = yaml_get(b, PART_KEYS[part]);
        if (!in_a != !in_b || (in_a && !text_equal(in_a->text, in_b->text)))
            return false;
    }
    return true;
}

/* If every row's target is its column's too, they are totals, and the accounts with none must still balance. */
static void join_equal_sides(TargetTable *reader) {
    MapBuilder *rows = &reader->targets[TARGET_ROW], *columns = &reader->targets[TARGET_COLUMN];
    if (rows->items.count != columns->items.count)
        return;
    Names column_numbers = {0};
    for (int i = 0; i < columns->items.count; i++)
        names_put(reader->table->arena, &column_numbers, columns->keys.items[i]->text, i);
    for (int i = 0; i < rows->items.count; i++) {
        int same = names_get(&column_numbers, rows->keys.items[i]->text);
        if (same < 0 || !same_target(rows->items.items[i], columns->items.items[same]))
            return;
    }
    for (int i = 0; i < rows->items.count; i++)
        put(reader->table, &reader->targets[TARGET_TOTAL], rows->keys.items[i]->text, rows->items.items[i],
            reader->accounts);
    *rows = *columns = (MapBuilder){0};
}

/* Under the first row that heads a target. NULL if there is none. */
static Headed *find_headings(Arena *arena, const Grid *sheet) {
    const char *any = text_format(arena, "%s, %s, %s, %s, %s", SIDE_HEADINGS[TARGET_TOTAL], SIDE_HEADINGS[TARGET_ROW],
                                  SIDE_HEADINGS[TARGET_COLUMN], PART_HEADINGS[LEAST], PART_HEADINGS[MOST]);
    Headed *table = headed_find(arena, sheet, (const char *const[]){ACCOUNT_HEADINGS, any, NULL});
    if (table)
        return table;
    table = headed_open(arena, sheet, -1);
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        RowCells cells = headed_cells(table, row);
        bool has_heading = false;
        for (const Entry *cell = cells.first; cell < cells.end; cell++) {
            if (entry_is_figure(cell))
                return NULL; /* the lines have begun, and row or total may be an account's name */
            has_heading |= cell->column > table->columns.items[0] && heading_is(arena, cell->text, any);
        }
        if (has_heading)
            return headed_open(arena, sheet, row);
    }
    return NULL;
}

/* Two columns with no headings are accounts and their totals. */
static bool is_bare_list(const Headed *table) {
    if (table->columns.count != 2)
        return false;
    for (int i = 0; i < table->lines.count; i++) {
        const Entry *total = grid_at(table->grid, table->lines.items[i], table->columns.items[1]);
        if (total)
            return entry_is_figure(total);
    }
    return false;
}

static bool is_taken(const TargetTable *reader, int column) {
    bool taken = column == reader->side_names;
    for (int side = 0; side < TARGET_SIDES; side++)
        taken |= column == reader->values[side];
    for (int part = STDERR; part < PARTS; part++)
        taken |= column == reader->parts[part];
    return taken;
}

static TargetTable find_columns(Headed *table) {
    TargetTable reader = {.table = table, .side_names = headed_column(table, "side")};
    for (int side = 0; side < TARGET_SIDES; side++)
        reader.values[side] = headed_column(table, SIDE_HEADINGS[side]);
    for (int part = STDERR; part < PARTS; part++)
        reader.parts[part] = headed_column(table, PART_HEADINGS[part]);
    if (table->heading_row < 0)
        reader.values[TARGET_TOTAL] = table->columns.items[1];
    reader.accounts = headed_column(table, "code");
    if (reader.accounts < 0)
        reader.accounts = headed_column(table, "account, accounts, account code");
    for (int i = 0; reader.accounts < 0 && i < table->columns.count; i++) {
        int column = table->columns.items[i];
        if (!is_taken(&reader, column) && !heading_is_remark(table->arena, headed_heading(table, column)))
            reader.accounts = column;
    }
    return reader;
}

/* A SAM has headings such as row and total too, but its other headings are the names of its lines. */
static bool holds_matrix(const Headed *table) {
    enum { ENOUGH = 3 };
    Names headings = {0};
    RowCells cells = headed_cells(table, table->heading_row);
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        if (cell->text)
            names_put(table->arena, &headings, cell->text, 0);
    int shared = 0;
    for (int i = 0; i < table->lines.count; i++) {
        const char *name = headed_cells(table, table->lines.items[i]).first->text;
        shared += name && names_get(&headings, name) >= 0;
    }
    return shared >= ENOUGH;
}

static _Noreturn void fail_for_headings(const char *place) {
    fail(STATUS_BAD_INPUT,
         CODE("no-headings") PLACE("%s") " is no table of targets" ADVICE
                                         "; head its columns account and total, or account, row and column",
         place);
}

static const Yaml *constraints_from_sheet(Arena *arena, const Grid *sheet) {
    const char *place = sheet_place(arena, sheet);
    Headed *table = find_headings(arena, sheet);
    if (!table && !is_bare_list(table = headed_open(arena, sheet, -1)))
        fail_for_headings(place);
    TargetTable reader = find_columns(table);
    if (reader.accounts < 0)
        fail_for_headings(place);
    for (int i = 0; i < table->lines.count; i++)
        read_line(&reader, table->lines.items[i]);
    headed_finish(table);
    join_equal_sides(&reader);
    MapBuilder root = {0};
    for (int side = 0; side < TARGET_SIDES; side++)
        if (reader.targets[side].items.count)
            put(table, &root, SIDE_KEYS[side], map_node(table, reader.targets[side], 0, 0), 0);
    if (!root.items.count)
        warning(CODE("nothing-in-file") PLACE("%s") " gives no target, so it changes nothing", place);
    if (reader.targets[TARGET_ROW].items.count || reader.targets[TARGET_COLUMN].items.count)
        warning(CODE("rectangular-targets")
                    PLACE("%s") " gives rows and columns their own targets, so receipts need not equal payments" ADVICE
                                "; to balance a SAM, give each account one total",
                place);
    return map_node(table, root, 0, 0);
}

const Yaml *constraints_read(Arena *arena, File file) {
    enum { NO_TARGETS, BARE_LIST, HEADED_TARGETS };
    if (!file_is_table(arena, &file))
        return yaml_read(arena, file);
    Grids sheets = headed_sheets(arena, file, HOLDS_NUMBERS);
    if (!sheets.count)
        return NULL;
    int *fits = NEW(arena, int, sheets.count);
    for (int i = 0; i < sheets.count; i++) {
        const Headed *table = find_headings(arena, sheets.items[i]);
        if (!table)
            fits[i] = is_bare_list(headed_open(arena, sheets.items[i], -1)) ? BARE_LIST : NO_TARGETS;
        else if (!holds_matrix(table))
            fits[i] = HEADED_TARGETS;
    }
    const Grid *sheet = headed_choose_sheet(arena, sheets, fits);
    if (!sheet)
        fail_for_headings(file.name);
    return constraints_from_sheet(arena, sheet);
}
