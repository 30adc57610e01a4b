/* How other code adds sections and headlines to a report of results. */
#ifndef REPORT_ADDITION_H
#define REPORT_ADDITION_H

#include "report/document/document.h"

/* A key figure of each scenario that is no line of the model's tables. It gets its range as the others do. */
typedef struct {
    const char *label;
    Format format;
    /* Its figure for a solution, set against the base or the baseline of that year. Both are by slot of the report's
     * instance. A static study has NO_YEAR. */
    double (*figure)(const void *data, const double *values, const double *reference, int year);
    const void *data;
} AddedHeadline;

struct Report;

typedef struct {
    VECTOR(AddedHeadline) headlines;
    /* Adds sections after the model's tables, or with a NULL report to a SAM's portrait; or NULL. */
    void (*add_sections)(Document *document, const struct Report *report, const void *data);
    const void *data;
} Addition;

typedef VECTOR(Addition) Additions;

#endif
