/* Quantiles of welfare, and the change in welfare from one quantile to the next. */
#ifndef SURVEY_QUANTILES_H
#define SURVEY_QUANTILES_H

#include "survey/measures.h"

typedef struct {
    double people;        /* asked for: how many are below it */
    double welfare;       /* the first whose running sum of people exceeds that, or the mean of two if it equals it */
    double welfare_below; /* the sum over those at or below that welfare */
} Quantile;

/* One group's progress through its records, from the poorest up. */
typedef struct {
    double people, welfare_sum; /* so far */
    double last_welfare;
    double next_stop;    /* the people at which the next quantile is reached */
    Quantile *quantiles; /* those still to be found, in rising order */
    int left;
} QuantileSearch;

QuantileSearch quantile_search(Quantile *quantiles, int count);
/* Settles the quantiles that have been passed, now that the next welfare is known. At the end, give it the last again.
 */
void quantile_search_settle(QuantileSearch *search, double next_welfare);

static inline void quantile_search_add(QuantileSearch *search, double welfare, double people) {
    if (search->people >= search->next_stop && welfare > search->last_welfare)
        quantile_search_settle(search, welfare);
    search->people += people;
    search->welfare_sum += people * welfare;
    search->last_welfare = welfare;
}

/* By group: the median welfare among the poorest `count` records, of which each group has these people. */
double *find_medians(Arena *arena, const WelfareDistribution *distribution, int count, const Grouping *grouping,
                     const double *people);

/* The sums of some people's welfare in the reference, and of their gains. */
typedef struct {
    double before, gain;
} Incidence;

/* One for each of so many equal parts of the people, ranked as in the reference. */
Incidence *incidence_curve(Arena *arena, const WelfareDistribution *distribution, const WelfareDistribution *reference,
                           int parts);
/* The growth in mean welfare of some parts together, as a share. NaN if they had none. */
double incidence_growth(const Incidence *parts, int count);

#endif
