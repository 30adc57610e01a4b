/* The products or industries along one side of a table, and the accounts that they stand for. */
#ifndef SAM_ASSEMBLE_AXIS_H
#define SAM_ASSEMBLE_AXIS_H

#include "sam/assemble/ledger.h"
#include "sam/assemble/recipe.h"

/* What two labels of one thing may share, from the surest. */
typedef enum { KEY_TEXT, KEY_CODE, KEY_NUMBER, KEY_DESCRIPTION, LABEL_KEYS } LabelKey;

typedef struct {
    int position;                   /* its row or column */
    const char *code, *description; /* the description may be NULL */
    const char *keys[LABEL_KEYS];   /* any may be NULL */
    int account;
} Label;

typedef VECTOR(Label) Labels;

typedef struct {
    const Grid *grid;
    bool down; /* each label heads a row; else a column */
    Labels labels;
} Axis;

/* Reads the labels, parting codes from names. A line with neither a label nor a name beside it is named by its cell. */
Axis axis_read(Arena *arena, const Grid *grid, const LabelRanges *ranges);
/* Gives each label the account of the same thing among those `known`, which gains any that are new. */
void axis_match(Axis *axis, Labels *known, Ledger *ledger, Role role);

/* The cell where a label's line meets another line. NULL if it is empty. */
const Entry *axis_entry(const Axis *axis, int label, int other_line);
const char *line_name(Arena *arena, bool is_column, int position);      /* as in "column D" or "row 7" */
const char *line_place(const Grid *grid, bool is_column, int position); /* the same, after its file and sheet */

#endif
