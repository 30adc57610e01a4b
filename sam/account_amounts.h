/* A table of amounts by account, such as jobs or the spending of a programme. */
#ifndef SAM_ACCOUNT_AMOUNTS_H
#define SAM_ACCOUNT_AMOUNTS_H

#include "base/file.h"
#include "sam/sam.h"

typedef struct {
    const char *name;
    double *by_account;
    const char **places; /* by account: the cell that gave the amount, or NULL */
} AmountSeries;

typedef VECTOR(AmountSeries) AmountTable;

/* The accounts may run down a column or along a row, with a series in each other column or row. Lines of a series'
 * name, an account and an amount will do too. Fails on an amount of no account, and on one that is given twice. The
 * sheet, which may be NULL, is for a workbook that has several such tables. */
AmountTable account_amounts_read(Arena *arena, const Sam *sam, File file, const char *sheet);

#endif
