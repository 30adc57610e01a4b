/* Structural paths, after Defourny and Thorbecke. A path repeats no account. Its direct influence is the product of the
 * shares along it, and its multiplier the determinant of M on its accounts. Over all paths, the products of the two add
 * up to the whole effect. */
#ifndef SOLVE_MULTIPLIERS_PATHS_H
#define SOLVE_MULTIPLIERS_PATHS_H

#include "solve/multipliers/system.h"

enum { PATH_DIRECT, PATH_MULTIPLIER, PATH_TOTAL, PATH_SHARE, PATH_COLUMNS };

typedef struct {
    int from, to;
    Figures strongest;
    double whole;         /* what a unit into `from` gives `to` */
    double listed, found; /* the shares of it that the paths listed, and all those found, explain */
    int found_count;
    double weakest; /* the least direct influence that was sought */
} Paths;

/* The ends are written FROM,TO, and either may be exogenous. */
Paths paths_between(Multipliers *multipliers, const char *ends, int most_listed);
/* A sentence on what the paths explain, and what was left out. */
const char *paths_coverage(const Multipliers *multipliers, const Paths *paths);

#endif
