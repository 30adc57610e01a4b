/* A matrix with labels across and down, while its lines are being sorted into accounts, totals and the rest. */
#ifndef SAM_FIND_MATRIX_H
#define SAM_FIND_MATRIX_H

#include "sam/find/settings.h"
#include "table/grid.h"

enum { ROWS, COLUMNS };

/* A row or column of the sheet. */
typedef struct {
    int position;
    const char *label, *key; /* NULL if it has none */
    int partner;             /* the line of the other side with its label, or -1 */
    int account;
} Line;

typedef struct {
    VECTOR(Line) lines;
    int labels, outer_labels; /* where the labels are; the outer ones are -1 unless needed */
    int total;                /* the position of the printed totals, or -1 */
} Axis;

typedef struct {
    Arena *arena;
    const Grid *grid;
    const ReadSettings *settings;
    Texts *said;
    Axis axes[2];
    Area area;
    bool forced; /* --range gave exactly the numbers */
} Matrix;

static inline const char *side_name(int side) {
    return side == ROWS ? "row" : "column";
}

static inline const Entry *entry_at(const Matrix *matrix, int side, int position, int across) {
    return side == ROWS ? grid_at(matrix->grid, position, across) : grid_at(matrix->grid, across, position);
}

/* matrix.c. lay_out() lists the lines in the area that may be accounts, and pairs them. */
void lay_out(Matrix *matrix);
void pair_by_label(Matrix *matrix);
int last_paired(const Axis *axis); /* or -1 */

#endif
