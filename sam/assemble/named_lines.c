/* Reads a line's key, which is a place, a range of places or codes, and its meaning, which may have a sign. */
#include "sam/assemble/named_lines.h"

#include <string.h>

#include "base/label.h"
#include "sam/sam.h"

static const char MEANINGS[] =
    "imports, exports, margin, margin-domestic, margin-import, margin-export, import-tax, export-tax, sales-tax, "
    "excise-tax, value-added-tax, tax, household, non-profit, enterprise, government, savings, investment, stocks, "
    "world, labour, capital, land, water-resource, factor, depreciation, production-tax, factor-use-tax, "
    "imported-inputs, competing-imports, output, abroad, visitors, cif-fob, total, gdp, skip";

/* The meanings that are not simply the role of their name. */
static const struct {
    const char *meaning;
    LineKind kind;
    Role role;
} special_meanings[] = {{"imports", LINE_IMPORTS, ROLE_WORLD},
                        {"imported-inputs", LINE_IMPORTED_INPUTS, ROLE_WORLD},
                        {"competing-imports", LINE_COMPETING_IMPORTS, ROLE_WORLD},
                        {"exports", LINE_PAYMENT, ROLE_WORLD},
                        {"investment", LINE_PAYMENT, ROLE_SAVINGS},
                        {"depreciation", LINE_PAYMENT, ROLE_CAPITAL},
                        {"output", LINE_OUTPUT, ROLE_NONE},
                        {"abroad", LINE_ABROAD, ROLE_NONE},
                        {"visitors", LINE_VISITORS, ROLE_NONE},
                        {"cif-fob", LINE_CIF_FOB, ROLE_NONE},
                        {"total", LINE_TOTAL, ROLE_NONE},
                        {"gdp", LINE_GDP, ROLE_NONE},
                        {"skip", LINE_SKIPPED, ROLE_NONE}};

static const char CODE_PREFIX[] = "code ";

bool line_is_imports(const NamedLine *line) {
    return line->role == ROLE_WORLD && line->kind != LINE_PAYMENT;
}

bool line_is_final_use(const NamedLine *line) {
    Family family = role_family(line->role);
    return line->kind == LINE_PAYMENT &&
           (family == FAMILY_INSTITUTIONS || family == FAMILY_CAPITAL || family == FAMILY_WORLD);
}

bool line_is_value_added(const NamedLine *line) {
    return role_is_factor(line->role) || line->role == ROLE_PRODUCTION_TAX || line->role == ROLE_FACTOR_USE_TAX;
}

bool line_is_adjustment(const NamedLine *line) {
    return line->kind >= LINE_ABROAD && line->kind <= LINE_CIF_FOB;
}

bool line_is_booked(const NamedLine *line) {
    return line->kind <= LINE_OUTPUT;
}

static void read_meaning(Arena *arena, const Yaml *node, NamedLine *line) {
    Texts meanings = text_split(arena, MEANINGS, ',');
    const char *text = yaml_text(node, "the meaning of a line");
    if (*text == '-' || *text == '+')
        line->sign = *text++ == '-' ? -1 : 1;
    line->is_turned = line->sign < 0;
    int position = label_position(meanings.items, meanings.count, text);
    if (position < 0)
        yaml_fail(node, CODE("bad-recipe") "a line cannot be %s%s" ADVICE "; choose from %s", text,
                  text_suggestion(arena, text, meanings.items, meanings.count), MEANINGS);
    line->meaning = meanings.items[position];
    line->role = role_named(line->meaning);
    for (int i = 0; i < COUNT_OF(special_meanings); i++)
        if (text_equal(special_meanings[i].meaning, line->meaning)) {
            line->kind = special_meanings[i].kind;
            line->role = special_meanings[i].role;
        }
    if (line->sign && !line_is_booked(line))
        yaml_fail(node, CODE("bad-recipe") "%s takes no sign" ADVICE "; leave it out", line->meaning);
}

/* The position of a column's letters or a row's number, or -1. */
static int position_of(Arena *arena, const char *text, bool is_column) {
    int row, column;
    const char *end = scan_cell_reference(text_format(arena, is_column ? "%s1" : "A%s", text), &row, &column);
    if (!*text || !end || *end || column >= MOST_COLUMNS || (is_column ? row : column) != 0)
        return -1;
    return is_column ? column : row;
}

/* Letters are columns and numbers are rows, under either key. Returns false if the key is no place or range. */
static bool add_places(Arena *arena, NamedLine line, NamedLines *lines) {
    const char *key = line.place->text;
    size_t length = strcspn(key, ":-");
    line.is_column = !strchr("0123456789", key[0]);
    int first = position_of(arena, text_slice(arena, key, length), line.is_column);
    int last = key[length] ? position_of(arena, key + length + 1, line.is_column) : first;
    if (first < 0 || last < 0)
        return false;
    if (last < first || lines->count + last - first >= MOST_ACCOUNTS)
        yaml_fail(line.place,
                  CODE("bad-recipe") "the range %s runs backwards or is too long" ADVICE
                                     "; give its first and last lines, as in 7-9 or D-F",
                  key);
    for (line.position = first; line.position <= last; line.position++)
        PUSH(arena, *lines, line);
    return true;
}

static void add_codes(Arena *arena, NamedLine line, NamedLines *lines) {
    const char *key = line.place->text;
    Texts choices = text_split(arena, key + (text_starts_with(key, CODE_PREFIX) ? strlen(CODE_PREFIX) : 0), '|');
    int before = lines->count;
    line.position = -1;
    line.choices = choices.count;
    for (line.choice = 0; line.choice < choices.count; line.choice++) {
        Texts terms = text_split(arena, choices.items[line.choice], '+');
        line.terms = terms.count;
        for (int t = 0; t < terms.count; t++) {
            line.code = terms.items[t];
            PUSH(arena, *lines, line);
        }
    }
    if (lines->count == before)
        yaml_fail(line.place,
                  CODE("bad-recipe") "'%s' is no column letter, row number or code" ADVICE
                                     "; give one for each line, as in {D: margin} or {7: labour}",
                  key);
}

void named_lines_read(Arena *arena, const Yaml *map, bool are_columns, NamedLines *lines) {
    for (int i = 0; map && i < yaml_map(map, are_columns ? "columns" : "rows")->count; i++) {
        NamedLine line = {.place = map->keys[i], .is_column = are_columns, .choices = 1, .terms = 1};
        read_meaning(arena, map->items[i], &line);
        if (!add_places(arena, line, lines))
            add_codes(arena, line, lines);
    }
}
