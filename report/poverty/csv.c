/* One line for each figure that has a value. A standard error is the measure with -se, and a measure at any line but
 * the first ends with @ and the line. */
#include "report/poverty/csv.h"

#include <math.h>

#include "base/number.h"
#include "table/csv.h"

typedef struct {
    Buffer *out;
    const char *start; /* the scenario, the year and the group */
    const char *line;  /* or NULL */
} GroupLines;

static void add_figure(GroupLines lines, const char *measure, const char *ending, double value) {
    if (!isfinite(value))
        return;
    buffer_format(lines.out, "%s,%s%s%s%s,", lines.start, measure, ending, lines.line ? "@" : "",
                  lines.line ? lines.line : "");
    buffer_number(lines.out, value);
    buffer_char(lines.out, '\n');
}

static void add_estimates(GroupLines lines, const char *const *measures, const Estimate *estimates, int count) {
    for (int m = 0; m < count; m++) {
        add_figure(lines, measures[m], "", estimates[m].value);
        add_figure(lines, measures[m], "-se", estimates[m].error);
    }
}

static GroupLines lines_of(Buffer *out, const PovertyCase *shown, const char *group) {
    Buffer start = buffer_new(out->arena);
    buffer_csv_field(&start, shown->scenario);
    buffer_char(&start, ',');
    if (shown->year != NO_YEAR)
        buffer_format(&start, "%d", shown->year);
    buffer_char(&start, ',');
    buffer_csv_field(&start, group);
    return (GroupLines){.out = out, .start = start.text};
}

static void add_grouping(Buffer *out, const Population *population, const PovertyCase *shown, int k) {
    const Grouping *grouping = &population->groupings.items[k];
    for (int g = 0; g < grouping->groups.count; g++) {
        const SurveyGroup *group = &grouping->groups.items[g];
        if (group->is_withheld)
            continue;
        bool needs_column =
            k >= population->first_further || (k && grouping->column && text_equal(group->name, EVERYONE));
        GroupLines lines = lines_of(
            out, shown, needs_column ? text_format(out->arena, "%s=%s", grouping->column, group->name) : group->name);
        if (!shown->reference)
            add_figure(lines, "records", "", group->records);
        if (!shown->reference && !k)
            add_figure(lines, "records-left-out", "", population->records->survey.count - group->records);
        add_estimates(lines, spread_measure_names, shown->measures[k][g].spread, SPREAD_MEASURES);
        for (int line = 0; line < population->lines.count; line++) {
            lines.line = line ? population->lines.items[line].name : NULL;
            add_estimates(lines, poverty_measure_names, shown->measures[k][g].poverty[line], POVERTY_MEASURES);
        }
    }
}

void poverty_csv(Buffer *out, const Poverty *poverty) {
    buffer_text(out, "scenario,year,group,measure,value\n");
    for (int c = 0; c < poverty->cases.count; c++) {
        const PovertyCase *shown = poverty->cases.items[c];
        for (int k = 0; k < poverty->population->groupings.count; k++)
            add_grouping(out, poverty->population, shown, k);
        GroupLines lines = lines_of(out, shown, EVERYONE);
        add_figure(lines, poverty_measure_names[POVERTY_HEADCOUNT_CHANGE], "-low", shown->least_change);
        add_figure(lines, poverty_measure_names[POVERTY_HEADCOUNT_CHANGE], "-high", shown->most_change);
        for (int part = 0; shown->incidence && part < poverty->incidence_parts; part++)
            add_figure(lines, "incidence-", text_format(out->arena, "%d", 100 * (part + 1) / poverty->incidence_parts),
                       incidence_growth(&shown->incidence[part], 1));
    }
}
