/* The report of a study's results. */
#ifndef REPORT_RESULTS_RESULTS_H
#define REPORT_RESULTS_RESULTS_H

#include "report/document/document.h"
#include "report/report.h"

/* `command` ends the pipeline that the document gives for reproducing it. */
Document results_document(const Report *report, const char *command);

#endif
