/* The options --sam and --year, which ask for a scenario's SAM in place of a report. */
#ifndef TOOLS_SCENARIO_SAM_H
#define TOOLS_SCENARIO_SAM_H

#include "report/report.h"
#include "tools/options.h"

/* Fails if they do not fit each other or the format. With --sam, the default format becomes xml. */
void scenario_sam_check_options(Invocation *call);
Sam *scenario_sam(const Invocation *call, const Report *report);

#endif
