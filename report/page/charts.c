/* Draws bars as HTML, and lines as an SVG that stretches between HTML labels. Places are in percent of the plot. */
#include "report/page/charts.h"

#include <math.h>
#include <string.h>

#include "report/page/markup.h"

enum { FALLING_COLOUR = 1, MOST_MARKED_POINTS = 31, TICKS = 4, MOST_TICKS = 12 };

static void put_legend(Buffer *out, const Chart *chart) {
    buffer_text(out, "<div class=\"legend\">");
    for (int s = 0; s < chart->series.count; s++) {
        buffer_text(out, "<span>");
        put_swatch(out, chart_colour(chart->series.items[s].colour));
        buffer_escaped(out, chart->series.items[s].name);
        buffer_text(out, "</span>");
    }
    buffer_text(out, "</div>\n");
}

typedef struct {
    double low, high, step;
} Scale;

static double place_on(Scale scale, double value) {
    return scale.high > scale.low ? 100 * (value - scale.low) / (scale.high - scale.low) : 0;
}

static int number_width(Arena *arena, Format format, double value) {
    return (int)strlen(format_number(arena, format, value));
}

static void put_bar(Buffer *out, const Chart *chart, Scale scale, const Series *series, int point) {
    double value = series->values[point];
    double drawn = isfinite(value) && !format_shows_zero(chart->format, value) ? value : 0;
    double zero = place_on(scale, 0), end = place_on(scale, drawn);
    int colour = chart->series.count == 1 && !series->colour && drawn < 0 ? FALLING_COLOUR : series->colour;
    buffer_format(out, "<div><i style=\"left:%.2f%%;width:%.2f%%;background:#%06X\"></i>", fmin(zero, end),
                  fabs(end - zero), chart_colour(colour));
    if (series->ranges && series->ranges[point].is_known) {
        FigureRange range = series->ranges[point];
        double low = place_on(scale, range.low), high = place_on(scale, range.high);
        buffer_format(out, "<u style=\"left:%.2f%%;width:%.2f%%\" title=\"%s\"></u>", low, high - low,
                      format_range(out->arena, chart->format, range));
        end = drawn < 0 ? fmin(end, low) : fmax(end, high); /* the number stands clear of the whisker */
    }
    buffer_format(out, "<span style=\"%s:%.2f%%\">%s</span></div>", drawn < 0 ? "right" : "left",
                  drawn < 0 ? 100 - end : end, format_number(out->arena, chart->format, value));
}

static void put_bars(Buffer *out, const Chart *chart) {
    Scale scale = {0};
    chart_range(chart, &scale.low, &scale.high);
    double labels = 0;
    for (int i = 0; i < chart->points; i++)
        labels = fmax(labels, text_width(chart->labels[i], strlen(chart->labels[i])));
    int left = scale.low < 0 ? number_width(out->arena, chart->format, scale.low) + 1 : 0;
    int right = number_width(out->arena, chart->format, scale.high) + 2;
    buffer_format(out, "<div%s style=\"--labels:%.0fch;--left:%dch;--right:%dch;--zero:%.2f%%\">\n",
                  chart->series.count > 1 ? " class=\"several\"" : "", labels + 3, left, right, place_on(scale, 0));
    for (int i = 0; i < chart->points; i++) {
        buffer_text(out, "<div class=\"group\">");
        put_element(out, "b", chart->labels[i]);
        buffer_text(out, "<div class=\"track\">");
        for (int s = 0; s < chart->series.count; s++)
            put_bar(out, chart, scale, &chart->series.items[s], i);
        buffer_text(out, "</div></div>\n");
    }
    buffer_text(out, "</div>");
}

/* With a step of 1, 2 or 5 times a power of ten, which gives about so many ticks. */
static Scale scale_over(double low, double high, int ticks) {
    if (!(high - low > 1e-9 * fmax(fabs(low), fabs(high)))) {
        double margin = low == 0 ? 1 : fabs(low) / 10;
        low -= margin;
        high += margin;
    }
    double rough = (high - low) / ticks, step = pow(10, floor(log10(rough)));
    static const double multiples[] = {1, 2, 5, 10};
    int m = 0;
    while (m + 1 < COUNT_OF(multiples) && multiples[m] * step < rough * (1 - 1e-9))
        m++;
    return (Scale){.low = low, .high = high, .step = multiples[m] * step};
}

