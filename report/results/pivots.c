/* Sets out the lines of a table side by side, or its years. */
#include "report/results/pivots.h"

/* The listings of one table follow each other. */
typedef struct {
    const Listing *items;
    int count;
} Lines;

static Table *lines_side_by_side(const Listings *listings, Lines lines, int k) {
    Arena *arena = listings->report->arena;
    Case column = listings->cases.items[k];
    const char *name = listings->report->outcomes.items[column.outcome].name;
    Table *table = table_new(arena, column.group ? text_format(arena, "%s, of which %s", name, column.group) : name,
                             listing_unit(listings, lines.items));
    bool has_one_unit = true;
    for (int l = 0; l < lines.count; l++) {
        table_add_column(table, (Column){.heading = lines.items[l].title, .format = lines.items[l].format});
        has_one_unit = has_one_unit && unit_equal(lines.items[l].unit, lines.items->unit);
    }
    for (int i = 0; i < lines.items->items.count; i++) {
        Row *row = table_add_row(table, lines.items->items.items[i].label, NULL);
        for (int l = 0; l < lines.count; l++)
            row->entries[l] = (TableEntry){.value = lines.items[l].items.items[i].figures[k]};
    }
    if (has_one_unit)
        table_even_digits(table, 0, lines.count);
    else
        table->unit = NULL;
    return table;
}

static void add_across_section(Document *document, const Listings *listings, Lines lines) {
    const Statement *source = lines.items->source;
    const char *title = table_title(source);
    if (listings->year != NO_YEAR)
        title = text_format(document->arena, "%s, %d", title, listings->year);
    Section *section = document_add_section(document, source->name, title);
    for (int k = 0; k < listings->cases.count; k++)
        section_add(
            section,
            (Block){.kind = BLOCK_TABLE, .detail = source->detail, .table = lines_side_by_side(listings, lines, k)});
}

static Table *years_side_by_side(const Report *report, const Listing *listing, const Outcome *outcome) {
    Arena *arena = report->arena;
    Unit unit = {.show = SHOW_LEVEL,
                 .money = listing->unit.money,
                 .percent = listing->unit.percent && listing->unit.show != SHOW_PERCENT};
    const char *title = listing->title ? text_format(arena, "%s: %s", outcome->name, listing->title) : outcome->name;
    Table *table = table_new(arena, title, unit_words(arena, unit, NULL, report->instance->sam));
    for (int y = 0; y < outcome->years.count; y++)
        table_add_column(
            table, (Column){.heading = text_format(arena, "%d", report->years.first + y), .format = unit_format(unit)});
    for (int i = 0; i < listing->items.count; i++) {
        const Item *item = &listing->items.items[i];
        Row *row = table_add_row(table, item->label, NULL);
        for (int y = 0; y < outcome->years.count; y++) {
            double level = item_level(report->instance, item, outcome->years.items[y]);
            row->entries[y] = (TableEntry){.value = unit_denoised(unit, report->instance, 0, level)};
        }
    }
    table_even_digits(table, 0, outcome->years.count);
    return table;
}

/* These are too wide for the text, where the setting `year` picks one column of them. */
static void add_yearly_section(Document *document, const Report *report, Lines lines) {
    const Statement *source = lines.items->source;
    Section *section = document_add_section(document, text_format(document->arena, "%s by year", source->name),
                                            text_format(document->arena, "%s, by year", table_title(source)));
    for (int l = 0; l < lines.count; l++)
        for (int s = 0; s < report->outcomes.count; s++) {
            const Outcome *outcome = &report->outcomes.items[s];
            if (outcome->years.count && outcome_has_figures(report, outcome))
                section_add(section, (Block){.kind = BLOCK_TABLE,
                                             .detail = true,
                                             .table = years_side_by_side(report, &lines.items[l], outcome)});
        }
}

static Lines lines_from(const Listings *listings, int first) {
    Lines lines = {.items = &listings->all.items[first]};
    while (first + lines.count < listings->all.count && lines.items[lines.count].source == lines.items->source)
        lines.count++;
    return lines;
}

void add_pivot_sections(Document *document, const Listings *listings) {
    for (int t = 0; listings->cases.count && t < listings->all.count; t += lines_from(listings, t).count)
        if (listings->all.items[t].source->across)
            add_across_section(document, listings, lines_from(listings, t));
    for (int t = 0; listings->report->years.count && t < listings->all.count; t += lines_from(listings, t).count)
        if (listings->all.items[t].source->yearly)
            add_yearly_section(document, listings->report, lines_from(listings, t));
}
