/* Eurostat's sector accounts in full: each sector's current and capital account, and the pools between them. */
#ifndef SAM_ASSEMBLE_SECTOR_FLOWS_H
#define SAM_ASSEMBLE_SECTOR_FLOWS_H

#include "sam/assemble/cube.h"
#include "sam/assemble/sector_details.h"

/* Returns the tables with those flows, which do not yet agree with them. The tables themselves get the accounts that
 * the flows need: investment, depreciation and non-profit institutions. */
Sam *with_sector_accounts(Sam *tables, SectorDetails details, Cube *cube);

#endif
