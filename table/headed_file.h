/* Headed tables from a file: CSV and its kin, or the sheets of a workbook. */
#ifndef TABLE_HEADED_FILE_H
#define TABLE_HEADED_FILE_H

#include "table/headed.h"

/* In a table of names alone, 1.100 is a code and leaves no doubt about the decimal mark. */
typedef enum { HOLDS_NAMES, HOLDS_NUMBERS } TableContent;

/* The sheets that hold anything, the visible ones first. Warns if there is none, as the file is then empty. */
Grids headed_sheets(Arena *arena, File file, TableContent content);
/* Call this before using a sheet: it fails if the sheet is damaged, and gives its warnings. */
void headed_take_sheet(Arena *arena, const Grid *sheet);
/* Takes the first sheet of the best fit, and warns of others that fit. NULL if every fit is 0. */
const Grid *headed_choose_sheet(Arena *arena, Grids sheets, const int *fits);

/* The table with these headings, as for headed_find(), on whichever sheet has them. Fails if none has, but an empty
 * file gives a warning and a table with no lines. */
Headed *headed_read(Arena *arena, File file, const char *const *needed);

#endif
