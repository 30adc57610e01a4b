/* Compiling a model's relations into equations, and measuring how well they hold. */
#ifndef CALIBRATE_EVALUATION_EQUATION_H
#define CALIBRATE_EVALUATION_EQUATION_H

#include "calibrate/evaluation/evaluate.h"

/* Room for the arrays of many equations. Packed in order, they are read far sooner than if each had its own block. */
typedef struct {
    char *next;
    size_t left;
} Shelf;

typedef struct {
    Arena *arena;
    Shelf for_operations, for_variables;
    Tape tape;
    int *seen_in; /* by slot: the number of the last equation that read it, from 1 */
    int made;
    Ints variables;
    bool *in_equation; /* by slot, set for each one read */
} Compiler;

Compiler compiler_new(Arena *arena, const Instance *instance);
Equation compile_relation(Compiler *compiler, Frame frame, const Statement *statement, const Node *relation);
/* The equation `defined = term`, or `term = 0` if defined is -1, for a term on the compiler's tape. */
Equation compile_term(Compiler *compiler, const Instance *instance, int defined, Term term);

/* The length of a work array for these equations. */
int work_size(const Instance *instance, Equations equations);

/* An equation's residual as a share of its largest term, or of `least_size` if that is larger. */
double equation_error(const Equation *equation, double *work, double *adjoints, double least_size);

/* A frame in which the parts of an equation's relation can be worked out at these values. */
Frame equation_frame(const Instance *instance, const Equation *equation, const double *values);

/* How far a bound such as A >= B is from binding, as a share of its sides at the base. */
Term bound_slack(Frame *frame, const Node *bound);

#endif
