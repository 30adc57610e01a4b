/* The numbers of the tables, as payments in the ledger. */
#ifndef SAM_ASSEMBLE_BOOKING_H
#define SAM_ASSEMBLE_BOOKING_H

#include "sam/assemble/tables.h"
#include "sam/assemble/words.h"

void tables_book(Ledger *ledger, const Recipe *recipe, Tables *tables, const Words *words);

#endif
