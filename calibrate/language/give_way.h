/* Names that a built-in file uses only between years or for a report give way to a user's, so that a model is never
 * broken by what it has no need of. */
#ifndef CALIBRATE_LANGUAGE_GIVE_WAY_H
#define CALIBRATE_LANGUAGE_GIVE_WAY_H

#include "calibrate/language/model.h"

/* Whether no built-in statement but a requirement, a group, a tag or a `next` rule rests on this one. */
bool can_give_way(const Model *model, const Statement *built_in);
/* The file with these names changed, wherever they stand, to their given_way_name(). */
File with_names_changed(Arena *arena, File file, Texts names);
const char *given_way_name(Arena *arena, const char *name);

#endif
