/* Sets the lines of each table against those of its recipe. */
#include "sam/assemble/unread.h"

#include <math.h>

#include "base/number.h"
#include "sam/assemble/end_of.h"

enum { NEARBY_LINES = 6, MOST_SHOWN = 5 };

static bool key_is_found(const Table *table, const Yaml *key) {
    for (int i = 0; i < table->lines.count; i++)
        if (table->lines.items[i].place == key)
            return true;
    return false;
}

/* A layout serves many editions, each of which lacks some of its lines. */
static void tell_of_absent_codes(Arena *arena, const Table *table) {
    const NamedLines *lines = &table->recipe->lines;
    Texts absent = {0};
    for (const NamedLine *line = lines->items; line != END_OF(*lines); line++) {
        bool starts_key = line == lines->items || line[-1].place != line->place;
        if (!starts_key || line->kind == LINE_SKIPPED || key_is_found(table, line->place))
            continue;
        if (!table_has_needs(table->recipe))
            yaml_fail(line->place,
                      CODE("line-not-found") "%s is no %s, and %s has no %s of that code or name" ADVICE
                                             "; correct it, or leave it out",
                      line->place->text, line->is_column ? "column letter" : "row number",
                      grid_name(table->sheet->grid), line->is_column ? "column" : "row");
        if (line_is_booked(line) && !table->recipe->is_imported)
            PUSH(arena, absent, line->code);
    }
    if (absent.count)
        note(CODE("line-without-figures") PLACE("%s") " has no line for %s", grid_name(table->sheet->grid),
             text_list(arena, absent.items, absent.count, absent.count));
}

static bool has_any_entry(const Table *table, const NamedLine *line) {
    const Axis *crossed = axis_crossed(table, line);
    for (int i = 0; i < crossed->labels.count; i++)
        if (axis_entry(crossed, i, line->position))
            return true;
    for (const NamedLine *other = table->lines.items; other != END_OF(table->lines); other++)
        if (other->is_column != line->is_column &&
            entry_is_taken(table->sheet, line_entry(table->sheet, named_line(line), other->position)))
            return true;
    return false;
}

/* An empty line with a heading is there, and merely has no figures. */
static void tell_of_empty_lines(Arena *arena, const Table *table) {
    for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++) {
        if (line->code || line->kind == LINE_SKIPPED || has_any_entry(table, line))
            continue;
        const char *place = table_line_place(table, named_line(line));
        if (*table_line_heading(table, named_line(line), 1))
            note(CODE("line-without-figures") PLACE("%s") " has no figures, so nothing is taken from it as %s", place,
                 line->meaning);
        else
            warning(CODE("line-not-found") PLACE("%s") " is empty, so nothing is taken from it as %s" ADVICE
                                                       "; correct it at %s, or write 'code %s' if that is its code",
                    place, line->meaning, yaml_place(arena, line->place), line->place->text);
    }
}

static bool has_figures(const Axis *crossed, int position) {
    for (int i = 0; i < crossed->labels.count; i++)
        if (entry_number(axis_entry(crossed, i, position)) != 0)
            return true;
    return false;
}

/* Lines before the first label hold headings and codes. */
static void find_unknown_lines(Arena *arena, const Table *table, bool of_columns, Texts *unknown) {
    const Axis *own = table_axis(table, of_columns), *crossed = table_axis(table, !of_columns);
    SheetLine line = {.is_column = of_columns, .position = crossed->line_of_labels + 1};
    for (; own->by_code && line.position < table->sheet->lines[of_columns]; line.position++) {
        if (!table_line_is_free(table, line) || !has_figures(crossed, line.position))
            continue;
        const char *code = line_text(table->sheet, line, own->line_of_labels);
        const char *place =
            code ? text_format(arena, "%s (%s)", line_place(table->sheet, line), code) : table_line_place(table, line);
        if (text_position(unknown->items, unknown->count, place) < 0)
            PUSH(arena, *unknown, place);
    }
}

/* A table's imports, or its exports, on one line of products. */
static double trade_at(const Table *table, bool imports, int position) {
    double sum = 0;
    for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++)
        if (line->role == ROLE_WORLD && line_is_imports(line) == imports && line_crosses_products(table->recipe, line))
            sum += entry_number(table_entry(table, line, position));
    return sum;
}

static double trade_of(const Table *table, bool imports) {
    double total = 0;
    for (int i = 0; i < table->products.labels.count; i++)
        total += trade_at(table, imports, table->products.labels.items[i].position);
    return total;
}

/* A table of home use sums up the imported use in one row. */
static bool is_read_from_another_table(const Tables *tables, bool imports, double trade) {
    static const double SAME_SHARE = 1e-3;
    for (const Table *table = tables->items; table != END_OF(*tables); table++)
        if (fabs(trade_of(table, imports) - trade) < SAME_SHARE * fabs(trade))
            return true;
    return false;
}

/* A figure near the sum over the products is a total. */
static void warn_of_trade(Arena *arena, const Tables *tables, const Table *table, bool imports) {
    static const double BELOW_A_TOTAL = 0.75, NEGLIGIBLE = 1e-6;
    const Labels *labels = &table->products.labels;
    double total = trade_of(table, imports);
    int last = 0;
    for (int i = 0; i < labels->count; i++)
        last = labels->items[i].position > last ? labels->items[i].position : last;
    for (SheetLine line = {.is_column = !table->products.down, .position = last + 1};
         line.position <= last + NEARBY_LINES; line.position++) {
        double trade = table_line_is_free(table, line) ? trade_at(table, imports, line.position) : 0;
        if (fabs(trade) > NEGLIGIBLE * fabs(total) && fabs(trade) < BELOW_A_TOTAL * fabs(total) &&
            !is_read_from_another_table(tables, imports, trade))
            warning(CODE("line-left-out") PLACE("%s") " has %s of %s and is not in the recipe" ADVICE
                                                      "; if it is an adjustment, name it cif-fob, abroad or "
                                                      "visitors, or add it to the products",
                    line_place(table->sheet, line), imports ? "imports" : "exports", number_readable(arena, trade));
    }
}

void tell_of_unread_lines(Arena *arena, const Tables *tables) {
    Texts unknown = {0};
    for (const Table *table = tables->items; table != END_OF(*tables); table++) {
        tell_of_absent_codes(arena, table);
        tell_of_empty_lines(arena, table);
        if (table_has_needs(table->recipe)) {
            find_unknown_lines(arena, table, true, &unknown);
            find_unknown_lines(arena, table, false, &unknown);
        } else if (table->products.labels.count) {
            warn_of_trade(arena, tables, table, true);
            warn_of_trade(arena, tables, table, false);
        }
    }
    for (int i = 0; i < unknown.count && i < MOST_SHOWN; i++)
        warning(CODE("line-left-out") PLACE("%s") " has figures and is not in the layout, so it is left out%s" ADVICE
                                                  "; to take it in, print the layout with " OF_COMMAND("sam-build")
                                                      SETTING("print-layout") " and add it",
                unknown.items[i],
                i == MOST_SHOWN - 1 && unknown.count > MOST_SHOWN
                    ? text_format(arena, ", as are %d more", unknown.count - MOST_SHOWN)
                    : "");
}
