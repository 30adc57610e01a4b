/* What Eurostat's use table says of depreciation and of non-profit institutions, which only full sector accounts need.
 */
#ifndef SAM_ASSEMBLE_SECTOR_DETAILS_H
#define SAM_ASSEMBLE_SECTOR_DETAILS_H

#include "sam/assemble/table.h"

/* A figure that is booked as part of a larger one. */
typedef struct {
    const char *producer; /* the name of its industry or product */
    double value;
} Detail;

typedef VECTOR(Detail) Details;

typedef struct {
    Details depreciation; /* P51C, within each industry's gross surplus */
    Details non_profits;  /* P3_S15, within households' purchases of each product */
} SectorDetails;

SectorDetails sector_details_read(const Ledger *ledger, const Tables *tables);

/* Each takes the figures out of the larger ones, gives them to a new account, and returns whether there were any. */
bool split_off_depreciation(Sam *sam, Details depreciation);
bool split_off_non_profits(Sam *sam, Details purchases);

#endif
