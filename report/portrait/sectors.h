/* The portrait's tables of production and trade. */
#ifndef REPORT_PORTRAIT_SECTORS_H
#define REPORT_PORTRAIT_SECTORS_H

#include "report/portrait/subject.h"

void add_production(Document *document, const Subject *subject);
void add_trade(Document *document, const Subject *subject);

#endif
