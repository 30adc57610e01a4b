/* The variables that a linear program may move. The rest stay at the values that the multipliers imply. */
#ifndef BALANCE_PIECEWISE_WORKING_SET_H
#define BALANCE_PIECEWISE_WORKING_SET_H

#include "balance/dual.h"

typedef struct {
    const Dual *dual;
    Ints members;
    bool *is_member; /* by variable */
} WorkingSet;

WorkingSet working_set_new(const Dual *dual);
/* Takes in the variables that respond most: so many for each equation, and a forest that links the equations. */
void working_set_take_largest(WorkingSet *set, int per_equation);
/* Takes in, for each equation, the outsider that would move it most. `wishes` gives by variable how far each would
 * move, or 0 if it has no cause to. */
void working_set_take_priced(WorkingSet *set, const double *wishes);

#endif
