/* What cleaning moved in the economy, for any report. */
#ifndef REPORT_PORTRAIT_CLEANING_H
#define REPORT_PORTRAIT_CLEANING_H

#include "report/document/document.h"

/* Adds a section with each aggregate that moved, and the steps that moved it; nothing if none did. */
void add_cleaning_moves(Document *document, const Sam *sam);

#endif
