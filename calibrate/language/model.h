/* Asking what a model declares. */
#ifndef CALIBRATE_LANGUAGE_MODEL_H
#define CALIBRATE_LANGUAGE_MODEL_H

#include "base/file.h"
#include "calibrate/language/syntax.h"
#include "sam/needs.h"

/* The files of models/, made by the build, ending with a NULL name. */
extern const File built_in_models[];

const Statement *model_symbol(const Model *model, const char *name); /* NULL if there is none */
/* The input, data table, data set or map of this name, which a parameters file can give; or NULL. */
const Statement *model_key(const Model *model, const char *name);
/* Whether a scenario can give it another value: a parameter, a variable or a shockable input. */
static inline bool symbol_can_move(const Statement *symbol) {
    return symbol->kind == STATEMENT_PARAMETER || symbol->kind == STATEMENT_VARIABLE || symbol->is_shockable;
}
/* What a declaration calls its index k, or NULL; and the set that it gives it, as written if that is one word. */
const char *index_name(const Statement *statement, int k);
const char *index_set_name(const Statement *statement, int k);
/* " (did you mean X?)" or "", for a name that is no symbol. */
const char *model_suggestion(Arena *arena, const Model *model, const char *name);

#define MODEL_LISTS "sets, inputs, parameters, variables, equations, closures, tables"

/* The declarations of one of MODEL_LISTS with their descriptions, for people. */
void model_list(Buffer *out, const Model *model, const char *what);

#endif
