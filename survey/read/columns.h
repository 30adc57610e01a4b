/* The columns of a survey that a study asks for. No others are kept, so a file may have thousands. */
#ifndef SURVEY_READ_COLUMNS_H
#define SURVEY_READ_COLUMNS_H

#include "base/names.h"
#include "table/grid.h"

enum { NO_LABEL = -1 };

typedef enum { COLUMN_OF_AMOUNTS, COLUMN_OF_NAMES } ColumnKind;

typedef struct {
    const char *name;
    const char *code; /* the value that the name is a label for, or else the name again */
} ValueLabel;

typedef struct SurveyColumn {
    const char *name;    /* as it was asked for */
    const char *setting; /* that asked for it; NULL if the file need not have it */
    ColumnKind kind;
    const char *heading; /* as the file has it; NULL if it has no such column */
    double *amounts;     /* by record; NaN is missing */
    int *labelled;       /* by record: its position among the labels, or NO_LABEL */
    VECTOR(ValueLabel) labels;
    Names label_numbers;
    struct SurveyColumn *twin; /* the next that is read from the same column of the file */
} SurveyColumn;

typedef struct {
    Arena *arena;
    const char *file;
    VECTOR(SurveyColumn *) columns;
    Texts headings;          /* all of the file's; "" where a column has none */
    const char *weighted_by; /* the column that the file itself names as its weight, or NULL */
    int count;               /* of records */
    int *rows;               /* by record: its row in a text file or a sheet, from 1. NULL if the file has no rows */
} SurveyTable;

/* A column that survey_read() will fill. NULL if the name is. */
SurveyColumn *survey_ask(SurveyTable *survey, const char *name, const char *setting, ColumnKind kind);
/* Such as "row 12", or "record 11" in a file of Stata, SPSS or SAS. */
const char *survey_place(const SurveyTable *survey, int record);

/* ---- For the reader of each format */

/* How many of the columns that must be there are not among these headings. */
int survey_lacks(const SurveyTable *survey, Texts headings);
/* Takes the file's headings, and returns by position the first column to fill, or NULL. Fails if one is lacking. */
SurveyColumn **survey_match(SurveyTable *survey, Texts headings);
/* Makes room for so many records in each column that the file has. */
void survey_reserve(SurveyTable *survey, int records);
/* The position of a label, which is added if it is new. */
int column_label(Arena *arena, SurveyColumn *column, const char *text);
/* Tidies the labels, joins those that differ only in case or spaces, and drops those that stand for no value. */
void column_tidy_labels(const SurveyTable *survey, SurveyColumn *column);
/* The text as a cell of this grid would hold it, with its spaces tidied. NULL if it has nothing else. */
const char *tidied_text(Grid *room, const char *text);
/* Whether a text is how some program writes a missing number, as NA and .a are. */
bool text_is_missing_amount(const char *text);

#endif
