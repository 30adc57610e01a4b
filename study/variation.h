/* One scenario of a study, solved again and again with other amounts of some inputs or shocks. It is a draw whose
 * amounts the caller chooses, so a result does not depend on those that came before it. */
#ifndef STUDY_VARIATION_H
#define STUDY_VARIATION_H

#include "study/study.h"

typedef struct Variation Variation;

typedef struct {
    const char *scenario; /* NULL for the only one */
    Texts changes;        /* such as "cet *= x"; a target alone is set to x */
    Texts results;        /* elements, or whole symbols */
    int year;             /* of the results; NO_YEAR is the last */
} VariationChoice;

/* Solves the scenario as it stands, in the calibrated study's arena, and fails if that cannot be done. */
Variation *variation_new(Study *study, Scenarios scenarios, VariationChoice choice);
Texts variation_elements(const Variation *variation);

enum { FIGURES_OF_AN_ELEMENT = 3 };

/* Gives the elements' bases, then their values, then their per cent changes. Fails if there is no verified solution. */
void variation_solve(Arena *scratch, Variation *variation, const double *amounts, double *figures);

#endif
