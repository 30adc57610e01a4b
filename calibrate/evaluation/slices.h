/* Finding where a term can be other than zero. */
#ifndef CALIBRATE_EVALUATION_SLICES_H
#define CALIBRATE_EVALUATION_SLICES_H

#include "calibrate/evaluation/evaluate.h"

/* The only values of the index in a register at which a number is not zero, or a condition holds, given
 * the indices before it. So a sum over a sparse table takes time in proportion to its cells. */
Slice node_support(const Frame *frame, const Node *node, int index_register);
/* The table of pairs that a reference reads, or NULL if it has none or it is not worked out yet. */
const Extent *pairs_read(const Instance *instance, const Node *reference);

#endif
