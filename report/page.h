/* A self-contained HTML page, with no scripts. Every text given is escaped. */
#ifndef REPORT_PAGE_H
#define REPORT_PAGE_H

#include "base/xml.h"

void page_open(Buffer *out, const char *title, const char *subtitle);
void page_close(Buffer *out);
/* The tag may carry attributes, as in "td class=name". */
void page_element(Buffer *out, const char *tag, const char *text);
void page_list(Buffer *out, const char *tag, Texts items);

typedef struct {
    const char *label, *figure;
    double value;
} Bar;

/* Horizontal bars as inline SVG, in the order given. */
void page_bars(Buffer *out, const char *caption, const Bar *bars, int count);
/* A line through the points, broken where y is not a number. */
void page_curve(Buffer *out, const char *caption, const double *x, const double *y, int count);

#endif
