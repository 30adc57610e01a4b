/* The rows and columns that a recipe names beside the crossing of products and industries, and their meanings. */
#ifndef SAM_ASSEMBLE_NAMED_LINES_H
#define SAM_ASSEMBLE_NAMED_LINES_H

#include "base/yaml.h"
#include "sam/role.h"
#include "table/grid.h"

typedef enum {
    LINE_PAYMENT, /* to or from the account of its role */
    LINE_IMPORTS,
    LINE_IMPORTED_INPUTS,   /* what each user buys from abroad, of any product */
    LINE_COMPETING_IMPORTS, /* the imports of each sector's product */
    LINE_OUTPUT,            /* each product's, where there is no make matrix */
    /* Adjustments, which run beside the products and are read as if each were one. */
    LINE_ABROAD,
    LINE_VISITORS,
    LINE_CIF_FOB,
    /* Lines that are not booked. */
    LINE_TOTAL,
    LINE_GDP,
    LINE_SKIPPED
} LineKind;

typedef struct {
    const Yaml *place;   /* its key, which the lines of a range, a sum or a choice share */
    const char *meaning; /* as the recipe gives it, without a sign */
    LineKind kind;
    Role role;      /* the world's, for imports and exports */
    int sign;       /* 1 or -1, or 0 if the gaps are to settle it */
    bool is_turned; /* its figures count with the opposite sign, by the recipe or by the gaps */
    bool is_column;
    const char *code; /* a pattern, or NULL if it is named by place */
    int position;     /* from 0; -1 until its code is found */
    /* In "P7 | P7_B0 + P7_D0" there are two choices, and the second has two terms. */
    int choice, choices, terms;
} NamedLine;

typedef VECTOR(NamedLine) NamedLines;

/* Adds the lines of a table's `columns` or `rows`. The map may be NULL. */
void named_lines_read(Arena *arena, const Yaml *map, bool are_columns, NamedLines *lines);

bool line_is_imports(const NamedLine *line);
/* Whether a line is a purchase of products: exports, or a final buyer's. */
bool line_is_final_use(const NamedLine *line);
bool line_is_value_added(const NamedLine *line);
bool line_is_adjustment(const NamedLine *line);
/* Whether its figures are booked where it crosses the products or the industries. */
bool line_is_booked(const NamedLine *line);

#endif
