/* Counts what is wrong with a survey's records, and orders the rest. */
#include "survey/records.h"

#include <math.h>

#include "base/number.h"
#include "survey/read/read.h"
#include "table/headed.h"

Records *records_new(Arena *arena, const SurveySettings *settings) {
    survey_settings_check(settings);
    Records *records = NEW(arena, Records, 1);
    *records = (Records){.arena = arena, .settings = settings, .survey.arena = arena};
    records->welfare_column = survey_ask(&records->survey, settings->welfare, "welfare", COLUMN_OF_AMOUNTS);
    records->weight_column = survey_ask(&records->survey, settings->weight, "weight", COLUMN_OF_AMOUNTS);
    records->size_column = survey_ask(&records->survey, settings->size, "size", COLUMN_OF_AMOUNTS);
    return records;
}

void records_remark(Records *records, bool is_warning, const char *format, ...) {
    Buffer text = buffer_new(records->arena);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    (is_warning ? warning : note)("%s", text.text);
    PUSH(records->arena, records->remarks, (Remark){.text = text.text, .is_warning = is_warning});
}

static double amount_or_one(const SurveyColumn *column, int source) {
    return column ? column->amounts[source] : 1;
}

double record_size(const Records *records, int record) {
    return amount_or_one(records->size_column, records->source[record]);
}

/* A record counts under the first that it has. */
typedef enum {
    WEIGHT_MISSING,
    WEIGHT_ZERO,
    WEIGHT_NEGATIVE,
    SIZE_MISSING,
    SIZE_NOT_POSITIVE,
    WELFARE_MISSING,
    WELFARE_NEGATIVE,
    WELFARE_ZERO,
    NO_FLAW
} Flaw;

static Flaw flaw_of(double welfare, double weight, double size) {
    if (!(weight > 0))
        return isnan(weight) ? WEIGHT_MISSING : weight == 0 ? WEIGHT_ZERO : WEIGHT_NEGATIVE;
    if (!(size > 0))
        return isnan(size) ? SIZE_MISSING : SIZE_NOT_POSITIVE;
    if (!(welfare > 0))
        return isnan(welfare) ? WELFARE_MISSING : welfare == 0 ? WELFARE_ZERO : WELFARE_NEGATIVE;
    return NO_FLAW;
}

static bool is_kept(const SurveySettings *settings, Flaw flaw) {
    return flaw >= WELFARE_ZERO || (flaw == WELFARE_NEGATIVE && settings->keep_negative);
}

typedef struct {
    int records, first;
    double people;
} FlawCount;

static void tell_of_flaw(Records *records, Flaw flaw, FlawCount count, double all_people) {
    static const char *const words[NO_FLAW] = {
        [WEIGHT_MISSING] = "a missing weight",          [WEIGHT_ZERO] = "a weight of zero",
        [WEIGHT_NEGATIVE] = "a negative weight",        [SIZE_MISSING] = "a missing size",
        [SIZE_NOT_POSITIVE] = "a size of zero or less", [WELFARE_MISSING] = "missing welfare",
        [WELFARE_NEGATIVE] = "negative welfare",        [WELFARE_ZERO] = "zero welfare"};
    Arena *arena = records->arena;
    const char *share =
        count.people > 0 ? text_format(arena, ", %.3g%% of the people", 100 * count.people / all_people) : "";
    const char *which =
        text_format(arena, PLACE("%s") ": %s record%s with %s (%s%s%s) %s", records->survey.file,
                    number_readable(arena, count.records), plural(count.records), words[flaw],
                    count.records > 1 ? "the first at " : "", survey_place(&records->survey, count.first), share,
                    count.records > 1 ? "are" : "is");
    if (is_kept(records->settings, flaw))
        records_remark(records, true,
                       CODE("survey-welfare-zero") "%s kept, as having nothing; ge0 and atkinson1 need a logarithm, so "
                                                   "they take that as 1",
                       which);
    else if (flaw == WELFARE_NEGATIVE)
        records_remark(records, true,
                       CODE("survey-records-left-out") "%s left out" ADVICE
                                                       "; to count them as poor, add " REMEDY("keep-negative"),
                       which);
    else
        records_remark(records, true, CODE("survey-records-left-out") "%s left out", which);
}

