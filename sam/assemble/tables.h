/* The tables that a recipe names, read into a ledger. */
#ifndef SAM_ASSEMBLE_TABLES_H
#define SAM_ASSEMBLE_TABLES_H

#include "sam/assemble/axis.h"

/* How the files of a recipe are had. */
typedef struct {
    File (*open)(Arena *arena, const char *path, const void *data);
    const void *data;
    GridSettings settings;
} TableSource;

typedef struct {
    const RecipeTable *recipe;
    const Grid *grid;
    bool *taken;               /* by entry of the grid, and shared by its tables: the ledger has it */
    Axis products, industries; /* either may have no labels */
} Table;

typedef VECTOR(Table) Tables;

Tables tables_read(Ledger *ledger, const Recipe *recipe, const TableSource *source);

/* The labels that a named line crosses. */
const Axis *axis_crossed(const Table *table, const NamedLine *line);

#endif
