/* Inferring roles from who pays whom, with names as evidence. */
#ifndef SAM_ROLES_INFER_H
#define SAM_ROLES_INFER_H

#include "sam/roles/verdict.h"

typedef struct {
    Guess *accounts; /* one for each; those that have a role keep it */
    RoleQuestions questions;
    double offer;    /* the least chance of answers that may be offered as the likeliest */
    bool transposed; /* the SAM fits clearly better with its rows paying its columns, so the guesses are worthless */
} Guesses;

/* Changes nothing, says nothing and does not stop at a doubt. */
Guesses infer_roles(Arena *arena, const Sam *sam);

#endif
