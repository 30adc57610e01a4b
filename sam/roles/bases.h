/* Whether what an account collects follows some base, as a tariff follows imports. */
#ifndef SAM_ROLES_BASES_H
#define SAM_ROLES_BASES_H

#include "sam/roles/fit.h"

/* By account, and zero outside production. */
typedef struct {
    double *imports, *exports, *home_sales, *total;
    double importing, exporting; /* the share of goods that are so traded */
} Bases;

Bases bases_of(Arena *arena, const Fit *fit);

typedef struct {
    double baseless; /* the share collected from payers that have no such base, or one far too small */
    int baseless_payers;
    double rate;     /* on average */
    double evidence; /* that this is its base: about the logarithm of the odds */
} BaseFit;

/* `reach` is the share of goods that have the base, and `ordinary` the base that it would have otherwise. */
BaseFit fit_to_base(Links receipts, const double *base, double reach, const double *ordinary);

/* The standard deviation of the logarithm of the rate, over payers that have the base; 0 with fewer than two. */
double spread_of_rates(Links receipts, const double *base);

#endif
