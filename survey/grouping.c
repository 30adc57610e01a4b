/* Makes groups of records, and keeps small ones from being shown. */
#include "survey/grouping.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "table/headed.h"

enum {

    MOST_GROUPS = 10000,
    LEAST_RECORDS = 3,     /* with two, each could work out the other */
    SMALLEST_SURVEY = 100, /* a smaller one is an exercise, and has no secrets */
};

/* Counts the groups' records, and drops the empty groups. */
static void finish(const Records *records, Grouping *grouping) {
    SurveyGroup *groups = grouping->groups.items;
    for (int g = 0; g < grouping->groups.count; g++) {
        groups[g].records = 0;
        groups[g].first_source = records->survey.count;
    }
    for (int r = 0; r < records->count; r++) {
        SurveyGroup *group = &groups[grouping->of[r]];
        group->records++;
        if (records->source[r] < group->first_source)
            group->first_source = records->source[r];
    }
    int *renumbered = NEW(records->arena, int, grouping->groups.count), kept = 0;
    for (int g = 0; g < grouping->groups.count; g++)
        if (groups[g].records)
            groups[renumbered[g] = kept++] = groups[g];
    for (int r = 0; kept < grouping->groups.count && r < records->count; r++)
        grouping->of[r] = renumbered[grouping->of[r]];
    grouping->groups.count = kept;
}

/* As text, but with a longer run of digits after a shorter, so that q2 comes before q10. */
static int compare_codes(const void *first, const void *second) {
    const char *a = ((const SurveyGroup *)first)->value->code, *b = ((const SurveyGroup *)second)->value->code;
    for (;; a++, b++) {
        size_t run_a = strspn(a, "0123456789"), run_b = strspn(b, "0123456789");
        if (run_a && run_b && run_a != run_b)
            return run_a < run_b ? -1 : 1;
        if (*a != *b || !*a)
            return (unsigned char)*a - (unsigned char)*b;
    }
}

Grouping grouping_by_column(const Records *records, const SurveyColumn *column) {
    Arena *arena = records->arena;
    Grouping grouping = {.column = column ? column->heading : NULL, .of = NEW(arena, int, records->count)};
    int labels = column ? column->labels.count : 0;
    for (int i = 0; i < labels; i++)
        PUSH(arena, grouping.groups,
             (SurveyGroup){.name = column->labels.items[i].name, .value = &column->labels.items[i]});
    PUSH(arena, grouping.groups, (SurveyGroup){.name = column ? "(missing)" : EVERYONE});
    qsort(grouping.groups.items, (size_t)labels, sizeof(SurveyGroup), compare_codes);
    int *group_of_label = NEW(arena, int, labels);
    for (int g = 0; g < labels; g++)
        group_of_label[grouping.groups.items[g].value - column->labels.items] = g;
    for (int r = 0; column && r < records->count; r++) {
        int label = column->labelled[records->source[r]];
        grouping.of[r] = label == NO_LABEL ? labels : group_of_label[label];
    }
    finish(records, &grouping);
    return grouping;
}

/* A record's quantile is that of the middle of its people. Records with equal welfare count as one. */
static int *quantile_of_records(const Records *records, const Grouping *ranked_within, int quantiles) {
    static const double ROUNDING = 1e-12;
    Arena *arena = records->arena;
    const int *of = ranked_within->of, groups = ranked_within->groups.count;
    double *total = NEW(arena, double, groups), *below = NEW(arena, double, groups), *tied = NEW(arena, double, groups);
    int *quantile = NEW(arena, int, records->count);
    for (int r = 0; r < records->count; r++)
        total[of[r]] += records->people[r];
    for (int first = 0, end = 0; first < records->count; first = end) {
        for (; end < records->count && records->welfare[end] == records->welfare[first]; end++)
            tied[of[end]] += records->people[end];
        for (int r = first; r < end; r++) {
            double middle = (below[of[r]] + tied[of[r]] / 2) / total[of[r]];
            quantile[r] = (int)(quantiles * middle * (1 - ROUNDING));
        }
        for (int r = first; r < end; r++) {
            below[of[r]] += tied[of[r]];
            tied[of[r]] = 0;
        }
    }
    return quantile;
}

