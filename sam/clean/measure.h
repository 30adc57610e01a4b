/* The aggregates by which each cleaning step is measured. */
#ifndef SAM_CLEAN_MEASURE_H
#define SAM_CLEAN_MEASURE_H

#include "sam/sam.h"

#define AGGREGATE_GDP "GDP"

/* GDP comes first, and each tax account's revenue last. There are none if some account has no role. */
typedef struct {
    Texts names;
    Doubles values;
} Aggregates;

Aggregates aggregates_of(Arena *arena, const Sam *sam);
/* Adds to the record those that differ by more than rounding. An aggregate that one side lacks is zero there. */
void record_moves(Arena *arena, CleaningRecord *record, const char *step, Aggregates before, Aggregates after);
/* Warns, and names the steps, if the moves from this one on have changed GDP by 0.1% or more. */
void warn_if_gdp_moved(Arena *arena, const CleaningRecord *record, int first_move);

#endif
