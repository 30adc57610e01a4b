/* The results of a scenario's draws, found by the item that they belong to. */
#ifndef REPORT_RESULTS_SAMPLE_H
#define REPORT_RESULTS_SAMPLE_H

#include "report/results/listings.h"

typedef struct {
    Arena *arena;
    const Instance *instance;
    const Draws *draws;
    int solved;
    int year;        /* whose figures it gives, from 0: at first the report's */
    Names positions; /* of an item among the headlines */
} Sample;

typedef struct {
    double mean, deviation;
    double low, high;   /* of the 95% interval */
    double same_sign;   /* the percentage of draws that have the mean's sign */
    const char *driver; /* the amount that explains most of the variance, in words; or NULL */
} Statistics;

Sample sample_new(const Report *report, const Draws *draws);
/* By draw, with NaN for one that failed. NULL if the draws did not keep the item. */
double *sample_figures(const Sample *sample, const Listing *listing, const Item *item);
Statistics sample_statistics(const Sample *sample, const double *figures);

#endif
