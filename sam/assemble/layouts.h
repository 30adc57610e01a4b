/* The standard layouts: recipes that are built in, from knowledge/layouts, and that know their sheets by codes. */
#ifndef SAM_ASSEMBLE_LAYOUTS_H
#define SAM_ASSEMBLE_LAYOUTS_H

#include "sam/assemble/recipe.h"
#include "sam/assemble/sheet.h"

Texts layout_names(Arena *arena);
/* The text of a layout, to print and edit. Fails, listing the names, if there is none of this name. */
File layout_file(Arena *arena, const char *name);

/* The layout of which the sheets hold most tables, or NULL if they hold none. */
Recipe *layout_of(Arena *arena, Sheets sheets, bool are_data_sets);
/* Whether a file is a recipe, a data set, or a table in a standard layout. It never fails on what the file holds. */
bool file_is_recipe_or_layout(Arena *arena, File file, GridSettings settings);

#endif
