/* A stream, through to the model that it rebuilds and the reports of its results. */
#include "sam/format/stream.h"

#include "calibrate/study.h"
#include "report/report.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    Buffer out = buffer_new(arena);
    Sam *sam = stream_read(arena, file);
    stream_write(&out, sam);
    Report report = {arena, study_instance(arena, sam), sam->history};
    report.outcomes = outcomes_read(arena, report.instance, &sam, 1);
    report_text(&out, &report);
    report_csv(&out, &report);
    report_draws(&out, &report);
    report_html(&out, &report);
    report_sam(&report, report.outcomes.items[0].name);
}
