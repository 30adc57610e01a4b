/* Works out an item in every year of every scenario, and sets the series out as lines and as tables. */
#include "report/results/paths.h"

#include <math.h>

enum { MOST_PATHS = 12 };

Chart *add_chart_over_years(Section *section, Years years, const char *title, const char *unit) {
    double *positions = NEW(section->arena, double, years.count);
    for (int y = 0; y < years.count; y++)
        positions[y] = years.first + y;
    Chart *chart = section_add_chart(section, CHART_LINES, title, unit);
    chart->points = years.count;
    chart->positions = positions;
    chart->axis = "Year";
    return chart;
}

const char *path_unit(const Listings *listings, const Listing *listing) {
    Unit unit = listing->unit;
    if (unit.from_zero)
        unit = (Unit){.show = SHOW_CHANGE, .money = unit.money};
    return unit_words(listings->report->arena, unit, "the baseline", listings->report->instance->sam);
}

/* An item's series, of which a year that was not solved is NaN. */
typedef struct {
    const char *title, *unit;
    Format format;
    VECTOR(Series) series;
    bool detail; /* its table is left out of the text */
} Paths;

static Series *add_series(const Report *report, Paths *paths, int outcome) {
    Series series = {.name = report->outcomes.items[outcome].name,
                     .colour = outcome,
                     .values = NEW(report->arena, double, report->years.count)};
    for (int y = 0; y < report->years.count; y++)
        series.values[y] = NAN;
    PUSH(report->arena, paths->series, series);
    return &paths->series.items[paths->series.count - 1];
}

/* By year, or NULL if no variant is solved. */
static FigureRange *ranges_of(const Listings *listings, const Listing *listing, const Item *item, Variants variants,
                              const double *central) {
    const Report *report = listings->report;
    FigureRange *ranges = NULL;
    for (const Variant *variant = variants.items; variant && variant < variants.items + variants.count; variant++)
        for (int y = 0; y < variant->solutions.count; y++) {
            ranges = ranges ? ranges : NEW(report->arena, FigureRange, report->years.count);
            range_take_in(
                &ranges[y], central[y],
                item_figure(listings, listing, item, variant->solutions.items[y], variant->references.items[y]));
        }
    return ranges;
}

static Paths deviations_of(const Listings *listings, const Listing *listing, const Item *item) {
    const Report *report = listings->report;
    Solutions baseline = report->outcomes.items[0].years;
    Paths paths = {.title = item->label, .unit = path_unit(listings, listing), .format = unit_format(listing->unit)};
    for (int s = 1; s < report->outcomes.count; s++) {
        Solutions years = report->outcomes.items[s].years;
        if (!years.count || !outcome_has_figures(report, &report->outcomes.items[s]))
            continue;
        Series *series = add_series(report, &paths, s);
        for (int y = 0; y < years.count; y++)
            series->values[y] = item_figure(listings, listing, item, years.items[y], baseline.items[y]);
        series->ranges = ranges_of(listings, listing, item, report->outcomes.items[s].variants, series->values);
    }
    return paths;
}

static Paths levels_of(const Listings *listings, const Listing *listing, const Item *item) {
    const Report *report = listings->report;
    Unit unit = {.show = SHOW_LEVEL,
                 .money = listing->unit.money,
                 .percent = listing->unit.percent && listing->unit.show != SHOW_PERCENT};
    Paths paths = {.title = item->label,
                   .unit = unit_words(report->arena, unit, NULL, report->instance->sam),
                   .format = unit_format(unit)};
    for (int s = 0; s < report->outcomes.count; s++) {
        Solutions years = report->outcomes.items[s].years;
        if (!years.count || !outcome_has_figures(report, &report->outcomes.items[s]))
            continue;
        Series *series = add_series(report, &paths, s);
        for (int y = 0; y < years.count; y++)
            series->values[y] =
                unit_denoised(unit, report->instance, 0, item_level(report->instance, item, years.items[y]));
    }
    return paths;
}

static Table *table_of(Arena *arena, const Paths *paths, Years years) {
    Table *table = table_new(arena, paths->title, paths->unit);
    for (int s = 0; s < paths->series.count; s++)
        table_add_column(table, (Column){.heading = paths->series.items[s].name, .format = paths->format});
    for (int y = 0; y < years.count; y++) {
        Row *row = table_add_row(table, text_format(arena, "%d", years.first + y), NULL);
        for (int s = 0; s < paths->series.count; s++)
            row->entries[s] = (TableEntry){.value = paths->series.items[s].values[y]};
    }
    return table;
}

static void add_paths(Section *section, const Paths *paths, Years years) {
    Table *table = table_of(section->arena, paths, years);
    Format format = table_even_digits(table, 0, paths->series.count);
    if (years.count > 1) {
        Chart *chart = add_chart_over_years(section, years, paths->title, paths->unit);
        chart->format = format;
        for (int s = 0; s < paths->series.count && s < CHART_COLOURS; s++)
            PUSH(section->arena, chart->series, paths->series.items[s]);
        if (paths->series.count > CHART_COLOURS)
            chart->note = text_format(section->arena, "The first %d are drawn.", CHART_COLOURS);
    }
    section_add(section, (Block){.kind = BLOCK_TABLE, .detail = paths->detail, .table = table});
}

/* Returns how many items were left out for want of room. */
static int add_each_path(Section *section, const Listings *listings, bool as_levels) {
    const Report *report = listings->report;
    int count = 0;
    for (int t = 0; t < listings->all.count; t++) {
        const Listing *listing = &listings->all.items[t];
        for (int i = 0; i < listing->items.count; i++) {
            const Item *item = &listing->items.items[i];
            bool is_level = listing->unit.show == SHOW_LEVEL && !listing->unit.from_zero;
            if ((!item->headline && !report->patterns.count) || ++count > MOST_PATHS || (is_level && !as_levels))
                continue;
            Paths paths = as_levels ? levels_of(listings, listing, item) : deviations_of(listings, listing, item);
            paths.detail = as_levels && count > 1 && !is_level && paths.series.count > 1 && !report->patterns.count;
            if (paths.series.count)
                add_paths(section, &paths, report->years);
        }
    }
    return count > MOST_PATHS ? count - MOST_PATHS : 0;
}

static void add_path_section(Document *document, const Listings *listings, const char *name, const char *title,
                             bool as_levels) {
    Section *section = document_add_section(document, name, title);
    int left_out = add_each_path(section, listings, as_levels);
    if (!section->blocks.count)
        document->sections.count--;
    else if (left_out)
        section_add_text(section, TONE_NOTE,
                         text_format(document->arena, "These are the first %d of %d. The CSV report has them all.",
                                     MOST_PATHS, MOST_PATHS + left_out));
}

void add_path_sections(Document *document, const Listings *listings) {
    add_path_section(document, listings, "Deviations", "Deviations from the baseline, year by year", false);
    add_path_section(document, listings, "Levels", "Levels, year by year", true);
}
