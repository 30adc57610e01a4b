/* Values given to a model's inputs, as a list in which a later assignment overrides an earlier one. */
#ifndef CALIBRATE_EVALUATION_ASSIGNMENT_H
#define CALIBRATE_EVALUATION_ASSIGNMENT_H

#include "calibrate/language/model.h"

typedef struct {
    const char *key;
    const char *selectors[MOST_INDICES]; /* for the first `depth` indices; the others take every member */
    int depth;
    double value;
    bool multiplies; /* scales what the element has so far */
    const char *place;
    const char *source; /* of a published value: the work and the sector, for a report; else NULL */
} Assignment;

typedef VECTOR(Assignment) Inputs;

#endif
