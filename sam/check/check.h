/* Saying what is wrong with a SAM. docs/reference/checking.md lists the codes. */
#ifndef SAM_CHECK_CHECK_H
#define SAM_CHECK_CHECK_H

#include "sam/check/finding.h"

/* `needs` may be NULL. */
Check *sam_check(Arena *arena, const Sam *sam, const ModelNeeds *needs, double tolerance);

/* For a SAM in which some accounts have no role: states GDP by the likeliest roles, if there are such. */
void check_gdp_by_guesses(Check *check);

#endif
