/* How a number is shown to people. */
#ifndef REPORT_DOCUMENT_FORMAT_H
#define REPORT_DOCUMENT_FORMAT_H

#include "base/text.h"

typedef struct {
    int decimals;
    bool is_change; /* so a rise carries its + */
    bool percent;   /* followed by % */
} Format;

/* The lowest and highest that a figure is under other assumptions. */
typedef struct {
    bool is_known;
    double low, high;
} FigureRange;

/* Widens a range, which starts at the central figure, to hold another figure. What is no number is passed over. */
void range_take_in(FigureRange *range, double central, double other);

/* The same format with the decimals that suit all these numbers, so that a column of them has even digits. */
Format format_fitting(Arena *arena, Format format, Doubles numbers);
/* Such as +1,250.5 or 3.20%, or n/a for what is no number. */
const char *format_number(Arena *arena, Format format, double value);
/* Such as -0.50% to +1.20%. */
const char *format_range(Arena *arena, Format format, FigureRange range);
bool format_shows_zero(Format format, double value);

#endif
