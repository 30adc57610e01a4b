/* Eurostat's sector accounts as flows among factors and institutions. */
#ifndef SAM_ASSEMBLE_SECTOR_ACCOUNTS_H
#define SAM_ASSEMBLE_SECTOR_ACCOUNTS_H

#include "sam/assemble/cube.h"
#include "sam/sam.h"

bool is_sector_accounts(const Cube *cube);
/* Whether a dimension is one of the three that the accounts run over. The rest must be chosen beforehand. */
bool is_sector_accounts_dimension(const char *name);

#define HOUSEHOLDS_AND_NON_PROFITS "S14_S15"
/* What a sector has as PAID or RECV of an item, or 0. Households and non-profits may be given together or apart. */
double sector_amount(Cube *cube, const char *direction, const char *item, const char *sector);

/* A macro SAM with roles, and with no production. */
Sam *sector_accounts_flows(Arena *arena, Cube *cube);

#endif
