/* The last step of a study: its report, or a SAM or stream in place of one. */
#ifndef REPORT_RUN_H
#define REPORT_RUN_H

#include "report/poverty/addition.h"
#include "study/run.h"

#define OUTPUT_FORMATS REPORT_FORMATS ", " POVERTY_FORMAT ", xml, long, gams, har"

/* The format to write, given that which was asked for or NULL. Fails if the settings cannot be written so. */
const char *output_format(const Settings *settings, const char *asked);
/* Whether the format is one for people to read, which can describe a SAM that has no results. */
bool format_is_document(const char *format);

/* sam-report's work on one study or the shards of one. The command, which may be NULL, ends the history. */
void report_with_settings(Buffer *out, Study *shards, int count, const Settings *settings, ReportSettings report);
/* Does every step that is left, and writes the report in run->format, with how the SAM was prepared. It does not repeat
 * the warnings that the run gave. */
void report_of_run(Buffer *out, Run *run, const char *command);
/* Sets the run's format, and with it whether the run solves its base. */
void run_choose_format(Run *run, const char *asked);

#endif
