/* Eurostat's supply table (naio_10_cp15), use table (naio_10_cp16) and sector accounts (nasa_10_nf_tr), as data sets.
 */
#ifndef SAM_ASSEMBLE_EUROSTAT_H
#define SAM_ASSEMBLE_EUROSTAT_H

#include "sam/assemble/cube.h"
#include "table/grid.h"

/* The text of a cell whose figure is confidential, in the grid of a data set. */
#define WITHHELD "withheld"

typedef struct {
    Grids tables;          /* each has its codes in the first row and column, and their labels in the second */
    Cube *sector_accounts; /* or NULL. It is sliced, but for the three dimensions that the accounts run over */
    const char *title, *units;
} DataSets;

/* Takes one country, year and unit from each cube. `where` picks them, as in geo=NL. */
DataSets eurostat_slice(Arena *arena, Cube *cubes, int count, Texts where);

#endif
