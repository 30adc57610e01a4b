/* A table of a document: labelled rows, and columns of numbers or of words. */
#ifndef REPORT_DOCUMENT_TABLE_H
#define REPORT_DOCUMENT_TABLE_H

#include "report/document/format.h"

typedef struct {
    double value;
    const char *text; /* shown in place of the value; "" leaves the place blank */
    bool marked;      /* to catch the eye */
} TableEntry;

typedef struct {
    const char *heading;
    const char *subheading; /* or NULL */
    Format format;
    bool words; /* its entries are text */
    bool muted; /* it only supports the others */
} Column;

typedef struct {
    const char *label;
    const char *key;     /* for programs, such as the name of the account that the label describes; or NULL */
    TableEntry *entries; /* by column */
    bool total;
} Row;

typedef struct {
    Arena *arena;
    const char *name;         /* for programs, or NULL */
    const char *title, *unit; /* or NULL */
    VECTOR(Column) columns;
    VECTOR(Row) rows;
    bool sparse; /* most places are blank */
} Table;

Table *table_new(Arena *arena, const char *title, const char *unit);
void table_add_column(Table *table, Column column);
/* After all the columns. With no values its entries are blank. The row may be changed until the next is added. */
Row *table_add_row(Table *table, const char *label, const double *values);
/* Gives these columns the same decimals, to suit their numbers. Returns the format. */
Format table_even_digits(Table *table, int first_column, int count);
const char *table_entry_text(const Table *table, int row, int column);

/* The unit as it stands under or in place of the title: with a capital if it is alone. Both may be NULL. */
const char *unit_caption(Arena *arena, const char *title, const char *unit);

/* In characters: the longest entry of a column, or of the labels if it is -1. */
int table_widest(const Table *table, int column);
/* In characters: the widest that a column of words may be, beyond which they wrap. */
int table_room_for_words(const Table *table);
/* Where each panel ends, when columns of these widths are shared evenly among as few panels as fit the room. */
Ints table_panels(const Table *table, const int *widths, int room);

#endif
