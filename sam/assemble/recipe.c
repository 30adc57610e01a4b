/* Reads a recipe, and works out which way round each table lies. */
#include "sam/assemble/recipe.h"

#include <string.h>

#include "base/label.h"

static const char MEANINGS[] =
    "imports, exports, margin, margin-domestic, margin-import, margin-export, import-tax, export-tax, sales-tax, "
    "excise-tax, value-added-tax, tax, household, non-profit, enterprise, government, savings, investment, stocks, "
    "world, labour, capital, land, water-resource, factor, depreciation, production-tax, factor-use-tax";

bool line_is_final_use(const NamedLine *line) {
    Family family = role_family(line->role);
    return family == FAMILY_INSTITUTIONS || family == FAMILY_CAPITAL || (family == FAMILY_WORLD && !line->is_imports);
}

static Area read_area(const Yaml *node, const char *what) {
    const char *text = yaml_text(node, what);
    Area area = {0};
    const char *end = scan_cell_reference(text, &area.first_row, &area.first_column);
    area.last_row = area.first_row;
    area.last_column = area.first_column;
    if (end && *end == ':')
        end = scan_cell_reference(end + 1, &area.last_row, &area.last_column);
    if (!end || *end || area.last_row < area.first_row || area.last_column < area.first_column ||
        area.last_column >= MOST_COLUMNS)
        yaml_fail(node, "%s cannot be %s; give the first and last cells of their labels, as in A6:A133", what, text);
    return area;
}

static LabelRanges read_ranges(Arena *arena, const Yaml *table, const char *key) {
    LabelRanges ranges = {.place = yaml_get(table, key)};
    const Yaml *list = yaml_list(arena, ranges.place, key);
    for (int i = 0; i < list->count; i++)
        PUSH(arena, ranges.areas, read_area(list->items[i], key));
    if (ranges.place && !list->count)
        yaml_fail(ranges.place, "%s is empty; give the range of their labels, as in A6:A133", key);
    return ranges;
}

/* How much further the labels reach down than across. */
static int tallness(const LabelRanges *ranges) {
    if (!ranges->place)
        return 0;
    Area box = ranges->areas.items[0];
    for (int i = 1; i < ranges->areas.count; i++) {
        Area area = ranges->areas.items[i];
        box.first_row = area.first_row < box.first_row ? area.first_row : box.first_row;
        box.first_column = area.first_column < box.first_column ? area.first_column : box.first_column;
        box.last_row = area.last_row > box.last_row ? area.last_row : box.last_row;
        box.last_column = area.last_column > box.last_column ? area.last_column : box.last_column;
    }
    return (box.last_row - box.first_row) - (box.last_column - box.first_column);
}

static void orient(RecipeTable *table) {
    int products = tallness(&table->products), industries = tallness(&table->industries);
    if ((products > 0 && industries > 0) || (products < 0 && industries < 0))
        yaml_fail(table->industries.place,
                  "the products and the industries both run %s, so they do not cross; give one as cells of a column "
                  "and the other as cells of a row",
                  products > 0 ? "down" : "across");
    table->products.down = products >= industries;
    table->industries.down = !table->products.down;
}

static void read_position(Arena *arena, const Yaml *key, NamedLine *line) {
    int row, column;
    line->is_column = !strchr("0123456789", key->text[0]);
    const char *cell = text_format(arena, line->is_column ? "%s1" : "A%s", key->text);
    const char *end = scan_cell_reference(cell, &row, &column);
    if (!end || *end || column >= MOST_COLUMNS || (line->is_column && row != 0))
        yaml_fail(key, "%s is no column letter or row number; give one for each line, as in {D: margin} or {7: labour}",
                  key->text);
    line->position = line->is_column ? column : row;
}

