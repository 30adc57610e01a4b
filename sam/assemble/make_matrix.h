/* A make matrix for tables that give only each product's output. */
#ifndef SAM_ASSEMBLE_MAKE_MATRIX_H
#define SAM_ASSEMBLE_MAKE_MATRIX_H

#include "sam/assemble/table.h"

/* An industry's output is its costs. It makes as much of its own product as the two outputs allow. The industries
 * with output to spare make the rest of each product, in proportion to what they have to spare.
 * Each of `outputs` has a product for its column. */
void add_make_matrix(Ledger *ledger, const Tables *tables, Cells outputs);

#endif
