/* Imports, where the tables do not simply give a line of them by product. */
#ifndef SAM_ASSEMBLE_IMPORTS_H
#define SAM_ASSEMBLE_IMPORTS_H

#include "sam/assemble/table.h"
#include "sam/assemble/words.h"

/* A line of imports that crosses the sectors of a symmetric table, and on which no final buyer has a number. */
typedef struct {
    const Table *table;
    const NamedLine *line;
    int number; /* among the ledger's lines */
} ImportsRow;

/* Such a row is booked as the imports of each sector's product. It may as well be each sector's imported inputs: the
 * table balances either way, and only output differs. This turns it into those where the sheet shows it to be so. */
void settle_imports_rows(Ledger *ledger, const ImportsRow *rows, int count, const Words *words);

/* If no line gives them, each product's imports are its use in the tables of imported use. Of several tables of use,
 * one is also taken for such a table if that closes the gaps. */
void add_imports_from_their_use(Ledger *ledger, const Tables *tables);

/* Warns if all imports are one good, which a model cannot replace by any good made at home. */
void tell_of_one_imported_good(const Sam *sam);

#endif
