/* Entries of a grid as the cells of a candidate's SAM. */
#ifndef SAM_FIND_CELLS_H
#define SAM_FIND_CELLS_H

#include "sam/find/candidate.h"

/* Start one with its candidate and the rest zero. */
typedef struct {
    Candidate *candidate;
    int numbers, zeros, words;
    Cells blanks;      /* cells with a placeholder, which may or may not mean zero */
    Entry first_blank; /* its text is NULL if the value is missing */
} CellReader;

void cells_take(CellReader *reader, int receiver, int payer, const Entry *entry);
/* For a line of a list that has no value at this place. */
void cells_take_missing(CellReader *reader, int receiver, int payer, int row, int column);
/* Tidies the SAM, and decides whether the placeholders are zeros. `places` is how many cells the table has room for. */
void cells_finish(CellReader *reader, double places);

#endif
