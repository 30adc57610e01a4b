/* Which roles a set can hold, told from the model alone. */
#ifndef CALIBRATE_LANGUAGE_ROLES_H
#define CALIBRATE_LANGUAGE_ROLES_H

#include "calibrate/language/model.h"

ModelNeeds model_needs(Arena *arena, const Model *model);
void model_need_cells(const Model *model); /* fails if it has no `cell` statement */

/* Finds the roles that each index of each symbol can have. */
void model_find_roles(Arena *arena, Model *model);
Roles index_roles(const Model *model, const Statement *symbol, int k);
/* The own set over which an index runs, or the first of several; NULL if it can be an account. */
const Statement *index_own_set(const Model *model, const Statement *symbol, int k);

/* Each fails where a set can never suit its place: as a symbol's index, in the SAM or beside a pattern, and in a
 * statement that is about accounts. */
void check_index_roles(const Model *model, const Node *reference);
void check_accounts_needed(const Model *model, const Node *node);
void check_statement_roles(const Model *model, const Statement *statement);

#endif
