/* Reading the tables of knowledge/elasticities/. Each opens with lines of comment, and then has a row of headings. */
#ifndef CALIBRATE_PUBLISHED_KNOWLEDGE_H
#define CALIBRATE_PUBLISHED_KNOWLEDGE_H

#include "base/file.h"

typedef struct {
    const char *comment; /* its lines, joined */
    Texts headings;
    VECTOR(const char **) rows; /* by heading; an empty cell is "" */
} KnownTable;

KnownTable known_table(Arena *arena, const File *file);
/* "" if the table has no such heading. */
const char *known_cell(const KnownTable *table, int row, const char *heading);
/* The first row that has this text under the heading, or -1. */
int known_row(const KnownTable *table, const char *heading, const char *text);
/* Adds those of a cell's codes, which spaces part, that the list lacks. */
void add_codes(Arena *arena, Texts *codes, const char *cell);

#endif
