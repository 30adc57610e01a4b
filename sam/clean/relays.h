/* Removing pass-through accounts, which only relay payments. */
#ifndef SAM_CLEAN_RELAYS_H
#define SAM_CLEAN_RELAYS_H

#include "sam/clean/steps.h"

void remove_pass_throughs(Cleaner *cleaner);
/* The same accounts, with every payment through a relay made straight to those that it pays. A relay that pays out
 * nothing in all keeps its cells. It says nothing, and returns the SAM itself if that has no relay. */
const Sam *sam_without_relays(Arena *arena, const Sam *sam);

#endif
