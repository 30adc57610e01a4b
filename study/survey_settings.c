/* Fills in a survey's settings from those of the table. */
#include "study/survey_settings.h"

typedef struct {
    const Settings *settings;
    const char *first_given; /* or NULL */
} SettingsSeen;

static const char *seen(SettingsSeen *all, const char *name) {
    if (!all->first_given && setting_given(all->settings, name))
        all->first_given = name;
    return name;
}

SurveySettings *survey_settings(const Settings *settings) {
    SettingsSeen all = {.settings = settings};
    SurveySettings *survey = NEW(settings->arena, SurveySettings, 1);
    survey->welfare = setting_text(settings, seen(&all, "welfare"));
    survey->weight = setting_text(settings, seen(&all, "weight"));
    survey->size = setting_text(settings, seen(&all, "size"));
    survey->group = setting_text(settings, seen(&all, "group"));
    survey->strata = setting_text(settings, seen(&all, "strata"));
    survey->cluster = setting_text(settings, seen(&all, "cluster"));
    survey->encoding = setting_text(settings, seen(&all, "survey-encoding"));
    survey->household = setting_text(settings, seen(&all, "household"));
    survey->by = setting_texts(settings, seen(&all, "by"));
    survey->lines = setting_texts(settings, seen(&all, "line"));
    survey->spending = setting_texts(settings, seen(&all, "spending"));
    survey->income = setting_texts(settings, seen(&all, "income"));
    survey->per_household = setting_given(settings, seen(&all, "per-household"));
    survey->keep_negative = setting_given(settings, seen(&all, "keep-negative"));
    survey->national_quantiles = setting_given(settings, seen(&all, "national-quantiles"));
    survey->group_only = setting_given(settings, seen(&all, "group-only"));
    survey->match_sam = setting_given(settings, seen(&all, "match-sam"));
    survey->quantiles = setting_integer(settings, seen(&all, "quantiles"));
    survey->least_records = setting_integer(settings, seen(&all, "least-records"));
    survey->sam_unit = setting_number(settings, seen(&all, "sam-unit"));
    survey->map = setting_file(settings, seen(&all, "survey-map"));
    survey->totals = setting_file(settings, seen(&all, "totals"));
    survey->catalog = setting_file(settings, seen(&all, "catalog"));
    survey->file = setting_file(settings, "survey");
    if (all.first_given && !survey->file)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") SETTING("%s") " is for a survey, but there is none" ADVICE
                                                   "; give " SETTING_WITH("survey", "FILE"),
             all.first_given);
    return survey;
}
