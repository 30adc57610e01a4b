/* Gives each line of a sheet to what names it first: a place, an exact code, a pattern of labels, any other pattern. */
#include "sam/assemble/locate.h"

#include "base/label.h"
#include "sam/assemble/codes.h"
#include "sam/assemble/end_of.h"
#include "sam/assemble/nace.h"
#include "sam/assemble/years.h"

/* A name may stand this many cells from its code. */
enum { NAME_DISTANCE = 2 };

/* The rows, or the columns, of one table while they are given out. */
typedef struct {
    Arena *arena;
    Table *table;
    bool of_columns;
    int codes;     /* the crossing line that holds their codes, or -1 */
    bool *claimed; /* by position */
} Direction;

static void open_sheet(Arena *arena, Sheet *sheet) {
    const Grid *grid = sheet->grid;
    sheet->taken = NEW(arena, bool, grid->entries.count);
    for (int of_columns = false; of_columns <= true; of_columns++) {
        sheet->lines[of_columns] = line_count(sheet, of_columns);
        sheet->named[of_columns] = NEW(arena, bool, sheet->lines[of_columns]);
    }
    for (int i = 0; i < grid->warnings.count; i++)
        warning("%s", grid->warnings.items[i]);
    if (grid->hidden)
        warning(CODE("hidden-sheet") PLACE("%s") " is hidden" ADVICE "; check that it is not out of date",
                grid_name(grid));
}

static int column_headed(const Table *table, int heading_row, const char *heading) {
    const Grid *grid = table->sheet->grid;
    for (int k = 0; k < grid->entries.count && grid->entries.items[k].row <= heading_row + NAME_DISTANCE; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->row >= heading_row - NAME_DISTANCE && label_same(entry->text, heading))
            return entry->column;
    }
    yaml_fail(table->recipe->place,
              CODE("line-not-found") "%s has no column headed %s" ADVICE "; correct the heading, or the table",
              grid_name(grid), heading);
}

static int row_of_headings(const Table *table, int row_of_codes) {
    const Axis *across = table_axis(table, true);
    return row_of_codes < 0 && across->labels.count ? across->line_of_labels : row_of_codes;
}

/* Of several tables on a sheet, this one runs from its row of headings to where that row is repeated. */
static void set_other_tables_aside(Table *table, int heading_row) {
    const Sheet *sheet = table->sheet;
    const Grid *grid = sheet->grid;
    int first = grid_seek(grid, heading_row, 0), end = grid_seek(grid, heading_row + 1, 0),
        next_heading = sheet->lines[false];
    for (int row = heading_row + 1; row < next_heading; row++) {
        int repeated = 0;
        for (int k = first; k < end; k++) {
            const Entry *heading = &grid->entries.items[k], *entry = grid_at(grid, row, heading->column);
            repeated += entry && heading->kind == ENTRY_TEXT && text_equal(heading->text, entry->text);
        }
        if (2 * repeated > end - first)
            next_heading = row;
    }
    for (int row = 0; row < sheet->lines[false]; row++)
        table->is_foreign[false][row] = row <= heading_row || row >= next_heading;
}

static void set_other_years_aside(Table *table, int heading_row, const char **year) {
    int column = column_headed(table, heading_row, table->recipe->year);
    choose_year_in_column(table->sheet, column, heading_row, year);
    for (int row = 0; row < table->sheet->lines[false]; row++)
        table->is_foreign[false][row] = !text_equal(grid_text(table->sheet->grid, row, column), *year);
}

static void claim(Direction *direction, int position) {
    Sheet *sheet = direction->table->sheet;
    if (position < sheet->lines[direction->of_columns])
        direction->claimed[position] = sheet->named[direction->of_columns][position] = true;
}

static bool is_open(const Direction *direction, int position) {
    return !direction->claimed[position] && !direction->table->is_foreign[direction->of_columns][position];
}

static SheetLine line_at(const Direction *direction, int position) {
    return (SheetLine){.is_column = direction->of_columns, .position = position};
}

static bool name_matches(const Direction *direction, int position, const char *pattern) {
    for (int at = direction->codes - NAME_DISTANCE; at <= direction->codes + NAME_DISTANCE; at++) {
        const Entry *entry = line_entry(direction->table->sheet, line_at(direction, position), at);
        if (entry_has_words(entry) && code_matches(pattern, entry->text))
            return true;
    }
    return false;
}

/* Two choices of one key may have a term in common. */
static bool is_in_other_choice(const Table *table, const NamedLine *line, int position) {
    for (const NamedLine *other = table->lines.items; other != END_OF(table->lines); other++)
        if (other->place == line->place && other->choice != line->choice && other->position == position)
            return true;
    return false;
}

/* A line with no code is known by its name. So is any line, if `by_name`. Returns how many lines it found. */
static int find_line(Direction *direction, NamedLine line, bool by_name) {
    Table *table = direction->table;
    int found = 0;
    for (int position = 0; position < table->sheet->lines[direction->of_columns]; position++) {
        if (!is_open(direction, position) && !is_in_other_choice(table, &line, position))
            continue;
        const char *code = line_text(table->sheet, line_at(direction, position), direction->codes);
        if (code && !by_name ? !code_matches(line.code, code) : !name_matches(direction, position, line.code))
            continue;
        if (found++ && pattern_is_exact(line.code) && line.kind < LINE_TOTAL)
            fail(STATUS_BAD_INPUT,
                 CODE("given-twice") PLACE("%s") " has the code %s, as %s has" ADVICE
                                                 "; keep one, or name it by its place in a recipe",
                 line_place(table->sheet, line_at(direction, position)), line.code,
                 line_name(table->sheet, named_line(&line)));
        line.position = position;
        claim(direction, position);
        PUSH(direction->arena, table->lines, line);
    }
    return found;
}

