/* A stream, through to the model that it rebuilds and the reports of its results. */
#include "study/stream.h"

#include "report/csv.h"
#include "report/html.h"
#include "report/report.h"
#include "report/text.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    Buffer out = buffer_new(arena);
    Study study = study_read(arena, file, &(ReadSettings){0});
    study_write(&out, &study, "xml");
    Report report = report_new(&study, 1, (Texts){0});
    report_text(&out, &report);
    report_csv(&out, &report);
    report_draws(&out, &report);
    report_html(&out, &report);
    report_sam(&report, report.outcomes.items[0].name);
}
