/* The portrait's tables of households, the government and the rest of the world. */
#ifndef REPORT_PORTRAIT_INSTITUTIONS_H
#define REPORT_PORTRAIT_INSTITUTIONS_H

#include "report/portrait/subject.h"

/* Its receipts and payments with the rest of the economy, and its net payments to the savings group. */
typedef struct {
    double taxes[ROLE_COUNT]; /* by the role of the account that collects them */
    double from[GROUPS], to[GROUPS];
    double subsidies; /* paid by tax accounts to producers */
    double receipts, payments, saving;
} Budget;

Budget government_budget(const Sam *sam); /* with the tax accounts as part of it */
Budget world_budget(const Sam *sam);

void add_households(Document *document, const Subject *subject);
void add_government(Document *document, const Subject *subject);
void add_world(Document *document, const Subject *subject);

#endif
