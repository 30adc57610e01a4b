/* Helping a user to a model's own names for what is to be shocked. */
#ifndef STUDY_HINTS_H
#define STUDY_HINTS_H

#include "calibrate/evaluation/instance.h"
#include "solve/scenario/scenario.h"

/* Fails, with this model's likeliest name for it, if a shock names a symbol that only another built-in model has. */
void refuse_foreign_names(Arena *arena, const Model *model, Scenarios scenarios);

/* The name of the variable or parameter whose description is closest to these words, or NULL. */
const char *symbol_for(Arena *arena, const Model *model, const char *meaning);
/* A shock that shows the form: 10% on world prices of imports, or with no imports on factor supplies. */
const char *example_shock(Arena *arena, const Model *model, const Sam *sam);

#endif
