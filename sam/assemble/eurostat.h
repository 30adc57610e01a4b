/* Eurostat's supply table (naio_10_cp15), use table (naio_10_cp16) and sector accounts (nasa_10_nf_tr). */
#ifndef SAM_ASSEMBLE_EUROSTAT_H
#define SAM_ASSEMBLE_EUROSTAT_H

#include "base/file.h"
#include "sam/assemble/ledger.h"

/* Books the supply and use tables, which may come in any order. `where` picks a country, year or unit, as in geo=NL.
 * Returns the flows of the sector accounts as a macro SAM, or NULL if they are not among the files. */
const Sam *eurostat_read(Ledger *ledger, const File *files, int count, Texts where);

#endif