static Doubles ticks_of(Arena *arena, Scale scale) {
    Doubles ticks = {0};
    double first = ceil(scale.low / scale.step - 1e-9);
    for (int i = 0; i < MOST_TICKS && (first + i) * scale.step <= scale.high + 1e-9 * scale.step; i++)
        PUSH(arena, ticks, (first + i) * scale.step + 0.0); /* adding zero clears the sign of -0 */
    return ticks;
}

static Scale scale_across(const Chart *chart) {
    double low = INFINITY, high = -INFINITY;
    bool whole = true;
    for (int i = 0; i < chart->points; i++) {
        low = fmin(low, chart->positions[i]);
        high = fmax(high, chart->positions[i]);
        whole = whole && chart->positions[i] == round(chart->positions[i]);
    }
    Scale scale = scale_over(low, high, TICKS);
    scale.step = whole ? fmax(scale.step, 1) : scale.step;
    return scale;
}

static void put_line(Buffer *out, const Chart *chart, const Series *series, Scale across, Scale up) {
    Buffer line = buffer_new(out->arena), dots = buffer_new(out->arena);
    const double *values = series->values;
    for (int i = 0; i < chart->points; i++) {
        if (!isfinite(values[i]))
            continue;
        double x = place_on(across, chart->positions[i]), y = 100 - place_on(up, values[i]);
        bool joined = chart->kind == CHART_LINES && i > 0 && isfinite(values[i - 1]);
        buffer_format(&line, "%c%.2f %.2f", joined ? 'L' : 'M', x, y);
        if (chart->points <= MOST_MARKED_POINTS || !joined)
            buffer_format(&dots, "M%.2f %.2fh.001", x, y);
    }
    buffer_format(out, "<g stroke=\"#%06X\"><path stroke-width=\"2\" d=\"%s\"/><path stroke-width=\"6\" d=\"%s\"/></g>",
                  chart_colour(series->colour), line.text, dots.text);
}

/* The series' ranges as one pale area, out along the highest and back along the lowest. */
static void put_band(Buffer *out, const Chart *chart, const Series *series, Scale across, Scale up) {
    Buffer outline = buffer_new(out->arena);
    for (int turn = 0; series->ranges && turn < 2 * chart->points; turn++) {
        bool is_out = turn < chart->points;
        int i = is_out ? turn : 2 * chart->points - 1 - turn;
        FigureRange range = series->ranges[i];
        if (range.is_known)
            buffer_format(&outline, "%c%.2f %.2f", outline.length ? 'L' : 'M', place_on(across, chart->positions[i]),
                          100 - place_on(up, is_out ? range.high : range.low));
    }
    if (outline.length)
        buffer_format(out, "<path fill=\"#%06X\" fill-opacity=\".14\" d=\"%sZ\"/>", chart_colour(series->colour),
                      outline.text);
}

/* A name that would cover an earlier one is left to the point's title, so the furthest from the centre come first. */
static void put_point_names(Buffer *out, const Chart *chart, Scale across, Scale up) {
    static const double LETTER = 0.9, LINE = 3.5; /* in percent of the plot */
    const double *values = chart->series.items[0].values;
    bool *is_tried = NEW(out->arena, bool, chart->points), *is_named = NEW(out->arena, bool, chart->points);
    for (int round = 0; round < chart->points; round++) {
        int next = -1;
        double furthest = -1;
        for (int i = 0; i < chart->points; i++) {
            double distance = hypot(place_on(across, chart->positions[i]) - place_on(across, 1),
                                    place_on(up, values[i]) - place_on(up, 1));
            next = !is_tried[i] && distance > furthest ? i : next;
            furthest = next == i ? distance : furthest;
        }
        if (next < 0)
            return;
        double x = place_on(across, chart->positions[next]), y = place_on(up, values[next]);
        is_tried[next] = is_named[next] = true;
        for (int i = 0; i < chart->points; i++) {
            double width = LETTER * (double)(strlen(chart->labels[i]) + strlen(chart->labels[next]) + 2) / 2;
            if (i != next && is_named[i] && fabs(place_on(across, chart->positions[i]) - x) < width &&
                fabs(place_on(up, values[i]) - y) < LINE)
                is_named[next] = false;
        }
        buffer_format(out, "<span class=\"point\" style=\"left:%.2f%%;top:%.2f%%\" title=\"", x, 100 - y);
        buffer_escaped(out, chart->labels[next]);
        buffer_text(out, "\">");
        buffer_escaped(out, is_named[next] ? chart->labels[next] : " ");
        buffer_text(out, "</span>");
    }
}

