/* What a file of Stata, SPSS or SAS says of its columns: their names, and the labels of their values. */
#ifndef SURVEY_READ_DICTIONARY_H
#define SURVEY_READ_DICTIONARY_H

#include "base/file.h"
#include "base/names.h"

typedef struct {
    Arena *arena;
    const char *file;
    const char *encoding;          /* given by the user, or NULL */
    const char *declared_encoding; /* by the file, or NULL */
    bool has_guessed_encoding;
    Texts names, label_sets; /* by column; a set is NULL if it has none */
    Ints holds_text;         /* by column: 1 or 0 */
    const char *weighted_by; /* the column that SPSS was told to weight by, or NULL */
    Names label_numbers;     /* by set and value */
    Texts labels;
} DataDictionary;

/* The catalog, which may be NULL, holds the labels of a SAS file. */
DataDictionary *dictionary_read(Arena *arena, File file, const File *catalog, const char *encoding);

/* One of the file's texts as UTF-8. */
const char *dictionary_decode(DataDictionary *dictionary, const char *text);
/* A number as the code of a value. */
const char *dictionary_code(Arena *arena, double value);
/* The label of a column's value, or NULL. */
const char *dictionary_label(DataDictionary *dictionary, int column, const char *code);

/* Fails, saying that the file is damaged, unless the error is READSTAT_OK. */
void dictionary_check(File file, int error);

#endif
