/* Building a formula. Constants fold as they meet, so the same calls also just compute a number. */
#ifndef CALIBRATE_EVALUATION_TERM_H
#define CALIBRATE_EVALUATION_TERM_H

#include "calibrate/evaluation/formula.h"

enum { TERM_CONSTANT = -1 };

typedef struct {
    int at;       /* a position in the work array, or TERM_CONSTANT */
    double value; /* at the base, unless it is a constant */
} Term;

typedef struct {
    Arena *arena;
    VECTOR(Operation) operations;
    int first_result;
} Tape;

static inline Term term_constant(double value) {
    return (Term){TERM_CONSTANT, value};
}

static inline bool term_is_zero(Term term) {
    return term.at == TERM_CONSTANT && term.value == 0;
}

/* The tape may be NULL when all the terms are constants. */
Term term_unary(Tape *tape, OperationKind kind, Term a, double k);
Term term_binary(Tape *tape, OperationKind kind, Term a, Term b);

/* The formula that leads to the result. It empties the tape, whose next use overwrites the formula's operations. */
Formula tape_finish(Tape *tape, Term result);

#endif
