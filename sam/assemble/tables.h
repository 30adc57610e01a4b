/* All the tables that a recipe names, with an account for each of their products and industries. */
#ifndef SAM_ASSEMBLE_TABLES_H
#define SAM_ASSEMBLE_TABLES_H

#include "sam/assemble/sources.h"
#include "sam/assemble/table.h"

/* The accounts of the lines that mean purchases by visitors, and the c.i.f./f.o.b. adjustment. */
#define VISITORS_ACCOUNT "c-visitors"
#define CIF_FOB_ACCOUNT "c-cif-fob"

/* Those that hold output come first, then those that hold use. */
Tables tables_find(Ledger *ledger, Sources *sources);

#endif
