/* The step for by-products whose price nothing would settle. */
#ifndef SAM_CLEAN_BY_PRODUCTS_H
#define SAM_CLEAN_BY_PRODUCTS_H

#include "sam/clean/steps.h"

void merge_rigid_by_products(Cleaner *cleaner);
/* How a user merges a good with the one that it is made with. */
const char *merging_advice(Arena *arena, const Sam *sam, int commodity);

#endif
