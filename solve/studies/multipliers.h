/* Fixed-price multipliers. With A the endogenous accounts' spending shares, an injection x raises their totals by
 * M x, where M = (I - A)^-1; a rise v in exogenous unit costs raises their prices by M' v. */
#ifndef SOLVE_STUDIES_MULTIPLIERS_H
#define SOLVE_STUDIES_MULTIPLIERS_H

#include "sam/sam.h"

typedef struct {
    Texts rows, columns;
    double *values; /* row by row */
} Figures;

typedef struct Multipliers Multipliers;

/* With no selectors, government, taxes, savings, stocks and the world are exogenous. */
Multipliers *multipliers_new(Arena *arena, const Sam *sam, Texts exogenous);

Figures multiplier_matrix(const Multipliers *multipliers);
/* For a unit injection into each account: output, income and GDP, and its linkages. */
Figures multiplier_summary(const Multipliers *multipliers);
/* For injections written ACCOUNT=AMOUNT: the effect, and its parts after Pyatt and Round. */
Figures injection_effects(const Multipliers *multipliers, Texts injections);
Figures price_effects(const Multipliers *multipliers, Texts cost_rises);

#endif
