/* Telling what a margin falls on. */
#ifndef SAM_ROLES_MARGINS_H
#define SAM_ROLES_MARGINS_H

#include "sam/roles/guesser.h"

/* Margins, and the goods that stand for them in older SAMs, often share a name but for a D, an E or an M. Else none. */
Role margin_by_letter(const Guesser *guesser, int account);
Guess guess_margin(const Guesser *guesser, int account);

#endif
