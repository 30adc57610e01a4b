/* Our aggregates against the publisher's own. Three measures of GDP that agree with each other prove nothing, since a
 * figure that is wrongly taken in adds to all three. */
#ifndef SAM_ASSEMBLE_PUBLISHED_H
#define SAM_ASSEMBLE_PUBLISHED_H

#include "sam/assemble/table.h"
#include "sam/assemble/words.h"

typedef struct {
    const Sam *sam;  /* the tables as they were read */
    double rounding; /* the most that rounding explains in a sum of all their figures */
    bool only_warns; /* and never stops */
} Aggregates;

/* Checks the totals that the recipe gives as published, the lines that it names gdp, and any figure that the sheets
 * head as GDP. Warns of a difference, and stops at one of over 1% in a total that the recipe vouches for. */
void check_published(const Aggregates *ours, const Recipe *recipe, const Tables *tables, const Words *words);

#endif
