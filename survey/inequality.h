/* The level and the spread of welfare. */
#ifndef SURVEY_INEQUALITY_H
#define SURVEY_INEQUALITY_H

#include "survey/measures.h"

/* By grouping and then by group, with the measures of spread filled in. The lines are not yet needed. */
GroupMeasures **measure_spread(Arena *arena, const WelfareDistribution *distribution, const SampleCells *groupings,
                               int count);

#endif
