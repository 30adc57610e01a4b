/* Finding a SAM in a grid. Each of these returns NULL if the grid has no such layout, and adds what it took to `said`.
 */
#ifndef SAM_FORMAT_LAYOUT_H
#define SAM_FORMAT_LAYOUT_H

#include "sam/format/grid.h"
#include "sam/format/read.h"

/* Where the same labels run across a row and down a column. */
typedef struct {
    int row, column;
    int matches;
} Corner;

typedef VECTOR(Corner) Corners;

/* The best first. */
Corners find_corners(const Grid *grid);

Sam *square_sam(Arena *arena, const Grid *grid, Corners corners, const ReadSettings *settings, Texts *said);
/* One cell a line. Without `by_names` the first three columns are row, column and value. */
Sam *long_sam(Arena *arena, const Grid *grid, bool by_names, const ReadSettings *settings, Texts *said);

Area read_range(const char *range);
bool label_is_total(Arena *arena, const char *label);

#endif
