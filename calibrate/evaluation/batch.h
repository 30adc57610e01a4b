/* Evaluating many equations many times while only some slots, the inputs, move. The other slots are folded in once,
 * and like steps of all the equations then run together over arrays. */
#ifndef CALIBRATE_EVALUATION_BATCH_H
#define CALIBRATE_EVALUATION_BATCH_H

#include "calibrate/evaluation/instance.h"

typedef struct {
    int slots, longest_formula;
    Equations equations;
    Ints inputs;      /* slots */
    Ints definitions; /* equations, each of which reads only those before it */
    Ints residuals;   /* equations */
} BatchLayout;

typedef struct EquationBatch EquationBatch;

/* The slots that are neither inputs nor defined keep these values for good. */
EquationBatch *batch_new(Arena *arena, BatchLayout layout, const double *values);
/* Each residual's formula, less the variable that it defines, at the inputs in `values`. False if one is not finite. */
bool batch_residuals(EquationBatch *batch, const double *values, double *residuals);
/* After batch_residuals(), stores the definitions. False if one is not finite. */
bool batch_store(const EquationBatch *batch, double *values);

typedef struct {
    double slope;
    int slot;
} Dependence;

typedef VECTOR(Dependence) Dependences;

/* After batch_residuals(), the change in a definition, by its number, as a sum over inputs and earlier definitions.
 * A slot may come twice, or stand for one that is its multiple. The list lasts until the next call. */
const Dependences *batch_slopes(EquationBatch *batch, int definition);

#endif
