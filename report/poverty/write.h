/* sam-poverty's output. */
#ifndef REPORT_POVERTY_WRITE_H
#define REPORT_POVERTY_WRITE_H

#include "survey/poverty.h"

typedef struct {
    const char *format; /* csv, or one of a document */
    int year;           /* of the tables; NO_YEAR is the last */
    Texts history;      /* the commands that made the results */
    const char *command;
} PovertyOutput;

void poverty_write(Buffer *out, const Poverty *poverty, PovertyOutput output);

#endif
