/* Compresses a list of cells into rows. */
#include "sam/sparse_rows.h"

SparseRows sparse_rows(Arena *arena, int size, Cells cells) {
    cells_tidy(arena, &cells, size);
    int *starts = NEW(arena, int, size + 1), *columns = NEW(arena, int, cells.count);
    double *values = NEW(arena, double, cells.count);
    for (int k = 0; k < cells.count; k++) {
        starts[cells.items[k].row + 1]++;
        columns[k] = cells.items[k].column;
        values[k] = cells.items[k].value;
    }
    for (int i = 0; i < size; i++)
        starts[i + 1] += starts[i];
    return (SparseRows){size, starts, columns, values};
}
