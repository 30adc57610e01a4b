/* M, its three factors after Pyatt and Round, and the parts of an effect that they give. With Q the shares within each
 * circuit, M1 = (I - Q)^-1 and T = M1 (A - Q). Then M2 = I + T + T^2, M3 = (I - T^3)^-1 and M = M3 M2 M1. */
#ifndef SOLVE_MULTIPLIERS_MATRICES_H
#define SOLVE_MULTIPLIERS_MATRICES_H

#include "solve/multipliers/system.h"

/* Over the endogenous accounts: M for 0, else M1, M2 or M3. */
Figures multiplier_matrix(Multipliers *multipliers, int factor);

/* Stone's parts, which add up to the effect less the injection. */
typedef struct {
    double *transfer, *open_loop, *closed_loop;
} EffectParts;

EffectParts parts_of_effect(Multipliers *multipliers, const double *injection, const double *effect);

#endif
