/* A file's assignments beside the model's elements: the order of their indices, and the elements that they miss. */
#ifndef CALIBRATE_CALIBRATION_INPUT_ORDER_H
#define CALIBRATE_CALIBRATION_INPUT_ORDER_H

#include "calibrate/calibration/input_list.h"

typedef struct {
    int written[MOST_INDICES]; /* for each of the model's indices, its place as written */
} IndexOrder;

typedef VECTOR(IndexOrder) IndexOrders;

/* Every order, starting with the model's own. */
IndexOrders index_orders(Arena *arena, int arity);

/* Looks at the assignments from `first` on. Where none of a key's names an element as written, and some do in another
 * order, puts them in that order and says so. */
void put_indices_in_order(InputList *list, int first);
/* A list, for a message, of the input's elements that no assignment from `first` on names; NULL if there are none. */
const char *elements_not_named(InputList *list, int first, const Statement *input);

#endif
