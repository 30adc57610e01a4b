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
    const Matrix *matrix;
    double *net; /* receipts less payments, with the accounts that are in */
    bool *is_in;
    double *effect, *traffic; /* room for gaps_without() */
} Gaps;

/* Starts with every pair that is not set aside. */
Gaps gaps_new(const Matrix *matrix);
void gaps_put(Gaps *gaps, Pair pair, bool is_in);
double gaps_total(const Gaps *gaps); /* of their magnitudes */

/* How much better the accounts that deal with a pair balance without it, from -1 (far worse) through 0 (they cannot
 * tell) to 1 (far better). The pair must be out. */
double gaps_without(Gaps *gaps, Pair pair);

#endif
