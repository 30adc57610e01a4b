/* The part of a sheet that belongs to one corner's matrix. */
#ifndef SAM_FIND_BLOCK_H
#define SAM_FIND_BLOCK_H

#include "sam/find/corners.h"
#include "sam/find/matrix.h"

enum { MOST_OUTER_LEVELS = 2 };

typedef struct {
    const Grid *grid;
    Corner corner;
    Area bounds;   /* within which its numbers lie */
    bool is_exact; /* --range gave just the numbers, so no blank line ends them */
    GridMatrix matrix;
    Corner levels[MOST_OUTER_LEVELS]; /* further lines of labels, the outermost first */
    int level_count;
    int resumes[2]; /* by side, where the labels start again for another matrix; or -1 */
} GridBlock;

/* The column that holds the rows' labels, or the row that holds the columns'. */
static inline int label_line(Corner corner, int side) {
    return side == ROWS ? corner.column : corner.row;
}

static inline const Entry *entry_at(const Grid *grid, int side, int position, int across) {
    return side == ROWS ? grid_at(grid, position, across) : grid_at(grid, across, position);
}

/* Fills in the matrix of a block that has its place and its matrix's arena: lines, pairs by label, and numbers. Where
 * labels repeat, the other corners may give a second level and a third. */
void block_lay_out(GridBlock *block, Corners others);

/* Brings the headings in force, outermost first, up to a line that has those given, or NULL. A merged or unrepeated
 * heading covers the lines after it, until another starts at its level or outside it. */
void carry_headings(const char **headings, const char *const *here, int levels);

/* Whether the rows' labels, of any level, stand in this column. */
bool block_has_labels_in(const GridBlock *block, int column);

/* A message that starts with the place of the line's label. */
const char *line_message(const GridBlock *block, int side, const MatrixLine *line, const char *format, ...)
    PRINTF_LIKE(4);

/* For each line of a side, whether an earlier one has its label. Totals may repeat. */
bool *repeated_labels(const GridMatrix *matrix, int side);

#endif
