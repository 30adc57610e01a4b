/* Reads a recipe, and works out which way round each table lies. */
#include "sam/assemble/recipe.h"

#include "base/label.h"

bool table_has_needs(const RecipeTable *table) {
    return table->needs[false].count || table->needs[true].count;
}

bool line_crosses_products(const RecipeTable *table, const NamedLine *line) {
    return table->products.down == line->is_column;
}

static const char *optional_text(const Yaml *map, const char *key) {
    const Yaml *node = yaml_get(map, key);
    return node ? yaml_text(node, key) : NULL;
}

static Texts read_texts(Arena *arena, const Yaml *map, const char *key) {
    const Yaml *list = yaml_list(arena, yaml_get(map, key), key);
    Texts texts = {0};
    for (int i = 0; i < list->count; i++)
        PUSH(arena, texts, yaml_text(list->items[i], key));
    return texts;
}

/* The position of a key's value among the choices, which are given as "a, b, c". It is -1 if the key is absent. */
static int read_choice(Arena *arena, const Yaml *map, const char *key, const char *list) {
    const char *text = optional_text(map, key);
    if (!text)
        return -1;
    Texts choices = text_split(arena, list, ',');
    int position = label_position(choices.items, choices.count, text);
    if (position < 0)
        yaml_fail(yaml_get(map, key), CODE("bad-recipe") "%s cannot be %s" ADVICE "; give %s", key, text,
                  text_equal(key, "holds") ? "output or use, or imported-use" : list);
    return position;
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
        yaml_fail(node,
                  CODE("bad-recipe") "%s cannot be %s" ADVICE "; give the first and last cells of their labels, as in "
                                     "A6:A133, or their codes, as in {codes: CPA_*}",
                  what, text);
    return area;
}