static void put_lines(Buffer *out, const Chart *chart) {
    Arena *arena = out->arena;
    double low, high;
    chart_range(chart, &low, &high);
    Scale across = scale_across(chart), up = scale_over(low, high, TICKS + 2);
    bool are_points = chart->kind == CHART_POINTS;
    if (are_points) /* with room for the names at either side */
        across = (Scale){across.low - across.step / 3, across.high + across.step / 3, across.step};
    up.low = floor(up.low / up.step + 1e-9) * up.step;
    up.high = ceil(up.high / up.step - 1e-9) * up.step;
    Format format = chart->format;
    format.decimals = (int)fmin(fmax(0, -floor(log10(up.step) + 1e-9)), 15);
    Doubles levels = ticks_of(arena, up), places = ticks_of(arena, across);
    buffer_format(out, "<div class=\"plot%s\" style=\"--left:%.0fch\">", are_points ? " tall" : "",
                  3 + fmax(number_width(arena, format, up.low), number_width(arena, format, up.high)));
    buffer_text(out, "<svg viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\">");
    for (int i = 0; i < levels.count; i++)
        buffer_format(out, "<path d=\"M0 %.2fH100\" stroke=\"%s\"/>", 100 - place_on(up, levels.items[i]),
                      levels.items[i] == 0 ? "#55626f" : "#e3e8ed");
    if (are_points)
        buffer_format(out, "<path d=\"M0 %.2fH100M%.2f 0V100\" stroke=\"#55626f\"/>", 100 - place_on(up, 1),
                      place_on(across, 1));
    for (int s = 0; s < chart->series.count; s++)
        put_band(out, chart, &chart->series.items[s], across, up);
    for (int s = 0; s < chart->series.count; s++)
        put_line(out, chart, &chart->series.items[s], across, up);
    buffer_text(out, "</svg>");
    if (are_points)
        put_point_names(out, chart, across, up);
    for (int i = 0; i < levels.count; i++)
        buffer_format(out, "<span class=\"y\" style=\"top:%.2f%%\">%s</span>", 100 - place_on(up, levels.items[i]),
                      format_number(arena, format, levels.items[i]));
    for (int i = 0; i < places.count; i++)
        buffer_format(out, "<span class=\"x\" style=\"left:%.2f%%\">%g</span>", place_on(across, places.items[i]),
                      places.items[i]);
    buffer_text(out, "</div>");
    put_element(out, "p class=\"axis\"", chart->axis);
}

static bool has_ranges(const Chart *chart) {
    for (int s = 0; s < chart->series.count; s++)
        if (chart->series.items[s].ranges)
            return true;
    return false;
}

void page_chart(Buffer *out, const Chart *chart) {
    buffer_text(out, "<figure>");
    if (chart->series.count > 1 || chart->kind == CHART_LINES)
        put_legend(out, chart);
    if (chart->kind == CHART_BARS)
        put_bars(out, chart);
    else
        put_lines(out, chart);
    if (has_ranges(chart))
        put_element(out, "p class=\"note\"",
                    chart->kind == CHART_BARS
                        ? "A bar and its number are the result. The black line is its range under other assumptions."
                        : "A pale band is the range under other assumptions.");
    put_element(out, "p class=\"note\"", chart->note);
    buffer_text(out, "</figure>\n");
}
