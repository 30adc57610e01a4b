/* Tables of a sensitivity study's statistics, and a sweep's points as tables and lines. */
#include "report/results/spread.h"

#include "report/results/paths.h"
#include "report/results/sample.h"

/* The items of a listing that the draws kept. */
typedef struct {
    const Listing *listing;
    const char *title, *unit;
    VECTOR(const Item *) items;
    VECTOR(double *) figures; /* by item, then by draw */
} Kept;

static Kept kept_of(const Sample *sample, const Listings *listings, const Listing *listing) {
    Arena *arena = sample->arena;
    const char *table = table_title(listing->source);
    Kept kept = {.listing = listing,
                 .title = listing->title ? text_format(arena, "%s: %s", table, listing->title) : table,
                 .unit = listing_unit(listings, listing)};
    for (int i = 0; i < listing->items.count; i++) {
        double *figures = sample_figures(sample, listing, &listing->items.items[i]);
        if (figures) {
            PUSH(arena, kept.items, &listing->items.items[i]);
            PUSH(arena, kept.figures, figures);
        }
    }
    return kept;
}

static void add_statistics(Section *section, const Sample *sample, const Kept *kept) {
    enum { MEAN, LOW, HIGH, DEVIATION, SAME_SIGN, DRIVER, COLUMNS };
    Format format = unit_format(kept->listing->unit);
    const Column columns[COLUMNS] = {[MEAN] = {.heading = "Mean", .format = format},
                                     [LOW] = {.heading = "95% from", .format = format},
                                     [HIGH] = {.heading = "95% to", .format = format},
                                     [DEVIATION] = {.heading = "Std. dev.", .format = {.percent = format.percent}},
                                     [SAME_SIGN] = {.heading = "Same sign", .format = {.percent = true}},
                                     [DRIVER] = {.heading = "Most explained by", .words = true}};
    Table *table = table_new(section->arena, kept->title, kept->unit);
    for (int k = 0; k < COLUMNS; k++)
        table_add_column(table, columns[k]);
    for (int i = 0; i < kept->items.count; i++) {
        Statistics found = sample_statistics(sample, kept->figures.items[i]);
        const double values[COLUMNS] = {[MEAN] = found.mean,
                                        [LOW] = found.low,
                                        [HIGH] = found.high,
                                        [DEVIATION] = found.deviation,
                                        [SAME_SIGN] = found.same_sign};
        Row *row = table_add_row(table, kept->items.items[i]->label, values);
        row->entries[DRIVER].text = found.driver ? found.driver : "";
    }
    table_even_digits(table, MEAN, DEVIATION - MEAN + 1);
    for (int k = MEAN; format.percent && k <= DEVIATION; k++) /* a spread is often far smaller than its mean */
        table->columns.items[k].format.decimals++;
    section_add_table(section, table);
}

/* The headlines among lines, or all of them; of too many members, those that end highest and lowest. */
static void choose_series(Arena *arena, Chart *chart, const Kept *kept) {
    int count = kept->items.count, headlines = 0;
    for (int i = 0; i < count; i++)
        headlines += kept->items.items[i]->headline;
    const char **labels = NEW(arena, const char *, count);
    Series reach = {.values = NEW(arena, double, count)};
    for (int i = 0; i < count; i++) {
        labels[i] = kept->items.items[i]->label;
        reach.values[i] = kept->figures.items[i][chart->points - 1] - kept->figures.items[i][0];
    }
    Chart chosen = {.points = count, .labels = labels, .series = {.items = &reach, .count = 1}};
    if (!headlines)
        chart_keep_extremes(arena, &chosen, CHART_COLOURS);
    for (int i = 0, next = 0; i < count; i++) {
        const Item *item = kept->items.items[i];
        bool is_chosen = next < chosen.points && chosen.labels[next] == item->label;
        next += is_chosen;
        if (is_chosen && (!headlines || item->headline))
            PUSH(arena, chart->series,
                 (Series){.name = item->label, .colour = chart->series.count, .values = kept->figures.items[i]});
    }
    if (chosen.points < count)
        chart->note = text_format(arena, "The chart has the %d that rise and fall most, of %d.", chosen.points, count);
}

