/* Reads a table's lines, settling the choices that a key such as "P7 | P7_B0 + P7_D0" offers. */
#include "sam/assemble/table.h"

#include "sam/assemble/end_of.h"

const Axis *table_axis(const Table *table, bool of_columns) {
    return table->products.down == of_columns ? &table->industries : &table->products;
}

const Axis *axis_crossed(const Table *table, const NamedLine *line) {
    return table_axis(table, !line->is_column);
}

SheetLine named_line(const NamedLine *line) {
    return (SheetLine){.is_column = line->is_column, .position = line->position};
}

/* The first choice with a figure for each of its terms, or else the first with most figures. With no figure at all it
 * is the first with any entry, so that one that is withheld is met. */
static int choice_that_counts(const Table *table, const NamedLine *key, int crossing) {
    int best = -1, most = 0;
    for (int choice = 0; choice < key->choices; choice++) {
        int figures = 0, terms = 1;
        bool has_entry = false;
        for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++)
            if (line->place == key->place && line->choice == choice) {
                const Entry *entry = line_entry(table->sheet, named_line(line), crossing);
                figures += entry_number(entry) != 0;
                has_entry = has_entry || entry;
                terms = line->terms;
            }
        if (figures >= terms)
            return choice;
        if (figures > most || (best < 0 && has_entry)) {
            best = choice;
            most = figures;
        }
    }
    return best;
}

const Entry *table_entry(const Table *table, const NamedLine *line, int crossing) {
    if (line->choices > 1 && choice_that_counts(table, line, crossing) != line->choice)
        return NULL;
    return line_entry(table->sheet, named_line(line), crossing);
}

bool table_line_is_free(const Table *table, SheetLine line) {
    return line.position >= 0 && line.position < table->sheet->lines[line.is_column] &&
           !table->is_foreign[line.is_column][line.position] && !table->sheet->named[line.is_column][line.position];
}

const char *table_line_heading(const Table *table, SheetLine line, int most_cells) {
    const Labels *crossed = &table_axis(table, !line.is_column)->labels;
    return crossed->count ? line_heading(table->sheet, line, crossed->items[0].position, most_cells) : "";
}

const char *table_line_place(const Table *table, SheetLine line) {
    const char *heading = table->sheet->is_data_set ? "" : table_line_heading(table, line, 1);
    const char *place = line_place(table->sheet, line);
    return *heading ? text_format(table->sheet->grid->arena, "%s (%s)", place, heading) : place;
}
