/* What the user says about where a SAM lies in a file. */
#ifndef SAM_FIND_SETTINGS_H
#define SAM_FIND_SETTINGS_H

#include "base/text.h"

/* All zero is the default. */
typedef struct {
    const char *sheet, *range;
    const char *symbol;             /* of a GAMS, GDX or HAR file */
    const char *encoding, *decimal; /* the decimal mark is "point" or "comma" */
    Texts where;                    /* COLUMN=VALUE, to pick lines of a long table or slice a symbol */
    bool transpose;
    bool rectangular; /* row and column labels need not be the same; they are paired only where they are equal */
} ReadSettings;

#endif
