/* What a recipe names and the sheets lack, and what the sheets hold and the recipe leaves out. */
#ifndef SAM_ASSEMBLE_UNREAD_H
#define SAM_ASSEMBLE_UNREAD_H

#include "sam/assemble/table.h"

/* Fails if a code of the user's is absent. Tells of each other named line that is absent or empty, and of lines with
 * figures that are left out though no gap need show them: any in a table that is known by its codes, and trade just
 * after the products of another. */
void tell_of_unread_lines(Arena *arena, const Tables *tables);

#endif
