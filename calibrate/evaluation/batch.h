/* Evaluating many equations many times while only some slots, the unknowns, move. The fixed slots are folded in once,
 * and like steps of all the equations then run together over arrays. */
#ifndef CALIBRATE_EVALUATION_BATCH_H
#define CALIBRATE_EVALUATION_BATCH_H

#include "calibrate/evaluation/instance.h"

typedef struct {
    int slots, longest_formula;
    Equations equations;
    Ints unknowns;    /* slots */
    Ints definitions; /* equations, each of which reads only those before it */
    Ints residuals;   /* equations */
} BatchLayout;

typedef struct EquationBatch EquationBatch;

EquationBatch *batch_new(Arena *arena, BatchLayout layout);
/* Takes the fixed slots from these values, until it is called again. */
void batch_fix(EquationBatch *batch, const double *values);
/* Each residual's formula, less the variable that it defines, at the unknowns in `values`. False if one is not finite.
 */
bool batch_residuals(EquationBatch *batch, const double *values, double *residuals);
/* Stores the definitions as batch_residuals() last found them. False if one is not finite. */
bool batch_store(const EquationBatch *batch, double *values);

#endif
