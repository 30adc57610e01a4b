/* Data sets as text, in the two forms of Eurostat's downloads: SDMX-CSV, with a line for each figure, and TSV, with a
 * column for each year. */
#ifndef SAM_ASSEMBLE_SDMX_H
#define SAM_ASSEMBLE_SDMX_H

#include "sam/assemble/cube.h"
#include "table/grid.h"

bool grid_is_sdmx_csv(const Grid *grid);
Cube sdmx_csv_read(Arena *arena, const Grid *grid);

/* These take decoded text. */
bool text_is_eurostat_tsv(const char *text);
Cube eurostat_tsv_read(Arena *arena, File text);

#endif