static void find_lines(Direction *direction, bool exact) {
    const RecipeTable *recipe = direction->table->recipe;
    for (const NamedLine *line = recipe->lines.items; line != END_OF(recipe->lines); line++) {
        bool is_sought =
            line->code && line->is_column == direction->of_columns && pattern_is_exact(line->code) == exact;
        if (is_sought && direction->codes >= 0 && !find_line(direction, *line, false) && !table_has_needs(recipe))
            find_line(direction, *line, true);
    }
}

static bool passes_filter(const Direction *direction, const LabelRanges *ranges, int heading_row, int position) {
    for (int i = 0; ranges->filter && i < ranges->filter->count; i++) {
        if (direction->of_columns)
            yaml_fail(ranges->filter,
                      CODE("bad-recipe") "where picks rows, and these labels head columns" ADVICE "; leave it out");
        int column = column_headed(direction->table, heading_row, ranges->filter->keys[i]->text);
        const char *text = grid_text(direction->table->sheet->grid, position, column);
        if (!label_same(text, yaml_text(ranges->filter->items[i], "where")))
            return false;
    }
    return true;
}

/* A footnote may start as a code does, but has its line to itself. */
static bool has_figures(const Direction *direction, int position) {
    const Sheet *sheet = direction->table->sheet;
    for (int at = 0; at < sheet->lines[!direction->of_columns]; at++)
        if (at != direction->codes && line_entry(sheet, line_at(direction, position), at))
            return true;
    return sheet->is_data_set;
}

static Axis find_labels(Direction *direction, const LabelRanges *ranges, int heading_row) {
    const Sheet *sheet = direction->table->sheet;
    Ints positions = {0};
    for (int position = 0; direction->codes >= 0 && position < sheet->lines[direction->of_columns]; position++) {
        const char *code =
            is_open(direction, position) ? line_text(sheet, line_at(direction, position), direction->codes) : NULL;
        if (!pattern_matching(ranges->codes, code) ||
            (ranges->is_nace && !is_nace(code_without_prefix(ranges->codes, code))))
            continue;
        if (passes_filter(direction, ranges, heading_row, position) && has_figures(direction, position)) {
            PUSH(direction->arena, positions, position);
            claim(direction, position);
        }
    }
    if (!positions.count || positions.count >= MOST_ACCOUNTS)
        fail(STATUS_BAD_INPUT,
             CODE("line-not-found") PLACE("%s") " has %s %s with the codes %s, which %s seeks" ADVICE
                                                "; correct the codes, or the table",
             grid_name(sheet->grid), positions.count ? "too many" : "no", direction->of_columns ? "columns" : "rows",
             text_list(direction->arena, ranges->codes.items, ranges->codes.count, ranges->codes.count),
             yaml_place(direction->arena, ranges->place));
    return axis_of_codes(direction->arena, sheet, ranges, direction->codes, positions);
}

static void give_out(Direction *direction, int heading_row) {
    Table *table = direction->table;
    bool heads_products = table->recipe->products.down != direction->of_columns;
    const LabelRanges *ranges = heads_products ? &table->recipe->products : &table->recipe->industries;
    Axis *axis = heads_products ? &table->products : &table->industries;
    direction->claimed = NEW(direction->arena, bool, table->sheet->lines[direction->of_columns]);
    for (int i = 0; i < axis->labels.count; i++)
        claim(direction, axis->labels.items[i].position);
    for (int i = 0; i < table->recipe->lines.count; i++) {
        const NamedLine *line = &table->recipe->lines.items[i];
        if (!line->code && line->is_column == direction->of_columns) {
            claim(direction, line->position);
            PUSH(direction->arena, table->lines, *line);
        }
    }
    find_lines(direction, true);
    if (ranges->codes.count)
        *axis = find_labels(direction, ranges, heading_row);
    find_lines(direction, false);
}

Table table_locate(Arena *arena, const RecipeTable *recipe, Sheet *sheet, const char **year) {
    if (!sheet->taken)
        open_sheet(arena, sheet);
    Table table = {.recipe = recipe,
                   .sheet = sheet,
                   .products = axis_read(arena, sheet, &recipe->products),
                   .industries = axis_read(arena, sheet, &recipe->industries),
                   .is_foreign = {NEW(arena, bool, sheet->lines[false]), NEW(arena, bool, sheet->lines[true])}};
    Direction columns = {
        .arena = arena, .table = &table, .of_columns = true, .codes = line_of_codes(sheet, recipe, true)};
    Direction rows = {.arena = arena, .table = &table, .codes = line_of_codes(sheet, recipe, false)};
    int heading_row = row_of_headings(&table, columns.codes);
    if (recipe->year)
        set_other_years_aside(&table, heading_row, year);
    else if (heading_row >= 0 && rows.codes >= 0)
        set_other_tables_aside(&table, heading_row);
    if (rows.codes >= 0 && rows.codes < sheet->lines[true])
        table.is_foreign[true][rows.codes] = true;
    give_out(&columns, heading_row);
    give_out(&rows, heading_row);
    return table;
}
