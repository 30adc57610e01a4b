/* The records of a survey that can be used, from the poorest up. Later work numbers them in this order. */
#ifndef SURVEY_RECORDS_H
#define SURVEY_RECORDS_H

#include "survey/ranking.h"
#include "survey/read/columns.h"
#include "survey/settings.h"

typedef struct {
    const char *text; /* marked; it holds counts, and never a record's values */
    bool is_warning;
} Remark;

typedef struct {
    Arena *arena;
    const SurveySettings *settings;
    SurveyTable survey;
    const SurveyColumn *welfare_column, *weight_column, *size_column; /* the last two may be NULL */

    int count;
    int *source;                /* by record: its number in the survey */
    double *welfare;            /* per person */
    double *people;             /* that the record stands for: its weight times its size */
    const RankedRecord *ranked; /* each at its own number */
    VECTOR(Remark) remarks;
} Records;

/* Others may ask its survey for their own columns, until records_read(). */
Records *records_new(Arena *arena, const SurveySettings *settings);
/* Reads the survey, and leaves out the records that lack welfare, a weight or a size, saying how many. */
void records_read(Records *records);

double record_size(const Records *records, int record);
/* Says something now, and keeps it for the report. */
void records_remark(Records *records, bool is_warning, const char *format, ...) PRINTF_LIKE(3);

#endif
