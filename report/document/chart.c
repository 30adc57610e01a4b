/* A chart's colours and range, and the choice of its bars when there are too many. */
#include "report/document/chart.h"

#include <math.h>

unsigned chart_colour(int colour) {
    static const unsigned colours[] = {0x1F5C8B, 0xD9822B, 0x2E9C83, 0xA8325E, 0x7FB2DB, 0x5B4B9A,
                                       0xB9A62E, 0x5F6B76, 0x8C5A3C, 0x6FA84C, 0xD98CB3, 0x24323F};
    return colours[colour % COUNT_OF(colours)];
}

/* A pale colour is three quarters of the way to white in each channel. */
unsigned series_colour(const Series *series) {
    unsigned colour = chart_colour(series->colour);
    return series->is_pale ? ((colour >> 2) & 0x3F3F3F) + 0xC0C0C0 : colour;
}

void chart_range(const Chart *chart, double *low, double *high) {
    *low = *high = chart->kind == CHART_BARS || chart->format.is_change ? 0 : NAN;
    for (int s = 0; s < chart->series.count; s++)
        for (int i = 0; i < chart->points; i++) {
            double value = chart->series.items[s].values[i];
            if (isfinite(value)) {
                *low = fmin(*low, value);
                *high = fmax(*high, value);
            }
            const FigureRange *ranges = chart->series.items[s].ranges;
            if (ranges && ranges[i].is_known) {
                *low = fmin(*low, ranges[i].low);
                *high = fmax(*high, ranges[i].high);
            }
        }
    if (isnan(*low))
        *low = *high = 0;
}

/* Of the points not yet kept, the one furthest in the direction of the sign. */
static int furthest(const double *values, const bool *kept, int count, int sign) {
    int found = -1;
    for (int i = 0; i < count; i++)
        if (!kept[i] && (found < 0 || isnan(values[found]) || sign * values[i] > sign * values[found]))
            found = i;
    return found;
}

void chart_keep_extremes(Arena *arena, Chart *chart, int most) {
    int all = chart->points;
    if (all <= most)
        return;
    bool *kept = NEW(arena, bool, all);
    for (int turn = 0; turn < most; turn++)
        kept[furthest(chart->series.items[turn / 2 % chart->series.count].values, kept, all, turn % 2 ? -1 : 1)] = true;
    chart->points = 0;
    for (int i = 0; i < all; i++) {
        if (!kept[i])
            continue;
        chart->labels[chart->points] = chart->labels[i];
        for (int s = 0; s < chart->series.count; s++) {
            Series *series = &chart->series.items[s];
            series->values[chart->points] = series->values[i];
            if (series->ranges)
                series->ranges[chart->points] = series->ranges[i];
        }
        chart->points++;
    }
}
