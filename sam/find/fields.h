/* Lines of a text file that have more or fewer fields than their heading. */
#ifndef SAM_FIND_FIELDS_H
#define SAM_FIND_FIELDS_H

#include "sam/find/block.h"
#include "sam/find/candidate.h"

/* Faults a row whose numbers have been shifted by a comma inside one, and warns of a row that is cut short. */
void check_field_counts(const GridBlock *block, Candidate *candidate);

#endif
