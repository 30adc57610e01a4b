/* Remarks on single years, gathered into one for each run of years in which they recur. */
#ifndef SOLVE_STUDIES_SPELLS_H
#define SOLVE_STUDIES_SPELLS_H

#include "base/text.h"

typedef struct {
    const char *text; /* as in the first year */
    int first, last;
} Spell;

typedef VECTOR(Spell) Spells;

/* Adds one year's remarks, of which it keeps copies. Two are alike if they agree up to any colon. */
void spells_add(Arena *arena, Spells *spells, Texts remarks, int year);
/* Adds a line for each, such as "2025 to 2030: ...". */
void spells_describe(Arena *arena, Spells spells, Texts *lines);

#endif
