/* Poverty and inequality as sections of a document. */
#ifndef REPORT_POVERTY_SECTIONS_H
#define REPORT_POVERTY_SECTIONS_H

#include "report/document/document.h"
#include "survey/poverty.h"

/* Over years, the tables are for this one, and NO_YEAR is the last. */
void add_poverty_sections(Document *document, const Poverty *poverty, int year);

#endif
