/* The payments of a long table, and the labels that they name. */
#ifndef SAM_FIND_LONG_NAMES_H
#define SAM_FIND_LONG_NAMES_H

#include "base/names.h"
#include "sam/find/candidate.h"

typedef struct {
    const char *name, *description;
    bool receives, pays;
} Party;

typedef struct {
    int receiver, payer; /* parties */
    int row, column;     /* of its value, in the grid */
    const Entry *value;  /* NULL if the line has none */
} Payment;

/* Start one with its arena and the rest zero. */
typedef struct {
    Arena *arena;
    VECTOR(Party) parties;
    Names numbers;
    VECTOR(Payment) payments;
} PaymentList;

/* Adds the party if it is new. */
int party_named(PaymentList *list, const char *name);
double payment_amount(const Payment *payment); /* 0 if it is no number */

/* Makes one party of those whose labels differ only in case, spacing or a final stop, unless they act as two. */
void merge_spellings(PaymentList *list, Candidate *candidate, bool is_rectangular);

#endif
