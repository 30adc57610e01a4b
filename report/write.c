/* Chooses what a report is of, and sets it out in the form asked for. */
#include "report/write.h"

#include "base/element.h"
#include "report/csv.h"
#include "report/document/csv.h"
#include "report/document/text.h"
#include "report/document/workbook.h"
#include "report/gdx.h"
#include "report/page/page.h"
#include "report/portrait/cleaning.h"
#include "report/portrait/portrait.h"
#include "report/results/ranges_csv.h"
#include "report/results/results.h"
#include "sam/roles/accounts.h"

typedef void (*DocumentWriter)(Buffer *out, const Document *document);

/* NULL if the format is not one of a document. */
static DocumentWriter document_writer(const char *format) {
    static const char *const formats[] = {"text", "html", "xlsx", "csv"};
    static const DocumentWriter writers[] = {document_text, document_page, document_workbook, document_csv};
    int position = text_position(formats, COUNT_OF(formats), format);
    return position < 0 ? NULL : writers[position];
}

Report report_for(Study *shards, int count, const ReportSettings *settings) {
    Report report;
    if (settings->is_announced)
        QUIETLY(report = report_new(shards, count, settings->variables));
    else
        report = report_new(shards, count, settings->variables);
    report.additions = settings->additions;
    if (settings->has_year)
        report_choose_year(&report, settings->year);
    return report;
}

bool format_shows_ranges(const char *format) {
    return text_equal(format, "ranges") || (document_writer(format) && !text_equal(format, "csv"));
}

bool study_has_results(const Study *study) {
    return study->results || (study->stored && element_child(study->stored, "results"));
}

void report_set_out(Buffer *out, Document *document, const ReportSettings *settings) {
    int warnings = settings->preparation ? settings->preparation->warnings.count : 0;
    if (warnings && document->sections.count)
        section_add_text(document->sections.items[0], TONE_WARNING,
                         text_format(document->arena, "Preparing the SAM gave %d warning%s: see the last section.",
                                     warnings, plural(warnings)));
    if (settings->preparation)
        section_add(document_add_section(document, "Preparation", "How the SAM was prepared"),
                    (Block){.kind = BLOCK_CARD, .card = settings->preparation});
    document_writer(settings->format)(out, document);
}

static void write_portrait(Buffer *out, Study *study, const ReportSettings *settings) {
    if (!settings->is_announced)
        note(CODE("portrait") "%s holds no results, so this is a portrait of its SAM", study->sam->source);
    accounts_need_roles(study->sam);
    Document document = portrait_document(study->arena, study->sam, settings->command);
    for (int a = 0; a < settings->additions.count; a++)
        if (settings->additions.items[a].add_sections)
            settings->additions.items[a].add_sections(&document, NULL, settings->additions.items[a].data);
    report_set_out(out, &document, settings);
}

void report_write(Buffer *out, Study *shards, int count, const ReportSettings *settings) {
    Texts formats = text_split(shards->arena, REPORT_FORMATS, ',');
    const char *format = settings->format;
    if (text_position(formats.items, formats.count, format) < 0)
        fail(STATUS_BAD_INPUT, CODE("unknown-format") "a report cannot be written as %s" ADVICE "; choose from %s",
             format, REPORT_FORMATS);
    if (count == 1 && !study_has_results(shards) && !settings->variables.count && !settings->has_year &&
        document_writer(format)) {
        write_portrait(out, shards, settings);
        return;
    }
    Report report = report_for(shards, count, settings);
    if (text_equal(format, "csv")) {
        report_csv(out, &report);
    } else if (text_equal(format, "draws")) {
        report_draws(out, &report);
    } else if (text_equal(format, "ranges")) {
        ranges_csv(out, &report);
    } else if (text_equal(format, "gdx")) {
        if (settings->has_year)
            fail(STATUS_BAD_INPUT,
                 CODE("setting-not-used") "a GDX file holds every year" ADVICE "; remove " SETTING("year"));
        report_gdx(out, &report);
    } else {
        Document document = results_document(&report, settings->command);
        add_cleaning_moves(&document, shards->sam);
        report_set_out(out, &document, settings);
    }
}
