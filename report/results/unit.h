/* What a line of a model's table is measured in. */
#ifndef REPORT_RESULTS_UNIT_H
#define REPORT_RESULTS_UNIT_H

#include "calibrate/evaluation/instance.h"
#include "report/document/format.h"

typedef struct {
    Show show;
    bool percent;   /* shown in percent, or in percentage points */
    bool money;     /* in the SAM's units; if neither, the model does not tell */
    bool from_zero; /* a level that is zero at the base, such as a gain: it reads as a change, and has no base */
} Unit;

Unit unit_of_line(const Model *model, const TableLine *line, bool from_zero);
Unit unit_of_variable(const Statement *variable);
bool unit_equal(Unit a, Unit b);

/* Such as "% change from the base" where `against` is "the base", or NULL if there is nothing to say. */
const char *unit_words(Arena *arena, Unit unit, const char *against, const Sam *sam);
Format unit_format(Unit unit); /* with no decimals yet */
/* A figure as its line shows it, or zero if it is only what the solver's arithmetic left. */
double unit_denoised(Unit unit, const Instance *instance, double base, double figure);

#endif
