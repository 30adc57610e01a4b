/* Whether what an account collects follows some base, as a tariff follows imports. */
#ifndef SAM_ROLES_BASES_H
#define SAM_ROLES_BASES_H

#include "sam/roles/fit.h"

typedef enum { ON_IMPORTS, ON_EXPORTS, ON_SALES, ON_FACTOR, BASE_COUNT } Base;

/* For each base but a factor. Sales are those at home. */
typedef struct {
    double *amounts[ON_FACTOR]; /* by account, and zero outside production */
    double reach[ON_FACTOR];    /* the share of goods that have it */
    double totals[ON_FACTOR];
} Bases;

Bases bases_of(Arena *arena, const Fit *fit);

/* Each is from 0 to 1, but for `evenness`. */
typedef struct {
    double lacking;  /* the share collected from payers that have no such base, or one far too small */
    double picking;  /* how surprising it would otherwise be that every payer has the base */
    double evenness; /* from -1 to 1: how much less its rate varies on this base than on sales */
    double rate;     /* on average */
    double covering; /* the share of the whole base that its payers have */
    bool is_uniform; /* it has one rate on this base, which is no mere share of sales */
} BaseFit;

BaseFit fit_to_base(Links receipts, const double *base, double reach, double total, const double *sales);

#endif
