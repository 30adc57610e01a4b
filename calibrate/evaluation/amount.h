/* The right side of a shock: an expression in the model's language, which shares the indices of its target. */
#ifndef CALIBRATE_EVALUATION_AMOUNT_H
#define CALIBRATE_EVALUATION_AMOUNT_H

#include "calibrate/evaluation/instance.h"

typedef struct {
    const char *text;             /* such as -0.5 * tmb */
    const char *place;            /* what an error starts with */
    const char *const *selectors; /* the target's indices as written */
    int depth;                    /* how many there are; 0 if the target is whole */
} Amount;

/* Fails unless the text is an expression. Returns whether it is of numbers alone, and if so gives its value. */
bool amount_is_constant(Arena *arena, const char *text, const char *place, double *value);

/* The amount for each of a target's slots, of which there is at least one. Symbols stand for their `values`, by slot,
 * or with NULL for the base. A symbol with no brackets takes the target's indices, and so does an index written as *,
 * as the target writes it, or as the target's declaration names it. Only reads the instance. */
double *amount_values(Arena *arena, const Instance *instance, Amount amount, Ints slots, const double *values);

/* Whether a selector for index k of a symbol is only that index's name, as c is in dabtm[c]. It then means *. */
bool selector_is_index(const Instance *instance, const Statement *symbol, int k, const char *selector);

#endif
