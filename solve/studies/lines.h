/* Working out a line of one of the model's tables. */
#ifndef SOLVE_STUDIES_LINES_H
#define SOLVE_STUDIES_LINES_H

#include "calibrate/evaluation/instance.h"

/* Whether a line is a level that is zero at the base for every member. */
bool line_starts_at_zero(const Instance *instance, const Statement *table, const TableLine *line);
/* Whether, over years, base() in the line means the baseline of the same year. That holds for a percentage in the table
 * of welfare, so that a gain is a share of that year's spending. Elsewhere base() gives the prices of the SAM's year.
 */
bool line_follows_baseline(const Statement *table, const TableLine *line);
/* The line's level for the member with these indices. base() means `base`, or the SAM's year if that is NULL. */
double line_level(const Instance *instance, const TableLine *line, const int *indices, const double *values,
                  const double *base);

#endif
