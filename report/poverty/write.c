/* Sets out a survey's figures alone: as CSV, or as a document. */
#include "report/poverty/write.h"

#include "report/document/text.h"
#include "report/document/workbook.h"
#include "report/page/page.h"
#include "report/poverty/csv.h"
#include "report/poverty/sections.h"

static void check_year(Years years, int year) {
    if (year != NO_YEAR && !years.count)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used") "there are no results over years" ADVICE "; remove " SETTING("year"));
    if (year != NO_YEAR && (year < years.first || year > years_last(years)))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-year") "these results run from %d to %d" ADVICE
                                  "; give one of those years, as in " SETTING_WITH("year", "%d"),
             years.first, years_last(years), years_last(years));
}

void poverty_write(Buffer *out, const Poverty *poverty, PovertyOutput output) {
    check_year(poverty->years, output.year);
    if (text_equal(output.format, "csv")) {
        poverty_csv(out, poverty);
        return;
    }
    const Instance *instance = poverty->population->link.instance;
    Document document = {.arena = out->arena,
                         .title = instance ? "Who becomes poor" : "A household survey",
                         .subtitle = text_format(out->arena, "Survey: %s.", poverty->population->records->survey.file)};
    add_poverty_sections(&document, poverty, output.year);
    document_add_commands(&document, "Survey", output.history, output.command);
    if (text_equal(output.format, "html"))
        document_page(out, &document);
    else if (text_equal(output.format, "xlsx"))
        document_workbook(out, &document);
    else
        document_text(out, &document);
}
