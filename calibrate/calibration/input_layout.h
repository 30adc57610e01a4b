/* How a table of parameters is laid out: where its headings are, and what each column holds. */
#ifndef CALIBRATE_CALIBRATION_INPUT_LAYOUT_H
#define CALIBRATE_CALIBRATION_INPUT_LAYOUT_H

#include "calibrate/calibration/input_list.h"
#include "table/headed.h"

typedef enum {
    COLUMN_UNUSED,
    COLUMN_KEYS,
    COLUMN_ACCOUNTS,
    COLUMN_LATE_ACCOUNTS, /* accounts after the numbers, under a heading that does not say so */
    COLUMN_VALUES,
    COLUMN_VALUES_OF_KEY,    /* headed by the key */
    COLUMN_VALUES_OF_ACCOUNT /* headed by the last index */
} ColumnUse;

typedef struct {
    ColumnUse use;
    const char *heading;  /* or NULL */
    const Statement *key; /* of COLUMN_VALUES_OF_KEY */
    /* Counts of its cells: all, those meant as numbers, those that name accounts, those that are both, and those that
     * are keys and no account. */
    int cells, figures, accounts, codes, keys;
} InputColumn;

typedef struct {
    Headed *table;
    InputColumn *columns; /* by the grid's column */
    const Statement *key; /* of the whole table, from its corner or its sheet's name; or NULL */
    int key_column;       /* or -1 */
    int value_columns;    /* how many; with no headings none, as each line ends in its value */
    bool names_a_key;     /* anywhere; if not, this is no table of parameters */
} InputLayout;

InputLayout input_layout_find(InputList *list, const Grid *grid);
bool column_holds_values(const InputColumn *column);
/* Whether a cell is an account, or a set, role or pattern with accounts in it. */
bool cell_names_accounts(const Sam *sam, const Grid *grid, const Entry *cell);

#endif
