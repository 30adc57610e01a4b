/* The step that solves the scenarios. */
#ifndef STUDY_STEPS_SOLVE_H
#define STUDY_STEPS_SOLVE_H

#include "solve/scenario/scenario.h"
#include "study/run.h"

#define EXAMPLE_SCENARIO "example" /* the one that a new workbook has */

/* Those of `scenarios`, each with every `shock` and `closure` added. */
Scenarios scenarios_of_settings(Arena *arena, const Settings *settings);
/* Fails on ill-formed scenarios, or another model's names, before the user is asked anything about the SAM. */
void refuse_bad_scenarios_early(Run *run);

#endif
