/* What may be wrong with a recipe. */
#ifndef SAM_ASSEMBLE_HINTS_H
#define SAM_ASSEMBLE_HINTS_H

#include "sam/assemble/gaps.h"
#include "sam/assemble/table.h"

/* Sentences on the products and industries that look like subtotals, and if there are gaps beyond rounding, on the
 * lines that would close them if they were added, dropped or turned. */
Texts recipe_hints(const Ledger *ledger, const Tables *tables, const Gaps *gaps);

#endif
