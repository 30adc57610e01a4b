/* Roles and maps from the sets of a GDX, HAR or GAMS file, as the tables that would say the same. */
#ifndef SAM_ACCOUNT_SYMBOLS_H
#define SAM_ACCOUNT_SYMBOLS_H

#include "sam/sam.h"
#include "table/grid.h"
#include "table/symbols/symbol.h"

/* Account, role and subject, from each set named for a role and the pairs in `subject`. Fails if there is none. */
Grid *roles_in_symbols(SymbolFile *file);
/* Account and group, from the one set of pairs that names accounts, or the one of them with map in its name. */
Grid *map_in_symbols(SymbolFile *file, const Sam *sam);

#endif
