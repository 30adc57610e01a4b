/* A recipe: where a publisher's supply and use tables lie, and what their lines are. */
#ifndef SAM_ASSEMBLE_RECIPE_H
#define SAM_ASSEMBLE_RECIPE_H

#include "base/yaml.h"
#include "sam/role.h"
#include "table/grid.h"

/* The cells that hold a table's labels of one kind. */
typedef struct {
    const Yaml *place; /* NULL if the table has none */
    VECTOR(Area) areas;
    bool down; /* each label heads a row; else a column */
} LabelRanges;

/* A row or column beside the crossing of products and industries. */
typedef struct {
    const Yaml *place;
    const char *meaning; /* as the recipe gives it */
    bool is_column;
    int position;    /* from 0 */
    Role role;       /* the world's, for imports and exports */
    bool is_imports; /* and not exports */
} NamedLine;

typedef enum { HOLDS_OUTPUT, HOLDS_USE, HOLDS_LINES_ALONE } Holding;

typedef struct {
    const Yaml *place;
    const char *file, *sheet; /* the sheet may be NULL */
    LabelRanges products, industries;
    Holding holds;
    VECTOR(NamedLine) lines;
} RecipeTable;

typedef struct {
    const char *name;
    const char *title, *units; /* or NULL */
    VECTOR(RecipeTable) tables;
    bool symmetric; /* no table holds output */
} Recipe;

Recipe recipe_read(Arena *arena, File file);

/* Whether a line is a purchase of products: exports, or a final buyer's. */
bool line_is_final_use(const NamedLine *line);

#endif
