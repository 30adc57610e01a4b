/* Measures the survey, and hands the report its sections and the change in the headcount. */
#include "report/poverty/addition.h"

#include "report/poverty/csv.h"
#include "report/poverty/sections.h"
#include "report/report.h"
#include "study/poverty.h"
#include "study/survey_settings.h"

static void add_sections(Document *document, const Report *report, const void *poverty) {
    add_poverty_sections(document, poverty, report ? report->year : NO_YEAR);
}

static double points_of_headcount(const void *poverty, const double *values, const double *reference, int year) {
    return 100 * poverty_headcount_change(poverty, values, reference, year);
}

void warn_if_survey_is_unused(const Settings *settings, const char *format) {
    if (setting_given(settings, "survey") && !setting_given(settings, "household"))
        warning(CODE("setting-not-used")
                    SETTING("survey") " is not used, as %s has no place for poverty" ADVICE
                                      "; write text, a page or a workbook, or for CSV the format " POVERTY_FORMAT,
                format);
}

void report_write_with_survey(Buffer *out, Study *shards, int count, const Settings *settings, ReportSettings report) {
    const SurveySettings *survey = survey_settings(settings);
    if (text_equal(report.format, POVERTY_FORMAT)) {
        poverty_csv(out, study_poverty(shards->arena, shards, count, survey));
        return;
    }
    if (survey->file && format_shows_ranges(report.format)) {
        const Poverty *poverty = study_poverty(shards->arena, shards, count, survey);
        Addition addition = {.add_sections = add_sections, .data = poverty};
        if (poverty->population->lines.count)
            PUSH(shards->arena, addition.headlines,
                 (AddedHeadline){.label = "Poverty headcount, in points",
                                 .format = {.decimals = 2, .is_change = true},
                                 .figure = points_of_headcount,
                                 .data = poverty});
        PUSH(shards->arena, report.additions, addition);
    } else {
        warn_if_survey_is_unused(settings, report.format);
    }
    report_write(out, shards, count, &report);
}
