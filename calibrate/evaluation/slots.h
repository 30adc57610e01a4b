/* Naming the elements of an instance, and finding them by name. */
#ifndef CALIBRATE_EVALUATION_SLOTS_H
#define CALIBRATE_EVALUATION_SLOTS_H

#include "calibrate/evaluation/instance.h"

const int *slot_accounts(const Instance *instance, int slot);
/* Such as FD[flab,acrops]. */
char *element_name(Arena *arena, const Instance *instance, const char *name, const int *accounts, int arity);
char *slot_name(Arena *arena, const Instance *instance, int slot);
char *equation_name(Arena *arena, const Instance *instance, const Equation *equation);
/* The elements of an extent, and the slots of a symbol, whose first `depth` indices the selectors name. */
Ints select_elements(Arena *arena, const Sam *sam, const Extent *extent, const char *const *selectors, int depth);
Ints select_slots(Arena *arena, const Instance *instance, const Statement *statement, const char *const *selectors,
                  int depth);

#endif
