/* The step that gives each institution its own capital account, and books transfers through pools, as the national
 * accounts do. */
#ifndef SAM_CLEAN_INSTITUTION_ACCOUNTS_H
#define SAM_CLEAN_INSTITUTION_ACCOUNTS_H

#include "sam/clean/steps.h"

void build_institution_accounts(Cleaner *cleaner);

/* Whether the model asks for the step, and the step rebooks such payments. Other steps can then leave them alone. */
bool institution_step_rebooks(const ModelNeeds *needs, Role receiver, Role payer);
/* Whether an account is an institution's savings account or has one. The model needs both, even if they are empty. */
bool is_tied_to_savings(const Sam *sam, int account);

#endif