static void add_sweep(Section *section, const Sample *sample, const Kept *kept) {
    Arena *arena = section->arena;
    const Draws *draws = sample->draws;
    Table *table = table_new(arena, kept->title, kept->unit);
    double *positions = NEW(arena, double, draws->count);
    for (int d = 0; d < draws->count; d++) {
        positions[d] = draws->draws[d].numbers[0];
        table_add_column(table, (Column){.heading = text_format(arena, "%g", positions[d]),
                                         .format = unit_format(kept->listing->unit)});
    }
    for (int i = 0; i < kept->items.count; i++)
        table_add_row(table, kept->items.items[i]->label, kept->figures.items[i]);
    Chart *chart = section_add_chart(section, CHART_LINES, kept->title, kept->unit);
    chart->format = table_even_digits(table, 0, draws->count);
    chart->points = draws->count;
    chart->positions = positions;
    chart->axis = text_format(arena, "Amount applied to %s", draws->amounts.items[0]);
    choose_series(arena, chart, kept);
    section_add_table(section, table);
}

/* The mean of a headline in each year, between the ends of its interval. */
static void add_band(Section *section, const Listings *listings, Sample sample, const Listing *listing,
                     const Item *item) {
    enum { MEAN, HIGH, LOW, LINES };
    static const char *const names[LINES] = {[MEAN] = "Mean", [HIGH] = "95% to", [LOW] = "95% from"};
    static const int PALE_BLUE = 4;
    Arena *arena = section->arena;
    Chart *chart = add_chart_over_years(section, listings->report->years, item->label, path_unit(listings, listing));
    for (int k = 0; k < LINES; k++)
        PUSH(arena, chart->series,
             (Series){
                 .name = names[k], .colour = k == MEAN ? 0 : PALE_BLUE, .values = NEW(arena, double, chart->points)});
    for (sample.year = 0; sample.year < chart->points; sample.year++) {
        Statistics found = sample_statistics(&sample, sample_figures(&sample, listing, item));
        chart->series.items[MEAN].values[sample.year] = found.mean;
        chart->series.items[HIGH].values[sample.year] = found.high;
        chart->series.items[LOW].values[sample.year] = found.low;
    }
    chart->format = format_fitting(arena, unit_format(listing->unit),
                                   (Doubles){.items = chart->series.items[HIGH].values, .count = chart->points});
}

void add_spread_section(Document *document, const Listings *listings, const Outcome *outcome) {
    Arena *arena = document->arena;
    const Draws *draws = outcome->draws;
    Sample sample = sample_new(listings->report, draws);
    bool is_sweep = draws->design == DESIGN_SWEEP;
    const char *amounts = text_list(arena, draws->amounts.items, draws->amounts.count, 6);
    const char *title = is_sweep ? text_format(arena, "%s: sweep of %s", outcome->name, amounts)
                                 : text_format(arena, "%s: sensitivity", outcome->name);
    Section *section = document_add_section(document, outcome->name, title);
    int failed = draws->count - sample.solved;
    const char *method = is_sweep
                             ? text_format(arena, "Each column is an amount applied to %s", amounts)
                             : text_format(arena, "Varying %s by the %s method", amounts, design_names[draws->design]);
    section_add_text(
        section, TONE_NOTE,
        text_format(arena, "%s: %d %s, %d failed.", method, draws->count, is_sweep ? "points" : "draws", failed));
    for (int t = 0; t < listings->all.count; t++) {
        Kept kept = kept_of(&sample, listings, &listings->all.items[t]);
        if (kept.items.count && is_sweep)
            add_sweep(section, &sample, &kept);
        else if (kept.items.count)
            add_statistics(section, &sample, &kept);
        for (int i = 0; draws->years > 1 && !is_sweep && i < kept.items.count; i++)
            if (kept.items.items[i]->headline)
                add_band(section, listings, sample, kept.listing, kept.items.items[i]);
    }
}
