/* The gaps that a SAM with no mistake would have. */
#ifndef SAM_CHECK_NOISE_H
#define SAM_CHECK_NOISE_H

#include "sam/check/rounding.h"

typedef struct {
    int count;
    const char *rounded_to; /* as in Rounding */
    double *rounding;       /* by account: the deviation of its gap from rounding and arithmetic, above zero */
    double *size;           /* by account: the root of the sum of its squared cells */
} Noise;

Noise noise_new(Arena *arena, const Sam *sam, const Totals *totals, double tolerance);

/* Each account's deviation from rounding and from sources that disagree. The latter is judged by the given quantile of
 * the gaps of the accounts that are not left out. */
double *noise_deviations(Arena *arena, const Noise *noise, const double *gaps, const bool *left_out, double quantile);

/* Each account's receipts less its payments. */
double *gaps_of(Arena *arena, const Totals *totals, int count);

#endif
