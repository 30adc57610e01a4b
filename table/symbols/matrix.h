/* A slice of a symbol as a list of cells. */
#ifndef TABLE_SYMBOLS_MATRIX_H
#define TABLE_SYMBOLS_MATRIX_H

#include "table/grid.h"
#include "table/symbols/slice.h"

/* What the matrices of one file share. */
typedef struct {
    SymbolFile *file;
    const char **first; /* by label: the first element text that any set gives it, or NULL */
    Texts others;       /* those that later sets give in its place */
    Names other_numbers;
} ElementTexts;

/* Call it once the symbols are loaded, as loading may add labels. */
ElementTexts element_texts(SymbolFile *file);

/* Fills the grid's cells and labels, or else its fault. Two open dimensions are row and column. Four are row group,
 * row, column group and column. */
void slice_to_grid(const SymbolSlice *slice, const ElementTexts *texts, Grid *grid);

#endif
