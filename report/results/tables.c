/* Makes a table of each listing, a chart of those that ask for one, and a chart of each scenario's parts. */
#include "report/results/tables.h"

enum { MOST_BARS = 72, MOST_GROUPS = 20, MOST_GROUPS_IN_ORDER = 30 };

static const char *scenario_name(const Listings *listings, int k) {
    return listings->report->outcomes.items[listings->cases.items[k].outcome].name;
}

static const char *base_heading(const Listings *listings) {
    if (listings->year == NO_YEAR)
        return "Base level";
    bool is_baseline = listings->cases.items[0].outcome == 0;
    return is_baseline ? text_format(listings->report->arena, "Level in %s", listings->against) : "Baseline level";
}

static Table *table_of(const Listings *listings, const Listing *listing) {
    Arena *arena = listings->report->arena;
    Table *table = table_new(arena, listing->title, listing_unit(listings, listing));
    int first = listing->unit.from_zero ? 0 : 1;
    Format base_format = {.percent = listing->unit.percent && listing->unit.show != SHOW_PERCENT};
    if (first)
        table_add_column(table, (Column){.heading = base_heading(listings), .format = base_format, .muted = true});
    for (int k = 0; k < listings->cases.count; k++) {
        const char *group = listings->cases.items[k].group;
        Column column = {.heading = scenario_name(listings, k), .format = listing->format};
        if (group) {
            column.subheading = text_format(arena, "of which %s", group);
            column.format.is_change = true;
        }
        table_add_column(table, column);
    }
    for (int i = 0; i < listing->items.count; i++) {
        const Item *item = &listing->items.items[i];
        TableEntry *entries = table_add_row(table, item->label, NULL)->entries;
        entries[0] = (TableEntry){.value = item->base};
        for (int k = 0; k < listings->cases.count; k++)
            entries[first + k] = (TableEntry){.value = item->figures[k]};
    }
    if (first)
        table_even_digits(table, 0, 1);
    return table;
}

static Chart *add_chart(Section *section, const Listings *listings, const Listing *listing, const char *title) {
    Chart *chart = section_add_chart(section, CHART_BARS, title, listing_unit(listings, listing));
    chart->format = listing->format;
    chart->points = listing->items.count;
    chart->labels = NEW(section->arena, const char *, chart->points);
    for (int i = 0; i < chart->points; i++)
        chart->labels[i] = listing->items.items[i].label;
    return chart;
}

static void add_series(Arena *arena, Chart *chart, const Listing *listing, int k, Series series) {
    series.values = NEW(arena, double, chart->points);
    for (int i = 0; i < chart->points; i++)
        series.values[i] = listing->items.items[i].figures[k];
    for (int i = 0; i < chart->points; i++) {
        FigureRange range = listing->items.items[i].ranges[k];
        if (range.is_known && !series.ranges)
            series.ranges = NEW(arena, FigureRange, chart->points);
        if (range.is_known)
            series.ranges[i] = range;
    }
    PUSH(arena, chart->series, series);
}

/* Members in the model's own order, such as households by income, are kept whole for longer than ranked ones. */
static void fit_chart(Arena *arena, Chart *chart, const Listing *listing) {
    int all = chart->points, most = MOST_BARS / chart->series.count;
    if (!listing->source->ranked && all <= MOST_GROUPS_IN_ORDER && all <= 2 * most)
        return;
    chart_keep_extremes(arena, chart, most < MOST_GROUPS ? most : MOST_GROUPS);
    if (chart->points < all)
        chart->note = text_format(arena, "%s%sThe chart has the %d highest and lowest of %d.",
                                  chart->note ? chart->note : "", chart->note ? " " : "", chart->points, all);
}

static void add_scenario_chart(Section *section, const Listings *listings, const Listing *listing) {
    Chart *chart = add_chart(section, listings, listing, listing->title);
    for (int k = 0; k < listings->cases.count; k++) {
        Case column = listings->cases.items[k];
        if (column.group)
            continue;
        if (chart->series.count == CHART_COLOURS) {
            chart->note = text_format(section->arena, "The first %d scenarios are drawn.", CHART_COLOURS);
            break;
        }
        add_series(section->arena, chart, listing, k,
                   (Series){.name = scenario_name(listings, k), .colour = column.outcome});
    }
    fit_chart(section->arena, chart, listing);
}

static void add_charts_of_parts(Section *section, const Listings *listings, const Listing *listing) {
    for (int whole = 0; whole + 1 < listings->cases.count; whole++) {
        const Case *cases = listings->cases.items + whole;
        if (cases[0].group || !cases[1].group)
            continue;
        const char *title = text_format(section->arena, "%s, by group of shocks", scenario_name(listings, whole));
        Chart *chart = add_chart(section, listings, listing, title);
        for (int g = 0; whole + g < listings->cases.count && (!g || cases[g].group); g++)
            add_series(section->arena, chart, listing, whole + g,
                       (Series){.name = g ? cases[g].group : "all together", .colour = cases->outcome + g});
    }
}

static const char *source_title(Arena *arena, const Statement *source) {
    if (source->kind != STATEMENT_TABLE && *source->description)
        return text_format(arena, "%s: %s", source->name, source->description);
    return table_title(source);
}

void add_baseline_section(Document *document, const Listings *baseline) {
    Arena *arena = document->arena;
    const char *title = text_format(arena, "The baseline, from %s to %d", baseline->against, baseline->year);
    Section *section = document_add_section(document, "Baseline", title);
    for (int t = 0; t < baseline->all.count; t++) {
        const Listing *listing = &baseline->all.items[t];
        Table *table = table_of(baseline, listing);
        table->title = source_title(arena, listing->source);
        if (listing->title)
            table->title = text_format(arena, "%s: %s", table->title, listing->title);
        table->columns.items[table->columns.count - 1].heading = text_format(arena, "By %d", baseline->year);
        bool is_brief = !listing->detail && !listing->title;
        if (is_brief || listing->charted)
            section_add(section, (Block){.kind = BLOCK_TABLE, .detail = !is_brief, .table = table});
    }
}

void add_table_sections(Document *document, const Listings *listings) {
    Section *section = NULL;
    for (int t = 0; listings->cases.count && t < listings->all.count; t++) {
        const Listing *listing = &listings->all.items[t];
        const Statement *source = listing->source;
        if (source->across)
            continue; /* pivots.c sets it out */
        if (!section || source != listing[-1].source) {
            const char *title = source_title(document->arena, source);
            if (listings->year != NO_YEAR)
                title = text_format(document->arena, "%s, %d", title, listings->year);
            section = document_add_section(document, source->name, title);
        }
        if (listing->charted)
            add_scenario_chart(section, listings, listing);
        section_add(section,
                    (Block){.kind = BLOCK_TABLE, .detail = listing->detail, .table = table_of(listings, listing)});
        if (listing->charted && !listing->title && listing->unit.show != SHOW_LEVEL)
            add_charts_of_parts(section, listings, listing);
    }
}
