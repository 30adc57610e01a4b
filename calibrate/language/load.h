/* Gathering a model's statements from its file and those that it includes. */
#ifndef CALIBRATE_LANGUAGE_LOAD_H
#define CALIBRATE_LANGUAGE_LOAD_H

#include "calibrate/language/model.h"

Texts model_built_in_names(Arena *arena);
const Model *model_load(Arena *arena, const char *name_or_path);
/* Reads no file. The text must outlive the model. */
const Model *model_from_text(Arena *arena, const char *name, File text);

#endif
