/* Which lines and which column of a long table make one SAM. */
#ifndef SAM_FIND_LONG_FILTER_H
#define SAM_FIND_LONG_FILTER_H

#include "sam/find/candidate.h"
#include "sam/find/long_heading.h"

typedef struct {
    int column;
    const char *name, *value;
    bool is_asked; /* by --where; otherwise every line must have the same value */
    bool is_unit;  /* another value is then only a doubt, until it has been told */
    bool is_told;
} Filter;

typedef VECTOR(Filter) Filters;

/* Also settles the heading's column of values. A doubt is the candidate's fault. */
Filters find_filters(Candidate *candidate, LongHeading *heading, Texts where);
bool line_passes(Candidate *candidate, Filters filters, int row);

#endif
