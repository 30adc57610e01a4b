/* The institutions' capital accounts. Net lending clears them all, so any payment among them can be booked as one from
 * the payer to net lending, and a negative one from the receiver. */
#ifndef SAM_CLEAN_INSTITUTION_CAPITAL_H
#define SAM_CLEAN_INSTITUTION_CAPITAL_H

#include "sam/clean/steps.h"

typedef struct {
    int institution, savings;
    double share; /* of investment, stocks and depreciation, where the SAM does not say whose they are */
} Saver;

typedef struct {
    Cleaner *cleaner;
    VECTOR(Saver) savers;
    double investment, depreciation; /* the sums that were shared among the savers */
} CapitalAccounts;

bool is_capital_account(Role role);

/* Adds a savings account for each institution that has none. */
CapitalAccounts capital_accounts_open(Cleaner *cleaner);
/* Books a payment from an account to net lending, through the accounts that lie between. */
void lend(CapitalAccounts *accounts, int lender, double amount);

/* Depreciation is a fixed cost where capital is specific. An activity that sells at world prices cannot cover it once
 * its other costs rise, and the model then has no solution. So for those that mostly export it becomes part of their
 * surplus. Returns their names. */
Texts gross_up_exporters(Cleaner *cleaner);

/* The domestic institutions that a factor pays, with each one's share as its value. Empty if they get nothing. */
Cells owners_of(Cleaner *cleaner, int factor);

#endif
