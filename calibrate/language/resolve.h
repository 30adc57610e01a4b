/* Tying names to what they mean. */
#ifndef CALIBRATE_LANGUAGE_RESOLVE_H
#define CALIBRATE_LANGUAGE_RESOLVE_H

#include "calibrate/language/parser.h"

/* Ties names to what they mean, and checks their use. */
void model_resolve(Arena *arena, Model *model);

#endif
