/* Weighing a doubt by what it would change: each reading of the SAM is taken through the rest of the run. */
#ifndef STUDY_WEIGHING_H
#define STUDY_WEIGHING_H

#include "sam/roles/infer.h"
#include "study/run.h"

/* A headline's move in one scenario. */
typedef struct {
    const char *scenario, *label;
    double move; /* NaN if the scenario was not solved */
    bool is_percent;
} HeadlineMove;

typedef struct {
    const char *failure; /* why there are no results, or NULL */
    bool gives_no_model; /* it failed in cleaning or calibration */
    VECTOR(HeadlineMove) moves;
} Weighing;

/* Whether the run has something to solve, or is only to describe the economy, when an example shock stands in.
 * One that ends with multipliers has no model to weigh by. */
bool run_can_weigh(const Run *run);
/* What the run would give if the step that is running left this SAM. */
Weighing weigh_reading(Run *run, const Sam *sam);
/* Whether something moves, and every headline in per cent moves alike: within 5% of the move, or 0.01 points. */
bool weighings_agree(const Weighing *one, const Weighing *other);
/* Such as "Real GDP -0.35%, Real exports +1.20%", for the scenario in which the two differ most. */
const char *weighing_in_words(Arena *arena, const Weighing *own, const Weighing *other);

/* Solves with each answer to each question. Notes the doubts that change nothing, and returns the other questions, with
 * each answer's result. */
RoleQuestions weigh_questions(Run *run, const Sam *sam, const Guesses *guesses);

#endif
