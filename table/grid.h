/* A sheet of any tabular file, before anything is known of its layout. */
#ifndef TABLE_GRID_H
#define TABLE_GRID_H

#include "base/file.h"

enum { MOST_ENTRIES = 30000000, MOST_ROWS = 30000000, MOST_COLUMNS = 32768 };

typedef enum {
    ENTRY_TEXT,
    ENTRY_NUMBER,
    ENTRY_ERROR, /* such as #REF!, or NA in a GDX file */
    ENTRY_FORMULA_WITHOUT_VALUE,
    ENTRY_DATE /* a date or a time in a workbook; its text is as in 2026-05-01 */
} EntryKind;

/* Rows and columns count from 0. Empty cells have no entry. */
typedef struct {
    int row, column;
    EntryKind kind;
    bool is_percent; /* a workbook shows this number as a percentage, so 0.1 as 10% */
    double number;
    const char *text; /* as written; NULL for a workbook's number, unless it is shown as a code such as 001 */
} Entry;

typedef struct {
    int first_row, first_column, last_row, last_column;
} Area;

/* A member of the set over which a symbol runs. */
typedef struct {
    const char *name, *description; /* the description may be NULL */
} GridLabel;

typedef struct {
    Arena *arena;
    const char *file, *sheet; /* the sheet is NULL in a text file */
    char separator;           /* of a text file */
    Ints fields;              /* of a text file: how many each row has, empty ones included */
    VECTOR(Entry) entries;    /* by row then column, once finished */
    int *last_found;          /* where grid_seek() starts, as most reading is in order */
    char *room, *room_end;    /* for the entries' texts, which share blocks of the arena */
    bool hidden;              /* a sheet that its workbook does not show */
    bool is_symbol;           /* of a GAMS, GDX or HAR file: `sheet` is its name, by which it is picked */
    const char *summary;      /* what it holds, for a list of the file's contents; or NULL */
    const char *origin;       /* for the log, if it is taken, as in "table at line 12"; or NULL */
    /* The whole message, if it could not be read or needs slicing; else NULL. It stops nothing unless this grid is
     * asked for, or is named as the SAM, or no other holds one. */
    const char *fault;
    Texts warnings; /* said only if this grid is taken */
    /* Each row is exactly a receiver, a payer and a value, in columns 0 to 2, with no heading and already sliced. */
    bool is_cell_list;
    /* Of a cell list: accounts that come first and in this order, even if they have no cell. May be empty. */
    VECTOR(GridLabel) labels;
} Grid;

typedef VECTOR(Grid *) Grids;

/* NULL fields are detected. */
typedef struct {
    const char *sheet, *encoding, *decimal;
    const char *symbol;
    Texts where; /* SET=MEMBER, to slice a symbol */
} GridSettings;

Grid *grid_new(Arena *arena, const char *file, const char *sheet);
/* Text is copied with its spaces tidied, and left out if that is all it has. */
void grid_add(Grid *grid, Entry entry, size_t text_length);
void grid_repeat(Grid *grid, int entry, int rows_down, int columns_across);
/* Puts the entries in reading order. Fails if a cell is given twice. */
void grid_finish(Grid *grid);

const Entry *grid_at(const Grid *grid, int row, int column); /* NULL if empty */
/* The first entry at or after a cell, in reading order. */
int grid_seek(const Grid *grid, int row, int column);
const char *grid_text(const Grid *grid, int row, int column); /* a number's too; NULL if empty */

char *cell_reference(Arena *arena, int row, int column); /* such as B8 */
/* Reads one, and returns its end or NULL. */
const char *scan_cell_reference(const char *text, int *row, int *column);
Area read_range(const char *range); /* such as B8:GN202 */
char *area_reference(Arena *arena, Area area);
Area grid_extent(const Grid *grid); /* of its entries, of which there must be some */
Area area_shared(Area a, Area b);   /* it ends before it starts if they share no cell */

static inline bool area_holds(Area area, int row, int column) {
    return row >= area.first_row && row <= area.last_row && column >= area.first_column && column <= area.last_column;
}

const char *grid_name(const Grid *grid); /* its file, and any sheet or symbol, to start a message */
/* A message that starts with a cell's place. */
const char *grid_message(const Grid *grid, int row, int column, const char *format, ...) PRINTF_LIKE(4);
_Noreturn void grid_fail(const Grid *grid, int row, int column, const char *format, ...) PRINTF_LIKE(4);
/* The message for an entry that is no number. */
const char *grid_why_no_number(const Grid *grid, const Entry *entry);
/* The entry's number. Fails, naming the cell, if it is anything else. */
double grid_number(const Grid *grid, const Entry *entry);

#endif
