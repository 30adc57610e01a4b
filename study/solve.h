/* sam-solve's work. */
#ifndef STUDY_SOLVE_H
#define STUDY_SOLVE_H

#include "solve/studies/run.h"
#include "study/study.h"

/* Those of a file, each with these shocks added; with a NULL file, or one of a baseline alone, one scenario of the
 * shocks alone. */
Scenarios scenarios_with_shocks(Arena *arena, const File *file, Texts shocks);

/* A scenario with no solution says why in its outcome; bad input fails. */
void study_solve(Study *study, Scenarios scenarios, RunSettings settings);

#endif
