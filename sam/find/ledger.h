/* Accounting for each number on a sheet. */
#ifndef SAM_FIND_LEDGER_H
#define SAM_FIND_LEDGER_H

#include "sam/find/pick.h"

/* Adds regions that hold each of the sheet's numbers once. Their texts are copied to `arena`. */
void account_for_sheet(Arena *arena, Explanation *explanation, const FileSearch *search, const Sheet *sheet,
                       Pick choice);

#endif
