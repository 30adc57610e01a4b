/* What names say of which good an account is a part of. */
#ifndef SAM_CLEAN_PART_NAMES_H
#define SAM_CLEAN_PART_NAMES_H

#include "sam/clean/name_pairs.h"

/* The pairs whose names, or else descriptions, mark the account as this part of the good. An account has several only
 * if they are equally good. Where the SAM as a whole books this part apart, any marker that several pairs share will
 * do; else it must be a word of knowledge/goods/parts.txt. */
NamePairs parts_by_name(Arena *arena, const Sam *sam, Role part, Ints accounts, Ints goods, bool is_booked_apart);

#endif
