/* The products or industries along one side of a table, and the accounts that they stand for. */
#ifndef SAM_ASSEMBLE_AXIS_H
#define SAM_ASSEMBLE_AXIS_H

#include "sam/assemble/ledger.h"
#include "sam/assemble/recipe.h"
#include "sam/assemble/sheet.h"

/* What two labels of one thing may share, from the surest. Only labels found by code have the last, by which
 * D10T12 is 10T12. */
typedef enum { KEY_TEXT, KEY_CODE, KEY_NUMBER, KEY_DESCRIPTION, KEY_DIGITS, LABEL_KEYS } LabelKey;

typedef struct {
    int position;                   /* its row or column */
    const char *code, *description; /* the description may be NULL */
    const char *keys[LABEL_KEYS];   /* any may be NULL */
    int account;
    bool is_adjustment; /* a named line that is read as a product */
} Label;

typedef VECTOR(Label) Labels;

typedef struct {
    const Sheet *sheet;
    bool down;          /* each label heads a row; else a column */
    bool by_code;       /* the labels were found by their codes, so their order means nothing */
    int line_of_labels; /* the column that they are in if they run down, else the row */
    Labels labels;
} Axis;

/* Reads the labels, parting codes from names. A line with neither a label nor a name beside it is named by its cell. */
Axis axis_read(Arena *arena, const Sheet *sheet, const LabelRanges *ranges);
/* The same for the lines at these positions, whose codes match those of the recipe. */
Axis axis_of_codes(Arena *arena, const Sheet *sheet, const LabelRanges *ranges, int line_of_labels, Ints positions);
/* A pattern such as TTL_* names a prefix, which is no part of the code. */
const char *code_without_prefix(Texts patterns, const char *code);

/* Gives each label the account of the same thing among those `known`, or leaves it with -1. */
void axis_pair(Arena *arena, Axis *axis, const Labels *known);
/* The same, but a label that is new gets an account, and `known` gains it. */
void axis_match(Axis *axis, Labels *known, Ledger *ledger, Role role);

/* The cell where a label's line meets another line. NULL if it is empty. */
const Entry *axis_entry(const Axis *axis, int label, int other_line);
SheetLine axis_line(const Axis *axis, int label);

#endif
