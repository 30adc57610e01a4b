/* A sheet of any tabular file, before anything is known of its layout. */
#ifndef SAM_FORMAT_GRID_H
#define SAM_FORMAT_GRID_H

#include "base/file.h"

typedef enum { ENTRY_TEXT, ENTRY_NUMBER, ENTRY_ERROR, ENTRY_FORMULA_WITHOUT_VALUE } EntryKind;

/* Rows and columns count from 0. Empty cells have no entry. */
typedef struct {
    int row, column;
    EntryKind kind;
    double number;
    const char *text; /* of text, or an error such as #REF! */
} Entry;

typedef struct {
    int first_row, first_column, last_row, last_column;
} Area;

typedef struct {
    const char *name;      /* of the sheet; NULL for a text file */
    VECTOR(Entry) entries; /* by row then column, none repeated */
    VECTOR(Area) merged;
} Grid;

/* A workbook unpacks a sheet only when it is asked for. */
typedef struct Workbook Workbook;
struct Workbook {
    Texts sheet_names;
    const Grid *(*read_sheet)(Workbook *workbook, Arena *arena, int sheet);
    void *reader;
};

/* NULL if the file is not xlsx, xlsm, xls or ods. */
Workbook *workbook_open(Arena *arena, File file);

#endif
