/* The results that are kept for every draw. */
#ifndef SOLVE_STUDIES_HEADLINES_H
#define SOLVE_STUDIES_HEADLINES_H

#include "calibrate/evaluation/instance.h"

/* A line of a table that is neither ranked nor a detail. */
typedef struct {
    const char *label;
    const Statement *table; /* a stream keeps only the label */
    TableLine line;
    int indices[MOST_INDICES];
    bool from_zero; /* a level that starts at zero, such as a gain: over years it is taken less the baseline's */
} Headline;

typedef VECTOR(Headline) Headlines;

/* With `everything`, the lines of every table. */
Headlines draws_headlines(Arena *arena, const Instance *instance, bool everything);
/* Works them out at a solution, as their tables show them. `baseline` holds the baseline's values of that year, or is
 * NULL. */
void headline_figures(const Instance *instance, Headlines headlines, const double *values, const double *baseline,
                      double *figures);

/* The same for many static solutions. */
typedef struct {
    Headlines headlines;
    Formula *levels; /* by headline; NULL if one has no formula */
    double *bases;
    int slots, longest_formula;
} HeadlineFormulas;

HeadlineFormulas headline_formulas(Arena *arena, const Instance *instance, Headlines headlines);
/* False if a level is not finite, which headline_figures() may yet give a value. */
bool headline_figures_by_formula(Arena *arena, const HeadlineFormulas *formulas, const double *values, double *figures);

#endif
