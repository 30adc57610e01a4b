/* Collects a line's figures under the final buyers, and tells payments from notes by the words around them. */
#include "sam/assemble/corner.h"

#include <ctype.h>
#include <math.h>

#include "sam/assemble/end_of.h"

/* No tax takes this share of all that final buyers spend, so such figures are their totals. */
static const double MOST_TAX_SHARE = 0.75;
/* Fewer letters, as in n.a., are a mark for no figure. */
enum { LETTERS_OF_A_NOTE = 3, MOST_CELLS_SHOWN = 4 };

static bool same_start(const Axis *a, const Axis *b) {
    return a->sheet == b->sheet && a->down == b->down && a->labels.count && b->labels.count &&
           a->labels.items[0].position == b->labels.items[0].position;
}

/* Whether one table's industries and another's products are two sides of a single use table. Of those stacked on a
 * sheet with the same industries, it is the one that the industries' labels head. */
static bool are_one_use_table(const Tables *tables, const Table *with_industries, const Table *with_products) {
    for (const Table *use = tables->items; use != END_OF(*tables); use++)
        if (use->recipe->holds == HOLDS_USE && same_start(&use->industries, &with_industries->industries) &&
            same_start(&use->products, &with_products->products) &&
            use->industries.line_of_labels == with_industries->industries.line_of_labels)
            return true;
    return false;
}

static bool has_entry(CornerFigures figures, const Entry *entry) {
    for (int i = 0; i < figures.count; i++)
        if (figures.items[i].entry == entry)
            return true;
    return false;
}

static bool is_note(const Entry *entry) {
    int letters = 0;
    for (const char *at = entry_has_words(entry) ? entry->text : ""; *at; at++)
        letters +=
            isalpha((unsigned char)*at) || (unsigned char)*at >= 0xC3; /* the first byte of a letter beyond ASCII */
    return letters >= LETTERS_OF_A_NOTE;
}

/* The first line after the products that come before this one, or the line itself if none do. */
static int start_of_corner(const Table *table, const NamedLine *line) {
    int last = -1;
    for (int i = 0; i < table->products.labels.count; i++) {
        int position = table->products.labels.items[i].position;
        if (position < line->position && position > last)
            last = position;
    }
    return last < 0 ? line->position : last + 1;
}

/* Words on the line itself, between the industries and the figures, make a note of it. So do words on the line just
 * before it, and for value added, which final buyers seldom pay, on any line of the corner before it. A line that has
 * words for the industries too is one of headings. */
static bool has_words_near(const Table *table, const NamedLine *line, CornerFigures figures) {
    const Labels *industries = &table->industries.labels;
    int last_industry = industries->items[industries->count - 1].position, last_buyer = 0;
    for (int i = 0; i < figures.count; i++)
        last_buyer = figures.items[i].buyer->position > last_buyer ? figures.items[i].buyer->position : last_buyer;
    SheetLine near = {.is_column = line->is_column, .position = start_of_corner(table, line)};
    if (!line_is_value_added(line) && near.position < line->position)
        near.position = line->position - 1;
    for (; near.position <= line->position; near.position++) {
        if (is_note(line_entry(table->sheet, near, last_industry)))
            continue;
        for (int at = last_industry + 1; at <= last_buyer; at++)
            if (is_note(line_entry(table->sheet, near, at)))
                return true;
    }
    return false;
}

static bool is_too_large_for_a_tax(const NamedLine *line, CornerFigures figures, double final_use) {
    double sum = 0;
    for (int i = 0; i < figures.count; i++)
        sum += figures.items[i].entry->number;
    return role_is_tax(line->role) && fabs(sum) > MOST_TAX_SHARE * fabs(final_use);
}

static const char *cells_in_words(Arena *arena, CornerFigures figures) {
    Texts cells = {0};
    for (int i = 0; i < figures.count; i++)
        PUSH(arena, cells, cell_reference(arena, figures.items[i].entry->row, figures.items[i].entry->column));
    return text_list(arena, cells.items, cells.count, MOST_CELLS_SHOWN);
}

CornerFigures corner_figures(Arena *arena, const Tables *tables, const Table *table, const NamedLine *line) {
    CornerFigures figures = {0};
    double final_use = 0;
    for (const Table *other = tables->items; other != END_OF(*tables); other++) {
        if (table->recipe->corner == CORNER_NOTES || (other != table && !are_one_use_table(tables, table, other)))
            continue;
        for (const NamedLine *buyer = other->lines.items; buyer != END_OF(other->lines); buyer++) {
            if (buyer->is_column == line->is_column || !line_is_final_use(buyer))
                continue;
            for (int p = 0; p < other->products.labels.count; p++)
                final_use += entry_number(table_entry(other, buyer, other->products.labels.items[p].position));
            const Entry *entry = table_entry(other, buyer, line->position);
            if (entry_number(entry) != 0 && !has_entry(figures, entry))
                PUSH(arena, figures, (CornerFigure){.entry = entry, .buyer = buyer});
        }
    }
    if (!figures.count || !table->industries.labels.count || table->recipe->corner == CORNER_FIGURES)
        return figures;
    const char *place = line_place(table->sheet, named_line(line)), *cells = cells_in_words(arena, figures);
    if (has_words_near(table, line, figures) || is_too_large_for_a_tax(line, figures, final_use)) {
        warning(CODE("corner-in-doubt")
                    PLACE("%s") " (%s) has figures under the final buyers, in %s, that look "
                                "like notes and are left out" ADVICE
                                "; give its table corner: notes to agree, or corner: figures if the buyers pay them",
                place, line->meaning, cells);
        return (CornerFigures){0};
    }
    if (line_is_value_added(line))
        warning(CODE("corner-in-doubt")
                    PLACE("%s") " (%s) has figures under the final buyers, in %s, which are taken as their payments "
                                "and add to GDP" ADVICE
                                "; give its table corner: figures to agree, or corner: notes to leave them out",
                place, line->meaning, cells);
    return figures;
}
