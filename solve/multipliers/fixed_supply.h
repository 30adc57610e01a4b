/* Accounts that cannot grow. With z the free effect and F those accounts, k = M[F,F]^-1 (z[F] - their given growth) is
 * the demand that they cannot meet. The effect is z - M[:,F] k, and their net exports change by -k. This is an update
 * of low rank, so it needs no new factors. */
#ifndef SOLVE_MULTIPLIERS_FIXED_SUPPLY_H
#define SOLVE_MULTIPLIERS_FIXED_SUPPLY_H

#include "solve/multipliers/system.h"

typedef struct {
    Ints accounts;
    double *growth; /* by account: what its total is allowed to rise by, which is 0 unless the user says */
} FixedSupply;

/* Each item is an account, role, set or pattern, with any =AMOUNT after it. Fails on one that makes no good. */
FixedSupply fixed_supply_of(const Multipliers *multipliers, Texts items);

typedef struct {
    double *effect, *net_exports;
} Response;

Response respond(Multipliers *multipliers, Reach reach, const double *injection, const FixedSupply *fixed);

#endif
