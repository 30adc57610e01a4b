/* Tells a survey's format from its content, and hands it to that format's reader. */
#include "survey/read/read.h"

#include "base/encoding.h"
#include "survey/read/parser.h"
#include "survey/read/plain_text.h"
#include "survey/read/sheet.h"
#include "survey/read/statistical.h"
#include "table/workbook/workbook.h"

static void read_text(SurveyTable *survey, File file, const char *encoding) {
    if (!encoding && survey_read_plain_text(survey, file))
        return;
    file = file_decode(survey->arena, file, encoding);
    if (!survey_read_plain_text(survey, file))
        survey_read_sheet(survey, file);
}

static void check_catalog(File file, const File *catalog) {
    const StatisticalFormat *format = statistical_format(file);
    if (format && !format->holds_records)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting")
                 PLACE("%s") " is a SAS catalog, which holds only labels" ADVICE
                             "; give it as " SETTING("catalog") ", and the records as " SETTING("survey"),
             file.name);
    const StatisticalFormat *labels = catalog ? statistical_format(*catalog) : NULL;
    if (catalog && (!format || !labels || labels->holds_records))
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting")
                 PLACE("%s") " cannot label the values of %s" ADVICE
                             "; " SETTING("catalog") " takes the sas7bcat file that came with a SAS survey",
             catalog->name, file.name);
}

void survey_read(SurveyTable *survey, File file, const File *catalog, const char *encoding) {
    survey->file = file.name;
    check_catalog(file, catalog);
    if (statistical_format(file)) {
        DataDictionary *dictionary = dictionary_read(survey->arena, file, catalog, encoding);
        survey->weighted_by = dictionary->weighted_by;
        survey_read_statistical(survey, file, dictionary);
    } else if (file_is_workbook(file)) {
        survey_read_sheet(survey, file);
    } else {
        read_text(survey, file, encoding);
    }
    if (!survey->count)
        fail(STATUS_BAD_INPUT, CODE("nothing-in-file") PLACE("%s") " has no records" ADVICE "; name the survey's file",
             file.name);
}
