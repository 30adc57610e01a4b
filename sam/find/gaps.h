/* The accounts' gaps between receipts and payments, with and without a doubtful line. */
#ifndef SAM_FIND_GAPS_H
#define SAM_FIND_GAPS_H

#include "sam/find/matrix.h"

/* A row and a column of a matrix. Either may be -1. */
typedef struct {
    int row, column;
} Pair;

/* Each is by the account's row. */
typedef struct {
    const GridMatrix *matrix;
    double *net; /* receipts less payments, with the accounts that are in */
    bool *is_in;
    double *effect, *traffic; /* room for gaps_without() */
} GapTally;

/* Starts with every pair that is not set aside. */
GapTally gaps_new(const GridMatrix *matrix);
void gaps_put(GapTally *gaps, Pair pair, bool is_in);
double gaps_total(const GapTally *gaps); /* of their magnitudes */

/* How much better the accounts that deal with a pair balance without it, from -1 (far worse) through 0 (they cannot
 * tell) to 1 (far better). The pair must be out. */
double gaps_without(GapTally *gaps, Pair pair);

#endif
