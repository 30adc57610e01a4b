/* Steps that remove, split or merge accounts. */
#ifndef SAM_CLEAN_ACCOUNTS_H
#define SAM_CLEAN_ACCOUNTS_H

#include "sam/clean/steps.h"

void recast_roles(Cleaner *cleaner);
void split_sectors(Cleaner *cleaner);
void merge_single_roles(Cleaner *cleaner);
void drop_dust(Cleaner *cleaner);
void drop_empty(Cleaner *cleaner);

#endif
