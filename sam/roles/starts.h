/* The readings from which the search starts. */
#ifndef SAM_ROLES_STARTS_H
#define SAM_ROLES_STARTS_H

#include "sam/roles/moves.h"

/* Adds them to the search's starts. */
void propose_starts(Search *search);

#endif
