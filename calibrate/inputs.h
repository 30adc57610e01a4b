/* A parameters file, as a list of assignments in which a later one overrides an earlier one. */
#ifndef CALIBRATE_INPUTS_H
#define CALIBRATE_INPUTS_H

#include "calibrate/model.h"

typedef struct {
    const char *key;
    const char *selectors[MOST_INDICES]; /* for the first `depth` indices; the others take every member */
    int depth;
    double value;
    bool multiplies; /* scales what the element has so far */
    const char *place;
} Assignment;

typedef VECTOR(Assignment) Inputs;

/* Reads YAML, CSV or a workbook. Keys that only other built-in models know are left out; unknown ones are errors. */
Inputs inputs_read(Arena *arena, File file, const Model *model);

#endif
