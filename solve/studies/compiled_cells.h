/* A model's `cell` statements as formulas, for those who test the balance of many solutions. */
#ifndef SOLVE_STUDIES_COMPILED_CELLS_H
#define SOLVE_STUDIES_COMPILED_CELLS_H

#include "calibrate/evaluation/instance.h"

typedef struct CompiledCells CompiledCells;

/* NULL if some statement has no formula. Threads may share the result. */
const CompiledCells *cells_compile(Arena *arena, const Instance *instance);
/* The totals of implied_sam(), but with flows that are the larger of the row's and the column's net sum. Where that
 * would fail, some total is not finite. */
const Totals *compiled_totals(Arena *arena, const CompiledCells *cells, const double *values);

#endif
