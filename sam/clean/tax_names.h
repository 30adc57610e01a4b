/* Which good each tax account is named after. */
#ifndef SAM_CLEAN_TAX_NAMES_H
#define SAM_CLEAN_TAX_NAMES_H

#include "sam/sam.h"

/* By account, the good or -1. A tax has one only where several taxes are named in one way, each after its own good. */
int *goods_of_taxes(Arena *arena, const Sam *sam, Ints taxes, Ints goods);

#endif
