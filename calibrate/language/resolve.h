/* Tying names to what they mean. */
#ifndef CALIBRATE_LANGUAGE_RESOLVE_H
#define CALIBRATE_LANGUAGE_RESOLVE_H

#include "calibrate/language/parser.h"

/* Ties names to what they mean, and checks their use. */
void model_resolve(Arena *arena, Model *model);
/* The same for a shock's right side, which adds to the model's constant sets. The target's indices fill the first
 * registers, and the nodes that stand for them must already be NODE_INDEX. */
void resolve_amount(Arena *arena, Model *model, const Statement *target, Node *amount);

#endif
