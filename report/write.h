/* sam-report's work, as one call. */
#ifndef REPORT_WRITE_H
#define REPORT_WRITE_H

#include "report/report.h"

#define REPORT_FORMATS "text, csv, xlsx, html, draws, ranges, gdx"

typedef struct {
    const char *format;      /* one of REPORT_FORMATS */
    Texts variables;         /* patterns of the variables to show, in place of the model's tables */
    const char *command;     /* that asked for it, to end the pipeline that the report gives; or NULL */
    bool is_announced;       /* the scenarios' warnings were given when they were solved, so they are not repeated */
    const Card *preparation; /* how the SAM was made ready for the model, or NULL */
    bool has_year;
    int year; /* of every table, in place of the last */
    Additions additions;
} ReportSettings;

/* report_new(), as the settings ask. */
Report report_for(Study *shards, int count, const ReportSettings *settings);
/* Whether a report in this format shows ranges, where they were solved. */
bool format_shows_ranges(const char *format);
/* A document in the settings' format, ending with how the SAM was prepared. */
void report_set_out(Buffer *out, Document *document, const ReportSettings *settings);

bool study_has_results(const Study *study);
/* The results of one study, or of the shards of one run. For a study with no results, the portrait of its SAM. */
void report_write(Buffer *out, Study *shards, int count, const ReportSettings *settings);

#endif
