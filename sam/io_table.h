/* A symmetric input-output table, closed into a SAM so that its multipliers can be worked out. */
#ifndef SAM_IO_TABLE_H
#define SAM_IO_TABLE_H

#include "sam/account_amounts.h"
#include "sam/find/settings.h"

typedef struct IoTable {
    /* Balanced, with roles: the sectors, an account for each row of primary inputs, and one that stands for all final
     * demand. Where the table shows wages and households' consumption, an account of households has both. */
    Sam *sam;
    AmountTable memoranda; /* the rows that are no payments, such as subtotals and employment */
    bool lacks_outputs;    /* it holds only coefficients, so the SAM's totals mean nothing */
} IoTable;

/* Fails unless a sheet has rows and columns that begin with the same sectors. */
const IoTable *io_table_read(Arena *arena, File file, const ReadSettings *settings);

#endif
