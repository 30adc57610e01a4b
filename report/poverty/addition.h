/* A survey as a setting of the report of a study. */
#ifndef REPORT_POVERTY_ADDITION_H
#define REPORT_POVERTY_ADDITION_H

#include "report/write.h"
#include "study/settings.h"

/* The format that is sam-poverty's CSV. */
#define POVERTY_FORMAT "poverty"

/* report_write(), with the sections and the headline of any survey that the settings give. */
void report_write_with_survey(Buffer *out, Study *shards, int count, const Settings *settings, ReportSettings report);
/* For output that has no place for one. */
void warn_if_survey_is_unused(const Settings *settings, const char *format);

#endif
