/* Purchases by visitors and the c.i.f./f.o.b. adjustment, which tables print as rows with no output, spread over the
 * goods. Total imports, exports and GDP stay as they are, and so does each good's gap. */
#ifndef SAM_ASSEMBLE_SPREAD_H
#define SAM_ASSEMBLE_SPREAD_H

#include "sam/assemble/tables.h"

/* Some tables take visitors' purchases out of households' spending, and leave it to the reader to add them to exports.
 */
void export_purchases_by_visitors(Ledger *ledger);

/* Visitors buy the goods made at home in the proportions that residents do, and those purchases become exports.
 * The adjustment comes off both the imports and the exports of each good, in proportion to the smaller of the two. */
void spread_adjustments(Sam *sam, Spreading spreading);

#endif
