/* A change to one cell, as sam-clean's --set, --negate and --move make it. */
#ifndef SAM_CHECK_CORRECTION_H
#define SAM_CHECK_CORRECTION_H

#include "sam/sam.h"

typedef enum { CORRECTION_SET, CORRECTION_NEGATE, CORRECTION_MOVE } CorrectionKind;
extern const char *const correction_names[]; /* sam-clean's options */

typedef struct {
    CorrectionKind kind;
    int row, column;
    double value;          /* of the cell afterwards */
    int to_row, to_column; /* of a move: the cell that the old value is added to */
} Correction;

typedef VECTOR(Correction) Corrections;

void correction_apply(Sam *sam, Correction correction);
/* What follows the option, such as flab,aind=700.86. */
const char *correction_argument(Arena *arena, const Sam *sam, Correction correction);
const char *correction_command(Arena *arena, const Sam *sam, Correction correction);

#endif
