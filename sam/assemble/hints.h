/* What may be wrong with a recipe. */
#ifndef SAM_ASSEMBLE_HINTS_H
#define SAM_ASSEMBLE_HINTS_H

#include "sam/assemble/gaps.h"
#include "sam/assemble/tables.h"

/* Sentences on the products and industries that look like subtotals, and if there are gaps beyond rounding, on the
 * lines that would close them if they were added, dropped or turned. */
Texts recipe_hints(const Ledger *ledger, const Tables *tables, const Gaps *gaps);
/* Warns of lines just after the products that hold imports or exports and are left out. These often balance on their
 * own, so no gap shows them. */
void warn_of_trade_left_out(Arena *arena, const Tables *tables);

#endif
