/* Which roles a set can hold, told from the model alone. */
#ifndef CALIBRATE_LANGUAGE_ROLES_H
#define CALIBRATE_LANGUAGE_ROLES_H

#include "calibrate/language/model.h"

ModelNeeds model_needs(Arena *arena, const Model *model);

/* The roles that a set's members can have, and the check that an index suits the symbol it is used on. */
void model_find_roles(Arena *arena, Model *model);
void check_index_roles(const Model *model, const Node *reference);

#endif
