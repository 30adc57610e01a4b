/* Each of these is one figure, with a series for each scenario, set out as a chart and as a table. */
#include "report/poverty/changes.h"

#include <math.h>

enum { MOST_BARS = 20 };

static const Format PERCENT_CHANGE = {.decimals = 2, .is_change = true, .percent = true};
static const Format POINTS_CHANGE = {.decimals = 2, .is_change = true};

static double *add_series(Arena *arena, Chart *figure, const PovertyCase *scenario) {
    Series series = {
        .name = scenario->scenario, .colour = scenario->outcome, .values = NEW(arena, double, figure->points)};
    for (int point = 0; point < figure->points; point++)
        series.values[point] = NAN;
    PUSH(arena, figure->series, series);
    return series.values;
}

static void add_figure_table(Section *section, const Chart *figure, bool is_detail) {
    Table *table = table_new(section->arena, figure->title, figure->unit);
    for (int s = 0; s < figure->series.count; s++)
        table_add_column(table, (Column){.heading = figure->series.items[s].name, .format = figure->format});
    for (int point = 0; point < figure->points; point++) {
        Row *row = table_add_row(table, figure->labels[point], NULL);
        for (int s = 0; s < figure->series.count; s++)
            row->entries[s] = (TableEntry){.value = figure->series.items[s].values[point]};
    }
    section_add(section, (Block){.kind = BLOCK_TABLE, .detail = is_detail, .table = table});
}

static void add_figure_chart(Section *section, const Chart *figure) {
    if (figure->points < 2 || (figure->kind == CHART_BARS && figure->points > MOST_BARS))
        return;
    Chart *chart = section_add_chart(section, figure->kind, figure->title, figure->unit);
    *chart = *figure;
    if (chart->series.count > CHART_COLOURS) {
        chart->series.count = CHART_COLOURS;
        chart->note = text_format(section->arena, "The first %d are drawn.", CHART_COLOURS);
    }
}

static Chart by_percentile(const PovertyView *view, int parts) {
    Arena *arena = view->arena;
    int width = view->poverty->incidence_parts / parts;
    double *positions = NEW(arena, double, parts);
    Chart figure = {.kind = CHART_LINES,
                    .title = "Incidence: welfare by percentile",
                    .unit =
                        text_format(arena, "%% change from %s, from the poorest people to the richest", view->against),
                    .format = PERCENT_CHANGE,
                    .points = parts,
                    .labels = NEW(arena, const char *, parts),
                    .positions = positions,
                    .axis = "Percentile"};
    for (int part = 0; part < parts; part++) {
        int from = 100 * part / parts + 1, to = 100 * (part + 1) / parts;
        positions[part] = to;
        figure.labels[part] = from == to ? text_format(arena, "%d", to) : text_format(arena, "%d to %d", from, to);
    }
    for (int s = 0; s < view->scenarios.count; s++) {
        double *values = add_series(arena, &figure, view->scenarios.items[s]);
        for (int part = 0; part < parts; part++)
            values[part] = 100 * incidence_growth(view->scenarios.items[s]->incidence + part * width, width);
    }
    return figure;
}

void add_incidence(Section *section, const PovertyView *view) {
    enum { DECILES = 10, WIDE_PARTS = 20, RECORDS_FOR_SMOOTH_CURVE = 5000 };
    int parts = view->poverty->incidence_parts;
    if (parts > WIDE_PARTS && view->poverty->population->records->count < RECORDS_FOR_SMOOTH_CURVE)
        parts = WIDE_PARTS;
    Chart curve = by_percentile(view, parts), deciles = parts > DECILES ? by_percentile(view, DECILES) : curve;
    add_figure_chart(section, &curve);
    add_figure_table(section, &deciles, false);
}

enum { MEAN_WELFARE = -1 };

