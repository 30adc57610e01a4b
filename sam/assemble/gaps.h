/* Each product's supply against its use, and each industry's output against its costs. */
#ifndef SAM_ASSEMBLE_GAPS_H
#define SAM_ASSEMBLE_GAPS_H

#include "sam/assemble/ledger.h"

typedef enum {
    GAPS_ROUNDING, /* or none at all */
    GAPS_SMALL,    /* more than rounding, but each within 1% of its account, and all within 0.1% of total supply */
    GAPS_LARGE
} GapSize;

typedef struct {
    int count;       /* of accounts */
    Totals *totals;  /* by account */
    double *gaps;    /* receipts less payments; 0 for an account that is no producer */
    double *allowed; /* the gap that rounding explains */
    double unit;     /* to which the figures are rounded, or 0 */
    GapSize size;
    bool are_bearable; /* they could be balanced away if they are the publisher's own: up to five times the small */
} Gaps;

/* The most that a sum of so many figures is put out by their rounding to a unit. */
double rounding_error(double unit, double figures);

Gaps gaps_measure(const Ledger *ledger);
/* How far a change in an account's receipts less payments would narrow its gap. */
double gap_narrowing(const Gaps *gaps, int account, double change);
/* By account, what a line's figures add to receipts less payments. Its size is the sum of these over the producers. */
double *line_effect(const Ledger *ledger, int line, double *size);

/* Mends what publishers differ on, where that closes gaps: the signs of subsidies, imports and margins, and
 * adjustments that are labelled one way in the supply table and another in the use table. */
void ledger_settle_conventions(Ledger *ledger);

/* A line for each of the largest gaps beyond rounding, with where its account lies. */
const char *gaps_in_words(const Ledger *ledger, const Gaps *gaps);

#endif
