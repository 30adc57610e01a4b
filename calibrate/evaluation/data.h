/* A model's own sets, maps and data tables, from the assignments that give them. Whatever is missing is an error. */
#ifndef CALIBRATE_EVALUATION_DATA_H
#define CALIBRATE_EVALUATION_DATA_H

#include "calibrate/evaluation/instance.h"

/* Adds the members of the own sets to the SAM, after its accounts, and returns them by set. One that has an account's
 * name is that account. A data set that no assignment lists has the names that its tables and maps use. */
Ints *add_own_members(Sam *sam, const Model *model, Inputs inputs);
/* Fails if there are none. */
Ints own_set_members(const Instance *instance, int own_set);

/* A map's pairs. Fails unless each element that it maps has a place. */
const Extent *map_extent(Instance *instance, const Statement *map);

/* For an assignment to a data table that names no element: fails, unless its number is zero. */
void refuse_unused_data(const Instance *instance, const Statement *table, const Assignment *assignment);
/* Fails if a table that is worked out was not given, or says nothing of some member of an own set. */
void refuse_gaps_in_data(const Instance *instance, const Statement *table);

#endif