/* The measure is one of poverty at the first line, or MEAN_WELFARE. */
static Chart by_group(const PovertyView *view, int grouping, int measure, const char *title, const char *unit) {
    Arena *arena = view->arena;
    const Grouping *groups = &view->poverty->population->groupings.items[grouping];
    bool counts_people = measure == POVERTY_ENTERING || measure == POVERTY_LEAVING;
    Chart figure = {.kind = CHART_BARS,
                    .title = text_format(arena, "%s, by %s", title, grouping_words(view, grouping)),
                    .unit = unit,
                    .format = counts_people             ? people_format(view)
                              : measure == MEAN_WELFARE ? PERCENT_CHANGE
                                                        : POINTS_CHANGE,
                    .labels = NEW(arena, const char *, groups->groups.count)};
    int *shown = NEW(arena, int, groups->groups.count);
    for (int g = 0; g < groups->groups.count; g++)
        if (!groups->groups.items[g].is_withheld) {
            shown[figure.points] = g;
            figure.labels[figure.points++] = groups->groups.items[g].name;
        }
    for (int s = 0; s < view->scenarios.count; s++) {
        double *values = add_series(arena, &figure, view->scenarios.items[s]);
        for (int point = 0; point < figure.points; point++) {
            const GroupMeasures *now = &view->scenarios.items[s]->measures[grouping][shown[point]];
            const GroupMeasures *before = &view->reference->measures[grouping][shown[point]];
            values[point] = measure == MEAN_WELFARE
                                ? 100 * (now->spread[SPREAD_MEAN].value / before->spread[SPREAD_MEAN].value - 1)
                                : (counts_people ? 1 : 100) * now->poverty[0][measure].value;
        }
    }
    return figure;
}

void add_group_changes(Section *section, const PovertyView *view, int grouping) {
    Arena *arena = view->arena;
    const char *from = text_format(arena, "change from %s", view->against),
               *against = text_format(arena, "against %s", view->against);
    if (view->poverty->population->lines.count) {
        Chart headcount = by_group(view, grouping, POVERTY_HEADCOUNT_CHANGE, "Headcount",
                                   text_format(arena, "%s, in percentage points", from));
        Chart entering = by_group(view, grouping, POVERTY_ENTERING, "People entering poverty", against);
        Chart leaving = by_group(view, grouping, POVERTY_LEAVING, "People leaving poverty", against);
        add_figure_chart(section, &headcount);
        add_figure_table(section, &headcount, false);
        add_figure_table(section, &entering, true);
        add_figure_table(section, &leaving, true);
    }
    Chart welfare = by_group(view, grouping, MEAN_WELFARE, "Mean welfare", text_format(arena, "%% %s", from));
    add_figure_table(section, &welfare, false);
}

static Chart by_year(const PovertyView *view, bool of_headcount) {
    Arena *arena = view->arena;
    const Poverty *poverty = view->poverty;
    Years years = poverty->years;
    double *positions = NEW(arena, double, years.count);
    Chart figure = {.kind = CHART_LINES,
                    .title = of_headcount ? text_format(arena, "Headcount at %s, year by year", line_words(view, 0))
                                          : "Gini, year by year",
                    .format = {.decimals = of_headcount ? 2 : 4, .percent = of_headcount},
                    .points = years.count,
                    .labels = NEW(arena, const char *, years.count),
                    .positions = positions,
                    .axis = "Year"};
    for (int y = 0; y < years.count; y++) {
        positions[y] = years.first + y;
        figure.labels[y] = text_format(arena, "%d", years.first + y);
    }
    for (int c = 1; c < poverty->cases.count && poverty->cases.items[c]->year == years.first; c++) {
        double *values = add_series(arena, &figure, poverty->cases.items[c]);
        for (int later = c; later < poverty->cases.count; later++) {
            const PovertyCase *shown = poverty->cases.items[later];
            if (shown->outcome == poverty->cases.items[c]->outcome)
                values[shown->year - years.first] = of_headcount
                                                        ? 100 * poverty_of_all(shown, 0)[POVERTY_HEADCOUNT].value
                                                        : shown->measures[0][0].spread[SPREAD_GINI].value;
        }
    }
    return figure;
}

void add_poverty_paths(Section *section, const PovertyView *view) {
    bool has_line = view->poverty->population->lines.count > 0;
    Chart gini = by_year(view, false), first = has_line ? by_year(view, true) : gini;
    add_figure_chart(section, &first);
    add_figure_table(section, &first, false);
    if (has_line)
        add_figure_table(section, &gini, true);
}
