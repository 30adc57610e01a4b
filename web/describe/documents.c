/* Hands a run's study to the library's writers. */
#include "web/describe/documents.h"

#include "report/findings_page.h"
#include "report/run.h"
#include "study/check.h"
#include "study/pipeline.h"
#include "study/stream.h"

void write_check(Buffer *out, Run *run, const char *argument) {
    (void)argument;
    findings_html(out, study_check(&run->study, NULL, setting_number(&run->settings, "tolerance")));
}

void write_portrait(Buffer *out, Run *run, const char *argument) {
    (void)argument;
    Study sam_alone = {.arena = run->arena, .sam = run->study.sam};
    report_with_settings(out, &sam_alone, 1, &(Settings){.arena = run->arena}, (ReportSettings){.format = "html"});
}

void write_sam(Buffer *out, Run *run, const char *format) {
    study_write(out, &(Study){.arena = run->arena, .sam = run->study.sam}, format);
}

void write_pipeline(Buffer *out, Run *run, const char *last) {
    run->format = "html";
    run->solves_base = false;
    pipeline_write(out, run, step_named(run->arena, last));
}
