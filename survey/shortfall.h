/* How many fall short of a poverty line, and by how much. */
#ifndef SURVEY_SHORTFALL_H
#define SURVEY_SHORTFALL_H

#include "survey/measures.h"

/* A distribution that has been measured, to compare with. */
typedef struct {
    const WelfareDistribution *distribution;
    const GroupMeasures *measures; /* by group */
} Reference;

/* Adds the measures at each line to those of one grouping. The reference may be NULL. */
void measure_poverty(Arena *arena, const WelfareDistribution *distribution, const SampleCells *cells, int lines,
                     const Reference *reference, GroupMeasures *measures);

#endif
