/* Matches codes with patterns, and finds the line of a sheet on which most of a table's codes stand. */
#include "sam/assemble/codes.h"

#include <ctype.h>
#include <string.h>

#include "sam/assemble/end_of.h"

static int upper(char character) {
    return toupper((unsigned char)character);
}

/* The end of the pattern's next item if that matches the character, else NULL. */
static const char *after_match(const char *pattern, char character) {
    bool is_range = pattern[0] == '[' && pattern[1] && pattern[2] == '-' && pattern[3] && pattern[4] == ']';
    if (is_range)
        return upper(character) >= upper(pattern[1]) && upper(character) <= upper(pattern[3])
                   ? pattern + strlen("[0-9]")
                   : NULL;
    return *pattern == '?' || upper(*pattern) == upper(character) ? pattern + 1 : NULL;
}

bool code_matches(const char *pattern, const char *code) {
    const char *after_star = NULL, *retry = NULL;
    while (*code) {
        const char *next = after_match(pattern, *code);
        if (*pattern == '*') {
            after_star = ++pattern;
            retry = code;
        } else if (next) {
            pattern = next;
            code++;
        } else if (after_star) {
            pattern = after_star;
            code = ++retry;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

bool pattern_is_exact(const char *pattern) {
    return !strpbrk(pattern, "*?[");
}

const char *pattern_matching(Texts patterns, const char *code) {
    for (int i = 0; code && i < patterns.count; i++)
        if (code_matches(patterns.items[i], code))
            return patterns.items[i];
    return NULL;
}

/* By row, or by column, how many texts match a pattern. Numbers count only where asked, as data look like codes. */
static int *matches_by_line(Arena *arena, const Sheet *sheet, Texts patterns, bool in_rows, bool with_numbers) {
    const Grid *grid = sheet->grid;
    int *matches = NEW(arena, int, line_count(sheet, !in_rows));
    for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries); entry++) {
        const char *text = with_numbers ? grid_text(grid, entry->row, entry->column) : entry->text;
        if ((with_numbers || entry->kind == ENTRY_TEXT) && pattern_matching(patterns, text))
            matches[in_rows ? entry->row : entry->column]++;
    }
    return matches;
}

static bool one_line_has_all(const Grid *grid, Texts needs, bool in_rows) {
    const Sheet sheet = {.grid = grid};
    Arena *scratch = arena_new(grid->arena);
    int lines = line_count(&sheet, !in_rows), *met = NEW(scratch, int, lines), most = 0;
    for (int n = 0; n < needs.count && most == n; n++) {
        const int *matches = matches_by_line(scratch, &sheet, text_split(scratch, needs.items[n], '|'), in_rows, false);
        for (int line = 0; line < lines; line++)
            if (matches[line] && met[line]++ == n)
                most = n + 1;
    }
    arena_free(scratch);
    return most == needs.count;
}

bool grid_has_needs(const Grid *grid, const RecipeTable *table) {
    if (grid->fault || !grid->entries.count)
        return false;
    return (!table->needs[true].count || one_line_has_all(grid, table->needs[true], true)) &&
           (!table->needs[false].count || one_line_has_all(grid, table->needs[false], false));
}

static int lines_with_match(const Grid *grid, const char *need, bool in_rows) {
    const Sheet sheet = {.grid = grid};
    const int *matches = matches_by_line(grid->arena, &sheet, text_split(grid->arena, need, '|'), in_rows, false);
    int count = 0;
    for (int line = line_count(&sheet, !in_rows) - 1; line >= 0; line--)
        count += matches[line] > 0;
    return count;
}

bool code_heads_row_and_column(const Grid *grid, const char *need) {
    return lines_with_match(grid, need, true) > 1 && lines_with_match(grid, need, false) > 1;
}

static int start_of(const LabelRanges *ranges, bool is_row) {
    return is_row ? ranges->areas.items[0].first_row : ranges->areas.items[0].first_column;
}

/* Codes come before the labels that they cross, and of two lines with as many, the nearer counts.
 * Where all the codes are numbers, so are the data after them, and the first line with many counts. */
static int fullest_line(const Sheet *sheet, Texts patterns, bool in_rows, const LabelRanges *crossed) {
    int lines = line_count(sheet, !in_rows), best = -1;
    bool has_bound = crossed->areas.count > 0;
    if (has_bound && start_of(crossed, in_rows) < lines)
        lines = start_of(crossed, in_rows);
    for (int with_numbers = false; with_numbers <= true && best < 0; with_numbers++) {
        const int *matches = matches_by_line(sheet->grid->arena, sheet, patterns, in_rows, with_numbers);
        for (int line = 0; line < lines; line++)
            if (matches[line] && (best < 0 || matches[line] + has_bound > matches[best]))
                best = line;
        for (int line = 0; with_numbers && !has_bound && line < best; line++)
            if (2 * matches[line] >= matches[best])
                best = line;
    }
    return best;
}

int line_of_codes(const Sheet *sheet, const RecipeTable *table, bool of_columns) {
    Arena *arena = sheet->grid->arena;
    bool heads_products = table->products.down != of_columns, has_codes = false;
    const LabelRanges *own = heads_products ? &table->products : &table->industries;
    Texts patterns = {0};
    for (int i = 0; i < own->codes.count; i++)
        PUSH(arena, patterns, own->codes.items[i]);
    for (int i = 0; i < table->lines.count; i++) {
        const NamedLine *line = &table->lines.items[i];
        has_codes = has_codes || (line->code && line->is_column == of_columns);
        if (line->code && line->is_column == of_columns && (line->kind != LINE_SKIPPED || pattern_is_exact(line->code)))
            PUSH(arena, patterns, line->code);
    }
    if (!has_codes && !patterns.count)
        return -1;
    if (table->headings) {
        int row, column;
        const char *end = scan_cell_reference(yaml_text(table->headings, "headings"), &row, &column);
        if (!end || *end)
            yaml_fail(table->headings,
                      CODE("bad-recipe") "headings cannot be %s" ADVICE
                                         "; give the cell where the row of codes meets the column of codes, as in A6",
                      table->headings->text);
        return of_columns ? row : column;
    }
    if (sheet->is_data_set)
        return 0;
    if (own->areas.count)
        return start_of(own, of_columns);
    return fullest_line(sheet, patterns, of_columns, heads_products ? &table->industries : &table->products);
}
