/* The report of a whole run. */
#ifndef REPORT_RUN_H
#define REPORT_RUN_H

#include "report/write.h"
#include "study/run_record.h"

/* report_write(), with how the SAM was prepared. It does not repeat the warnings that the run gave. */
void report_write_run(Buffer *out, Study *study, const RunRecord *record, ReportSettings settings);

#endif