Grouping grouping_with_quantiles(const Records *records, const SurveyColumn *column) {
    const SurveySettings *settings = records->settings;
    int quantiles = settings->quantiles;
    if (settings->national_quantiles && !quantiles)
        fail(STATUS_BAD_INPUT, CODE("setting-missing")
                                   SETTING("national-quantiles") " needs their number" ADVICE
                                                                 "; for quintiles, add " REMEDY_WITH("quantiles", "5"));
    Grouping whole = grouping_by_column(records, column);
    if (!quantiles || whole.groups.count > MOST_GROUPS)
        return whole;
    Grouping ranked_within = settings->national_quantiles ? grouping_by_column(records, NULL) : whole;
    Grouping cut = {.column = whole.column, .of = quantile_of_records(records, &ranked_within, quantiles)};
    for (int g = 0; g < whole.groups.count; g++)
        for (int q = 1; q <= quantiles; q++) {
            SurveyGroup group = whole.groups.items[g];
            group.name =
                column ? text_format(records->arena, "%s-%d", group.name, q) : text_format(records->arena, "q%d", q);
            group.quantile = q;
            PUSH(records->arena, cut.groups, group);
        }
    for (int r = 0; r < records->count; r++)
        cut.of[r] += quantiles * whole.of[r];
    finish(records, &cut);
    return cut;
}

Grouping grouping_joined(const Records *records, const Grouping *grouping, const int *target, Texts names) {
    Grouping joined = {.column = grouping->column, .of = NEW(records->arena, int, records->count)};
    for (int i = 0; i < names.count; i++)
        PUSH(records->arena, joined.groups, (SurveyGroup){.name = names.items[i]});
    for (int r = 0; r < records->count; r++)
        joined.of[r] = target[grouping->of[r]];
    finish(records, &joined);
    return joined;
}

static const char *value_key(Arena *arena, const char *text) {
    bool is_negative = text[0] == '-' && isdigit((unsigned char)text[1]);
    const char *key = heading_key(arena, text);
    while (key[0] == '0' && isdigit((unsigned char)key[1]))
        key++;
    return is_negative ? text : key;
}

bool value_is_named(Arena *arena, const ValueLabel *value, const char *text) {
    Arena *scratch = arena_new(arena);
    const char *key = value_key(scratch, text);
    bool is_named =
        text_equal(key, value_key(scratch, value->name)) || text_equal(key, value_key(scratch, value->code));
    arena_free(scratch);
    return is_named;
}

void grouping_withhold_small(Records *records, Grouping *grouping) {
    int least = records->settings->least_records, groups = grouping->groups.count, withheld = 0;
    if (!least)
        least = records->count < SMALLEST_SURVEY ? 1 : LEAST_RECORDS;
    for (int g = 0; g < groups; g++) {
        SurveyGroup *group = &grouping->groups.items[g];
        group->is_withheld = group->records < least;
        withheld += group->is_withheld;
    }
    const char *column = grouping->column ? grouping->column : "the survey";
    if (groups > MOST_GROUPS || withheld == groups)
        fail(STATUS_BAD_INPUT,
             CODE("survey-few-records") PLACE("%s") ": %s has %s group%s for %s records, so its figures would give "
                                                    "records away" ADVICE
                                                    "; group by a column with fewer values, such as a region",
             records->survey.file, column, number_readable(records->arena, groups), plural(groups),
             number_readable(records->arena, records->count));
    if (withheld)
        records_remark(records, true,
                       CODE("survey-few-records")
                           PLACE("%s") ": %d group%s of %s, with fewer than %d records, count%s "
                                       "in the totals but %s not shown" ADVICE
                                       "; if the survey is not confidential, add " SETTING_WITH("least-records", "1"),
                       records->survey.file, withheld, plural(withheld), column, least, withheld == 1 ? "s" : "",
                       withheld == 1 ? "is" : "are");
}
