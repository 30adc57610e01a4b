/* A table's rows and columns, while they are being sorted into accounts, totals and the rest. */
#ifndef SAM_FIND_MATRIX_H
#define SAM_FIND_MATRIX_H

#include "sam/find/explanation.h"
#include "sam/sam.h"

enum { ROWS, COLUMNS };

/* Lines `first` to `last` of one side. */
typedef struct {
    int first, last;
} Span;

typedef enum { SUM_NO, SUM_PERHAPS, SUM_YES } SumGrade;

/* The evidence that a line is the sum of others. */
typedef struct {
    SumGrade grade;
    Span span;
    int members;
    bool is_grand; /* of all the accounts, or nearly */
    bool is_close; /* within rounding, and so not stale */
    bool is_whole; /* it agrees in nearly every place, and not just in most */
} SumEvidence;

typedef struct {
    int position;            /* its row or column in the grid */
    const char *label, *key; /* NULL if it has none */
    bool says_total;
    int partner; /* the line of the other side that is the same account, or -1 */
    bool is_paired_by_position;
    bool is_apart; /* a blank line lies between it and the last pair */
    bool is_after_totals;

    int numbers, unread; /* how many entries are numbers, zeros included, and how many should be and are not */
    const Cell *cells;   /* those that are not zero; `column` is the line of the other side */
    int count;
    double total, size; /* their sum, and that of their magnitudes, over the lines that count */

    SumEvidence sum;
    Use use;            /* USE_CELLS until it is set aside */
    const char *reason; /* why it was set aside; NULL if it holds no numbers */
    const char *doubt;  /* a warning, or NULL */
    bool is_confirmed;  /* the balance shows that it is an account */
    int account;
} MatrixLine;

typedef struct {
    VECTOR(MatrixLine) lines;
} MatrixSide;

typedef struct {
    Arena *arena;
    MatrixSide axes[2];
    bool is_list;        /* its lines come in no telling order */
    bool is_rectangular; /* it need not balance, nor have the same accounts both ways */
} GridMatrix;

static inline const char *side_name(int side) {
    return side == ROWS ? "row" : "column";
}

static inline MatrixLine *line_at(const GridMatrix *matrix, int side, int i) {
    return &matrix->axes[side].lines.items[i];
}

static inline int line_count(const GridMatrix *matrix, int side) {
    return matrix->axes[side].lines.count;
}

/* Whether the line is, as far as is known, part of the matrix. */
static inline bool line_counts(const MatrixLine *line) {
    return line->use == USE_CELLS && (line->is_confirmed || !(line->is_apart || line->is_after_totals));
}

/* Once the lines are sorted. */
static inline bool line_is_account(const GridMatrix *matrix, const MatrixLine *line) {
    return line->use == USE_CELLS && line->label && (line->partner >= 0 || matrix->is_rectangular);
}

void line_set_label(GridMatrix *matrix, MatrixLine *line, const char *label);
void line_set_aside(MatrixLine *line, Use use, const char *reason);
/* The first of a line's cells that lies at or after line `across` of the other side; `count` if none does. */
int line_seek(const MatrixLine *line, int across);
double line_value(const MatrixLine *line, int across);

/* Gives the lines their cells, which are tidy, and numbered by line. */
void matrix_fill(GridMatrix *matrix, Cells cells);
/* Brings each line's total and size up to date. */
void matrix_measure(GridMatrix *matrix);
void matrix_pair(GridMatrix *matrix, int row, int column);
/* These take only the pairs made by label. */
int matrix_pairs(const GridMatrix *matrix);
int matrix_last_pair(const GridMatrix *matrix, int side); /* that is not named as a total; or -1 */

#endif
