/* The corner of a use table, where the final buyers cross the lines of industries' costs. It may hold what they pay in
 * taxes or for imports, and it is also where publishers put their notes. */
#ifndef SAM_ASSEMBLE_CORNER_H
#define SAM_ASSEMBLE_CORNER_H

#include "sam/assemble/table.h"

typedef struct {
    const Entry *entry;
    const NamedLine *buyer;
} CornerFigure;

typedef VECTOR(CornerFigure) CornerFigures;

/* What final buyers pay on a line that crosses a table's industries. Notes are left out, with a warning. */
CornerFigures corner_figures(Arena *arena, const Tables *tables, const Table *table, const NamedLine *line);

#endif