/* Fills in the records in the survey's order. */
static void keep_sound(Records *records) {
    FlawCount counts[NO_FLAW] = {0};
    double all_people = 0;
    for (int source = 0; source < records->survey.count; source++) {
        double welfare = records->welfare_column->amounts[source];
        double weight = amount_or_one(records->weight_column, source),
               size = amount_or_one(records->size_column, source);
        Flaw flaw = flaw_of(welfare, weight, size);
        double people = flaw >= WELFARE_MISSING ? weight * size : 0;
        all_people += people;
        if (flaw != NO_FLAW) {
            counts[flaw].first = counts[flaw].records++ ? counts[flaw].first : source;
            counts[flaw].people += people;
        }
        if (!is_kept(records->settings, flaw))
            continue;
        records->source[records->count] = source;
        records->people[records->count] = people;
        records->welfare[records->count++] = flaw != NO_FLAW                    ? 0
                                             : records->settings->per_household ? welfare / size
                                                                                : welfare;
    }
    for (Flaw flaw = 0; flaw < NO_FLAW; flaw++)
        if (counts[flaw].records)
            tell_of_flaw(records, flaw, counts[flaw], all_people);
}

static void put_in_order(Records *records) {
    RankedRecord *ranked = NEW(records->arena, RankedRecord, records->count);
    rank_by_welfare(records->arena, records->welfare, records->count, ranked);
    double *people = records->welfare; /* its room is used again, and the two then change places */
    for (int r = 0; r < records->count; r++) {
        people[r] = records->people[ranked[r].record];
        ranked[r].record = records->source[ranked[r].record];
    }
    records->welfare = records->people;
    records->people = people;
    for (int r = 0; r < records->count; r++) {
        records->welfare[r] = ranked[r].welfare;
        records->source[r] = ranked[r].record;
        ranked[r].record = r;
    }
    records->ranked = ranked;
}

static void warn_of_unused_weight(Records *records) {
    const SurveyTable *survey = &records->survey;
    const char *likely = survey->weighted_by;
    for (int i = 0; !likely && i < survey->headings.count; i++)
        if (heading_is(records->arena, survey->headings.items[i], "weight, weights, hhweight, wgt, pweight, popwt, wt"))
            likely = survey->headings.items[i];
    if (likely && !records->weight_column)
        records_remark(records, true,
                       CODE("survey-weight-unused")
                           PLACE("%s") ": every record has the weight 1, though the survey has "
                                       "the column %s" ADVICE
                                       "; if that is its weight, add " REMEDY_WITH("weight", "%s"),
                       survey->file, likely, likely);
}

/* Questionnaires write a row of nines for an amount that is not known. */
static void warn_of_nines(Records *records) {
    enum { FEWEST_NINES = 4 };
    const double *amounts = records->welfare_column->amounts;
    double largest = 0;
    int count = 0;
    for (int source = 0; source < records->survey.count; source++) {
        count = amounts[source] > largest ? 1 : count + (amounts[source] == largest);
        largest = amounts[source] > largest ? amounts[source] : largest;
    }
    double nines = round(log10(largest + 1));
    if (nines >= FEWEST_NINES && largest + 1 == pow(10, nines))
        records_remark(records, true,
                       CODE("survey-amount-is-code") PLACE("%s") ": the largest welfare, in %d record%s, is a row of "
                                                                 "nines, and is read as an amount" ADVICE
                                                                 "; if it is a code, make it missing",
                       records->survey.file, count, plural(count));
}

/* Sums of people times squared welfare must not overflow. */
static void check_scale(const Records *records) {
    static const double LARGEST = 1e60;
    bool is_too_large = records->welfare[records->count - 1] > LARGEST;
    for (int r = 0; r < records->count; r++)
        is_too_large |= records->people[r] > LARGEST || records->people[r] < 1 / LARGEST;
    if (is_too_large)
        fail(STATUS_BAD_INPUT,
             CODE("survey-amount-is-code") PLACE("%s") ": a welfare, weight or size is beyond any real one" ADVICE
                                                       "; if it is a code, make it missing",
             records->survey.file);
}

void records_read(Records *records) {
    const SurveySettings *settings = records->settings;
    SurveyTable *survey = &records->survey;
    survey_read(survey, *settings->file, settings->catalog, settings->encoding);
    records->source = NEW(records->arena, int, survey->count);
    records->welfare = NEW(records->arena, double, survey->count);
    records->people = NEW(records->arena, double, survey->count);
    keep_sound(records);
    put_in_order(records);
    if (!records->count || records->welfare[records->count - 1] == 0)
        fail(STATUS_INVALID,
             CODE("survey-records-left-out")
                 PLACE("%s") ": no record has a welfare, a weight and a size above zero" ADVICE
                             "; check the columns that " SETTING("welfare") ", " SETTING("weight") " and " SETTING(
                                 "size") " name",
             survey->file);
    check_scale(records);
    warn_of_unused_weight(records);
    warn_of_nines(records);
}