static int tallness(const LabelRanges *ranges) {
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

static void read_codes(Arena *arena, const char *key, LabelRanges *ranges) {
    const Yaml *map = yaml_map_of(arena, ranges->place, key, "codes, run, where, classification");
    ranges->codes = read_texts(arena, map, "codes");
    ranges->filter = yaml_get(map, "where") ? yaml_map(yaml_get(map, "where"), "where") : NULL;
    ranges->is_nace = read_choice(arena, map, "classification", "nace") == 0;
    int run = read_choice(arena, map, "run", "down, across");
    if (run >= 0)
        ranges->tallness = run == 0 ? 1 : -1;
}

static LabelRanges read_ranges(Arena *arena, const Yaml *table, const char *key) {
    LabelRanges ranges = {.place = yaml_get(table, key)};
    if (!ranges.place)
        return ranges;
    if (ranges.place->kind == YAML_MAP) {
        read_codes(arena, key, &ranges);
    } else {
        const Yaml *list = yaml_list(arena, ranges.place, key);
        for (int i = 0; i < list->count; i++)
            PUSH(arena, ranges.areas, read_area(list->items[i], key));
    }
    if (!ranges.areas.count && !ranges.codes.count)
        yaml_fail(ranges.place,
                  CODE("bad-recipe") "%s is empty" ADVICE "; give the range of their labels, as in A6:A133", key);
    if (ranges.areas.count)
        ranges.tallness = tallness(&ranges);
    return ranges;
}

static void orient(RecipeTable *table) {
    int products = table->products.tallness, industries = table->industries.tallness;
    if ((products > 0 && industries > 0) || (products < 0 && industries < 0))
        yaml_fail(table->industries.place,
                  CODE("bad-recipe") "the products and the industries both run %s, so they do not cross" ADVICE
                                     "; give one as cells of a column and the other as cells of a row",
                  products > 0 ? "down" : "across");
    table->products.down = products >= industries;
    table->industries.down = !table->products.down;
}

/* A c.i.f./f.o.b. adjustment that crosses the products is a part of their imports. */
static void check_line(const RecipeTable *table, NamedLine *line) {
    const char *side = line->is_column ? "column" : "row";
    bool crosses_products = line_crosses_products(table, line);
    if (line->kind == LINE_CIF_FOB && crosses_products) {
        line->kind = LINE_IMPORTS;
        line->role = ROLE_WORLD;
    }
    if (line_is_adjustment(line) && (crosses_products || !table->products.place))
        yaml_fail(line->place,
                  CODE("bad-recipe") "%s %s does not run beside this table's products, as %s must" ADVICE
                                     "; name a buyer, or imports",
                  side, line->place->text, line->meaning);
    if (line_is_booked(line) && !(crosses_products ? table->products.place : table->industries.place))
        yaml_fail(line->place,
                  CODE("bad-recipe") "%s %s crosses no labels, as none of this table's run %s" ADVICE "; add its %s",
                  side, line->place->text, line->is_column ? "down" : "across",
                  crosses_products ? "products" : "industries");
}

static void read_holding(Arena *arena, RecipeTable *table) {
    enum { OUTPUT, USE, IMPORTED_USE };
    int holds = read_choice(arena, table->place, "holds", "output, use, imported-use");
    table->is_imported = holds == IMPORTED_USE;
    bool is_final_use_alone = table->is_imported && table->products.place && !table->industries.place;
    if (holds < 0 || is_final_use_alone)
        table->holds = HOLDS_LINES_ALONE;
    else if (table->products.place && table->industries.place)
        table->holds = holds == OUTPUT ? HOLDS_OUTPUT : HOLDS_USE;
    else
        yaml_fail(yaml_get(table->place, "holds"),
                  CODE("bad-recipe") "%s lies where products cross industries" ADVICE "; give the ranges of both",
                  optional_text(table->place, "holds"));
}

static RecipeTable read_table(Arena *arena, const Yaml *node) {
    yaml_map_of(arena, node, "a table",
                "file, sheet, products, industries, holds, columns, rows, name, needs, headings, year, corner");
    RecipeTable table = {.place = node,
                         .name = yaml_get(node, "name") ? optional_text(node, "name") : "table",
                         .file = optional_text(node, "file"),
                         .sheet = optional_text(node, "sheet"),
                         .headings = yaml_get(node, "headings"),
                         .year = optional_text(node, "year"),
                         .products = read_ranges(arena, node, "products"),
                         .industries = read_ranges(arena, node, "industries"),
                         .corner = (Corner)(1 + read_choice(arena, node, "corner", "figures, notes"))};
    if (yaml_get(node, "needs")) {
        const Yaml *needs = yaml_map_of(arena, yaml_get(node, "needs"), "needs", "rows, columns");
        table.needs[false] = read_texts(arena, needs, "rows");
        table.needs[true] = read_texts(arena, needs, "columns");
    }
    orient(&table);
    read_holding(arena, &table);
    named_lines_read(arena, yaml_get(node, "columns"), true, &table.lines);
    named_lines_read(arena, yaml_get(node, "rows"), false, &table.lines);
    for (int i = 0; i < table.lines.count; i++)
        check_line(&table, &table.lines.items[i]);
    if (table.holds == HOLDS_LINES_ALONE && !table.lines.count)
        yaml_fail(node, CODE("bad-recipe") "nothing is taken from this table" ADVICE "; add holds, columns or rows");
    return table;
}

static bool any_table_holds(const Recipe *recipe, Holding holds) {
    for (int t = 0; t < recipe->tables.count; t++)
        if (recipe->tables.items[t].holds == holds)
            return true;
    return false;
}

/* A line of output stands in for a make matrix. Beside one, or across the industries, it is a total to check. */
static void settle_output(Recipe *recipe) {
    bool has_make_matrix = any_table_holds(recipe, HOLDS_OUTPUT);
    recipe->symmetric = !has_make_matrix;
    for (int t = 0; t < recipe->tables.count; t++) {
        RecipeTable *table = &recipe->tables.items[t];
        for (int i = 0; i < table->lines.count; i++) {
            NamedLine *line = &table->lines.items[i];
            if (line->kind == LINE_OUTPUT && (has_make_matrix || !line_crosses_products(table, line)))
                line->kind = LINE_TOTAL;
            if (line->kind == LINE_OUTPUT)
                recipe->symmetric = false;
        }
    }
}

static void read_published(Arena *arena, const Yaml *map, Recipe *recipe) {
    static const char ITEMS[] = "output, imports, exports, gdp"; /* in the order of PublishedItem */
    Texts items = text_split(arena, ITEMS, ',');
    yaml_map_of(arena, map, "published", ITEMS);
    for (int i = 0; i < PUBLISHED_ITEMS; i++)
        recipe->published[i] = yaml_get(map, items.items[i]);
}

Recipe recipe_read(Arena *arena, File file) {
    const Yaml *root = yaml_map_of(arena, yaml_read(arena, file), "a recipe",
                                   "tables, title, units, published, spread, zeros, data-sets");
    const Yaml *spread = yaml_get(root, "spread"), *data_sets = yaml_get(root, "data-sets");
    Recipe recipe = {.name = file.name,
                     .title = optional_text(root, "title"),
                     .units = optional_text(root, "units"),
                     .reads_data_sets = data_sets && yaml_boolean(data_sets, "data-sets"),
                     .zeros = read_texts(arena, root, "zeros")};
    if (spread)
        recipe.spreading = yaml_boolean(spread, "spread") ? SPREAD_ALL : SPREAD_NONE;
    if (yaml_get(root, "published"))
        read_published(arena, yaml_get(root, "published"), &recipe);
    const Yaml *tables = yaml_list(arena, yaml_get(root, "tables"), "tables");
    for (int i = 0; i < tables->count; i++)
        PUSH(arena, recipe.tables, read_table(arena, tables->items[i]));
    if (!any_table_holds(&recipe, HOLDS_USE))
        yaml_fail(root, CODE("bad-recipe") "no table holds use" ADVICE
                                           "; list one under tables, with its products, industries and holds: use");
    settle_output(&recipe);
    return recipe;
}
