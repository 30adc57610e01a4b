/* Tables that say something of each account, such as its role or its group, with headings or without. */
#ifndef SAM_ACCOUNT_TABLE_H
#define SAM_ACCOUNT_TABLE_H

#include "sam/sam.h"
#include "table/headed.h"

/* Whether a heading says that its column holds accounts: account, code, index or a role. */
bool heads_accounts(Arena *arena, const char *heading);

/* Its heading row is the first with one of these headings, if no line of accounts comes earlier. Otherwise it is the
 * first of two cells or more, if none of them names an account or looks like a slip for one. */
Headed *account_table_open(Arena *arena, const Sam *sam, const Grid *grid, const char *headings);

/* The column of accounts, which is not the column `other`: the first so headed that names an account, else the first
 * that does. -1 if none does. */
int account_table_column(const Headed *table, const Sam *sam, int other);

#endif
