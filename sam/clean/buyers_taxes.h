/* Taxes on products that a SAM at basic prices books to the buyer, and not to the good. */
#ifndef SAM_CLEAN_BUYERS_TAXES_H
#define SAM_CLEAN_BUYERS_TAXES_H

#include "sam/clean/steps.h"

/* A model that keeps such taxes only has each one's good, if it is named after one, made its subject. */
void move_buyers_taxes_to_goods(Cleaner *cleaner);
/* By account: whether it is a tax on sales that households, government or investors pay on their purchases. */
const bool *taxes_on_final_buyers(Cleaner *cleaner);

#endif