static void read_meaning(Arena *arena, const Yaml *node, NamedLine *line) {
    Texts meanings = text_split(arena, MEANINGS, ',');
    const char *text = yaml_text(node, "the meaning of a line");
    int position = label_position(meanings.items, meanings.count, text);
    if (position < 0)
        yaml_fail(node, "a line cannot be %s%s; choose from %s", text,
                  text_suggestion(arena, text, meanings.items, meanings.count), MEANINGS);
    line->meaning = meanings.items[position];
    line->is_imports = text_equal(line->meaning, "imports");
    line->role = role_named(line->meaning);
    if (line->is_imports || text_equal(line->meaning, "exports"))
        line->role = ROLE_WORLD;
    if (line->role == ROLE_INVESTMENT)
        line->role = ROLE_SAVINGS;
    if (line->role == ROLE_DEPRECIATION)
        line->role = ROLE_CAPITAL;
}

static void read_lines(Arena *arena, const char *key, RecipeTable *table) {
    const Yaml *map = yaml_get(table->place, key);
    for (int i = 0; map && i < yaml_map(map, key)->count; i++) {
        NamedLine line = {.place = map->keys[i]};
        read_position(arena, map->keys[i], &line);
        read_meaning(arena, map->items[i], &line);
        const LabelRanges *crossed = table->products.down == line.is_column ? &table->products : &table->industries;
        if (!crossed->place)
            yaml_fail(line.place, "%s %s crosses no labels, as none of this table's run %s; add its %s",
                      line.is_column ? "column" : "row", line.place->text, line.is_column ? "down" : "across",
                      crossed == &table->products ? "products" : "industries");
        PUSH(arena, table->lines, line);
    }
}

static Holding read_holding(const RecipeTable *table) {
    const Yaml *node = yaml_get(table->place, "holds");
    if (!node)
        return HOLDS_LINES_ALONE;
    const char *text = yaml_text(node, "holds");
    if (!label_same(text, "output") && !label_same(text, "use"))
        yaml_fail(node, "holds cannot be %s; give output or use", text);
    if (!table->products.place || !table->industries.place)
        yaml_fail(node, "%s lies where products cross industries; give the ranges of both", text);
    return label_same(text, "output") ? HOLDS_OUTPUT : HOLDS_USE;
}

static const char *optional_text(const Yaml *map, const char *key) {
    const Yaml *node = yaml_get(map, key);
    return node ? yaml_text(node, key) : NULL;
}

static RecipeTable read_table(Arena *arena, const Yaml *node) {
    yaml_map_of(arena, node, "a table", "file, sheet, products, industries, holds, columns, rows");
    RecipeTable table = {.place = node,
                         .file = optional_text(node, "file"),
                         .sheet = optional_text(node, "sheet"),
                         .products = read_ranges(arena, node, "products"),
                         .industries = read_ranges(arena, node, "industries")};
    if (!table.file)
        yaml_fail(node, "this table has no file; add one, as in file: supply.xlsx");
    orient(&table);
    table.holds = read_holding(&table);
    read_lines(arena, "columns", &table);
    read_lines(arena, "rows", &table);
    if (table.holds == HOLDS_LINES_ALONE && !table.lines.count)
        yaml_fail(node, "nothing is taken from this table; add holds, columns or rows");
    return table;
}

Recipe recipe_read(Arena *arena, File file) {
    const Yaml *root = yaml_map_of(arena, yaml_read(arena, file), "a recipe", "tables, title, units");
    Recipe recipe = {.name = file.name,
                     .title = optional_text(root, "title"),
                     .units = optional_text(root, "units"),
                     .symmetric = true};
    const Yaml *tables = yaml_list(arena, yaml_get(root, "tables"), "tables");
    bool has_use = false;
    for (int i = 0; i < tables->count; i++) {
        RecipeTable table = read_table(arena, tables->items[i]);
        if (table.holds == HOLDS_OUTPUT)
            recipe.symmetric = false;
        if (table.holds == HOLDS_USE)
            has_use = true;
        PUSH(arena, recipe.tables, table);
    }
    if (!has_use)
        yaml_fail(root, "no table holds use; list one under tables, with its products, industries and holds: use");
    return recipe;
}
