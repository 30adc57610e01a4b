/* The report of an analysis of multipliers. */
#ifndef REPORT_MULTIPLIERS_SECTIONS_H
#define REPORT_MULTIPLIERS_SECTIONS_H

#include "report/document/document.h"
#include "solve/multipliers/analysis.h"

/* The command, which may be NULL, ends the history that the report gives. */
Document multipliers_document(const Analysis *analysis, const char *command);

#endif
