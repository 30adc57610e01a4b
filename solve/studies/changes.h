/* A change whose amount is chosen anew for each solve, as in a draw. It is to an input, or is a further shock. */
#ifndef SOLVE_STUDIES_CHANGES_H
#define SOLVE_STUDIES_CHANGES_H

#include "calibrate/calibration/recalibrate.h"
#include "solve/studies/outcome.h"

/* Fails if it is to an input, and is not of a form that an input can take. */
bool change_is_to_input(Arena *arena, const Instance *instance, const Shock *change);

/* A scenario and the inputs of its model, which can be added to. */
typedef struct {
    Scenario scenario;
    Inputs inputs;
} Changed;

Changed changed_new(Arena *arena, const Instance *instance, const Scenario *scenario);
void changed_add(Arena *arena, Changed *changed, Shock change, bool is_to_input);
/* The first instance, unless an input was changed. */
const Instance *changed_instance(Arena *arena, const Changed *changed, const Recalibration *recalibration);
/* Solves the scenario over years, or fails. With other inputs it first replaces the baseline by their own. */
Outcome changed_solve_years(Arena *arena, const Scenario *scenario, const Instance *instance, bool has_other_inputs,
                            Outcome *baseline);

#endif
