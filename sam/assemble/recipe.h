/* A recipe: where a publisher's supply and use tables lie, and what their lines are. */
#ifndef SAM_ASSEMBLE_RECIPE_H
#define SAM_ASSEMBLE_RECIPE_H

#include "sam/assemble/named_lines.h"

/* Where a table has its labels of one kind: in these cells, or wherever it has these codes. */
typedef struct {
    const Yaml *place; /* NULL if the table has none */
    VECTOR(Area) areas;
    Texts codes;        /* patterns */
    const Yaml *filter; /* a map from a column's heading to what a label's row must have there; or NULL */
    bool is_nace;       /* only NACE's codes count, and of a whole and its parts only one */
    int tallness;       /* how much further the labels reach down than across */
    bool down;          /* each label heads a row; else a column */
} LabelRanges;

typedef enum { HOLDS_OUTPUT, HOLDS_USE, HOLDS_LINES_ALONE } Holding;

/* What the cells are where final buyers cross the lines of industries' costs. */
typedef enum { CORNER_UNSAID, CORNER_FIGURES, CORNER_NOTES } Corner;

typedef struct {
    const Yaml *place;
    const char *name;         /* for messages, as in "supply table" */
    const char *file, *sheet; /* with no file, the table is sought in the files given with the recipe */
    /* By whether they head columns: codes by which its sheet is known. With these, its other codes may be absent. */
    Texts needs[2];
    const Yaml *headings; /* the cell where the row of codes meets the column of codes; or NULL */
    const char *year;     /* the heading of the column that gives each row's year; or NULL */
    LabelRanges products, industries;
    Holding holds;
    bool is_imported; /* all the use in it is of imports */
    Corner corner;
    NamedLines lines;
} RecipeTable;

typedef VECTOR(RecipeTable) RecipeTables;

typedef enum { PUBLISHED_OUTPUT, PUBLISHED_IMPORTS, PUBLISHED_EXPORTS, PUBLISHED_GDP, PUBLISHED_ITEMS } PublishedItem;

/* Which rows of purchases by visitors, or of the c.i.f./f.o.b. adjustment, are spread over the goods. */
typedef enum { SPREAD_NAMED, SPREAD_NONE, SPREAD_ALL } Spreading;

typedef struct {
    const char *name;
    const char *title, *units; /* or NULL */
    RecipeTables tables;
    bool symmetric;       /* no table or line holds output */
    bool reads_data_sets; /* its tables are Eurostat's cubes, and no sheets */
    Texts zeros;          /* the publisher's marks for zero */
    Spreading spreading;
    const Yaml *published[PUBLISHED_ITEMS]; /* the publisher's totals, any of which may be NULL */
} Recipe;

Recipe recipe_read(Arena *arena, File file);

bool table_has_needs(const RecipeTable *table);
/* Whether a line crosses the table's products, and not its industries. */
bool line_crosses_products(const RecipeTable *table, const NamedLine *line);

#endif
