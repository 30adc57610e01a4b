/* Putting records in the order of their welfare. */
#ifndef SURVEY_RANKING_H
#define SURVEY_RANKING_H

#include "base/arena.h"

typedef struct {
    double welfare;
    int record;
} RankedRecord;

/* Fills `ranked` from the poorest up. Equal records keep their order. No welfare may be negative, -0 or NaN. */
void rank_by_welfare(Arena *arena, const double *welfare, int count, RankedRecord *ranked);

#endif
