/* A chart of a document: several series on one scale, as bars or as lines. */
#ifndef REPORT_DOCUMENT_CHART_H
#define REPORT_DOCUMENT_CHART_H

#include "report/document/format.h"

enum { CHART_COLOURS = 8 }; /* and so the most series that a chart should have */

typedef struct {
    const char *name;
    int colour;          /* from 0 */
    bool is_pale;        /* it only supports the series of its colour */
    double *values;      /* one for each point; NaN leaves a gap */
    FigureRange *ranges; /* one for each point, or NULL */
} Series;

/* Points have positions as lines do, and labels as bars do. They are indices, so both axes have a line at 1. */
typedef enum { CHART_BARS, CHART_LINES, CHART_POINTS } ChartKind;

typedef struct {
    ChartKind kind;
    const char *title;
    const char *unit, *note; /* or NULL */
    Format format;           /* the scale of lines takes in zero only if they are changes */
    int points;
    const char **labels;     /* of bars: each group's */
    const double *positions; /* of lines: each point's place along the axis, such as an amount or a year */
    const char *axis;        /* of lines: what the positions are */
    VECTOR(Series) series;
} Chart;

/* As 0xRRGGBB. */
unsigned chart_colour(int colour);
unsigned series_colour(const Series *series);
/* The least and greatest of its values and ranges, and of zero if its scale takes that in. */
void chart_range(const Chart *chart, double *low, double *high);
/* Keeps at most so many points: each series' highest and lowest, then the next, and so on. Their order stays. */
void chart_keep_extremes(Arena *arena, Chart *chart, int most);

#endif
