/* The files given for a build: what each is, and which sheet holds each table of the recipe. */
#ifndef SAM_ASSEMBLE_SOURCES_H
#define SAM_ASSEMBLE_SOURCES_H

#include "sam/assemble/cube.h"
#include "sam/assemble/recipe.h"
#include "sam/assemble/sheet.h"

/* How the files that a recipe names are had. */
typedef struct {
    File (*open)(Arena *arena, const char *path, const void *data);
    const void *data;
    GridSettings settings;
} TableSource;

typedef struct {
    Recipe recipe;
    bool is_standard;      /* the recipe is a built-in layout */
    const char *name;      /* for messages: the recipe's file, or else the first */
    Sheet **sheets;        /* by table of the recipe */
    const char *year;      /* the one that is asked for, or that the sheets give; or NULL */
    Cube *sector_accounts; /* or NULL */
} Sources;

/* The files are a recipe, tables, or both. `where` picks a year, and from data sets also a country or unit. */
Sources sources_open(Arena *arena, const File *files, int count, Texts where, const TableSource *source);

#endif
