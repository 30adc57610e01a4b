/* A stream, through to the model that it rebuilds and the reports of its results. */
#include "study/stream.h"

#include "report/report.h"
#include "report/write.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    Buffer out = buffer_new(arena);
    Study study = study_read(arena, file, &(ReadSettings){0});
    study_write(&out, &study, "xml");
    static const char *const formats[] = {"text", "csv", "html", "draws"};
    for (int i = 0; i < COUNT_OF(formats); i++)
        report_write(&out, &study, 1, &(ReportSettings){.format = formats[i]});
    Report report = report_new(&study, 1, (Texts){0});
    report_sam_in(&report, report.outcomes.items[0].name, report.years.count ? report.years.first : NO_YEAR);
}
