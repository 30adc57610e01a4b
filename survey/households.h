/* Giving each group of a survey its household account. */
#ifndef SURVEY_HOUSEHOLDS_H
#define SURVEY_HOUSEHOLDS_H

#include "sam/sam.h"
#include "survey/grouping.h"

typedef struct {
    Grouping grouping; /* one group for each account, under its name */
    Ints accounts;     /* by group */
} Households;

/* Whether households can consume from an account: a commodity, a sector, or an activity for home consumption. */
bool account_is_consumed(const Sam *sam, int account);
/* What a household spends on those. */
double household_spending(const Sam *sam, int household);

/* By the groups' own names, or through the map of the settings. Fails if a record has no account, or an account that
 * consumes has no record. */
Households households_of(const Records *records, const Grouping *grouping, const Sam *sam);
/* The groups under the names that the map gives them, when these need not be accounts. */
Grouping grouping_through_map(const Records *records, const Grouping *grouping);

#endif
