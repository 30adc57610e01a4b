/* Every figure of poverty and inequality, at full precision. */
#ifndef REPORT_POVERTY_CSV_H
#define REPORT_POVERTY_CSV_H

#include "survey/poverty.h"

/* As scenario,year,group,measure,value. */
void poverty_csv(Buffer *out, const Poverty *poverty);

#endif
