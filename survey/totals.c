/* Reads the table of totals, and makes each year's targets of it. */
#include "survey/totals.h"

#include <math.h>

#include "base/label.h"
#include "base/number.h"
#include "survey/grouping.h"
#include "table/headed_file.h"

typedef struct {
    int column, value, total, year, counts;
} TotalsColumns;

static const SurveyColumn *ask_once(Records *records, const char *name, ColumnKind kind) {
    for (int c = 0; name && c < records->survey.columns.count; c++) {
        const SurveyColumn *column = records->survey.columns.items[c];
        if (column->setting && column->kind == kind && label_same(column->name, name))
            return column;
    }
    return survey_ask(&records->survey, name, "totals", kind);
}

static TotalSeries read_subject(Records *records, Headed *table, int row, TotalsColumns headings) {
    const char *column = headed_name(table, row, headings.column), *counts = headed_name(table, row, headings.counts);
    TotalSeries series = {.place = headed_place(table, row, headings.total),
                          .value = headed_name(table, row, headings.value),
                          .counts_households = label_same(counts, "households")};
    if (counts && !series.counts_households && !label_same(counts, "people"))
        grid_fail(table->grid, row, headings.counts,
                  CODE("unknown-choice") "a total cannot count %s" ADVICE "; give people or households", counts);
    if (series.value && !column)
        grid_fail(table->grid, row, headings.column,
                  CODE("incomplete-line") "this line has a value but no column" ADVICE "; fill it in");
    series.column = ask_once(records, column, series.value ? COLUMN_OF_NAMES : COLUMN_OF_AMOUNTS);
    return series;
}

static DatedTotal read_total(Headed *table, int row, TotalsColumns headings, const TotalSeries *series) {
    double total, year = NO_YEAR;
    bool is_count = series->value || !series->column;
    if (!headed_number(table, row, headings.total, &total) || !isfinite(total) || (is_count && total <= 0))
        grid_fail(table->grid, row, headings.total,
                  CODE("incomplete-line") "this line has no total above 0" ADVICE "; give one");
    if (headed_number(table, row, headings.year, &year) && !(year >= 0 && year <= LATEST_YEAR && year == floor(year)))
        grid_fail(table->grid, row, headings.year, CODE("bad-year") "%g is not a year" ADVICE "; correct it", year);
    return (DatedTotal){.year = (int)year, .total = total};
}

static TotalSeries *series_like(Arena *arena, SurveyTotals *totals, TotalSeries series) {
    for (int s = 0; s < totals->series.count; s++) {
        TotalSeries *other = &totals->series.items[s];
        bool same_value = series.value ? label_same(series.value, other->value) : !other->value;
        if (other->column == series.column && same_value && other->counts_households == series.counts_households)
            return other;
    }
    PUSH(arena, totals->series, series);
    return &totals->series.items[totals->series.count - 1];
}

SurveyTotals totals_ask(Records *records, Years years) {
    static const char *const needed[] = {"column, variable", "total", NULL};
    SurveyTotals totals = {.years = years};
    if (!records->settings->totals)
        return totals;
    totals.file = records->settings->totals->name;
    Headed *table = headed_read(records->arena, *records->settings->totals, needed);
    const TotalsColumns headings = {.column = headed_column(table, needed[0]),
                                    .value = headed_column(table, "value, category"),
                                    .total = headed_column(table, needed[1]),
                                    .year = headed_column(table, "year"),
                                    .counts = headed_column(table, "counts")};
    for (int i = 0, first_year = NO_YEAR; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        TotalSeries *series = series_like(records->arena, &totals, read_subject(records, table, row, headings));
        DatedTotal total = read_total(table, row, headings, series);
        first_year = i ? first_year : total.year;
        if (!years.count && total.year != first_year)
            grid_fail(table->grid, row, headings.year,
                      CODE("bad-year") "these totals are for several years, but there are no results over "
                                       "years" ADVICE "; keep one year's");
        if (!years.count || total.year == years.first)
            total.year = NO_YEAR;
        for (int k = 0; k < series->totals.count; k++)
            if (series->totals.items[k].year == total.year)
                grid_fail(table->grid, row, headings.total,
                          CODE("given-twice") "this total is given twice" ADVICE "; keep one");
        PUSH(records->arena, series->totals, total);
    }
    headed_finish(table);
    return totals;
}

static int label_of(const Records *records, const TotalSeries *series) {
    int found = NO_LABEL;
    for (int i = 0; i < series->column->labels.count; i++) {
        const ValueLabel *label = &series->column->labels.items[i];
        if (text_equal(label->name, series->value) ||
            (found == NO_LABEL && value_is_named(records->arena, label, series->value)))
            found = i;
    }
    return found;
}

/* A column of amounts is the household's total, but for welfare where that is per person. */
static double term_of(const Records *records, const TotalSeries *series, int label, int record) {
    int source = records->source[record];
    if (series->column && !series->value) {
        double amount = series->column->amounts[source];
        if (series->column == records->welfare_column)
            return records->welfare[record];
        return isnan(amount) ? 0 : amount / record_size(records, record);
    }
    if (series->column && (label == NO_LABEL || series->column->labelled[source] != label))
        return 0;
    return series->counts_households ? 1 / record_size(records, record) : 1;
}

void totals_fill(SurveyTotals *totals, const Records *records) {
    Arena *arena = records->arena;
    for (int s = 0; s < totals->series.count; s++) {
        TotalSeries *series = &totals->series.items[s];
        const char *unit = series->counts_households ? "households" : "people";
        series->target.name =
            series->value    ? text_format(arena, "the %s with %s %s", unit, series->column->heading, series->value)
            : series->column ? text_format(arena, "the sum of %s", series->column->heading)
                             : text_format(arena, "the number of %s", unit);
        int label = series->value ? label_of(records, series) : NO_LABEL;
        for (int r = 0; r < records->count; r++) {
            double term = term_of(records, series, label, r);
            if (term != 0)
                PUSH(arena, series->target.terms, (TargetTerm){.record = r, .per_person = term});
        }
        if (!series->target.terms.count)
            fail(STATUS_INVALID,
                 CODE("survey-totals") PLACE("%s") ": no record of %s adds to %s" ADVICE
                                                   "; correct the line, or join it to another",
                 series->place, records->survey.file, series->target.name);
    }
}

/* NaN if the series says nothing of that year. */
static double total_in(const SurveyTotals *totals, const TotalSeries *series, const Records *records, int year) {
    DatedTotal before = {.year = totals->years.first, .total = NAN}, after = {.year = LATEST_YEAR + 1};
    for (int k = 0; k < series->totals.count; k++) {
        DatedTotal given = series->totals.items[k];
        if (given.year == year)
            return given.total;
        if (given.year < year && given.year > before.year)
            before = given;
        if (given.year > year && given.year < after.year)
            after = given;
    }
    if (year == NO_YEAR || (after.year > LATEST_YEAR && isnan(before.total)))
        return NAN;
    if (after.year > LATEST_YEAR)
        fail(STATUS_BAD_INPUT,
             CODE("bad-year") PLACE("%s") ": the totals for %s end in %d, and the results in %d" ADVICE
                                          "; add a line for that year or a later one",
             series->place, series->target.name, before.year, years_last(totals->years));
    if (isnan(before.total))
        before.total = target_sum(&series->target, records->people);
    return before.total + (after.total - before.total) * (year - before.year) / (after.year - before.year);
}

static bool count_alike(const TotalSeries *a, const TotalSeries *b) {
    bool are_counts = (a->value || !a->column) && (b->value || !b->column);
    return are_counts && a->column == b->column && a->counts_households == b->counts_households;
}

/* The sum of the totals for the same column as this one's, if they take in every record; else NaN. */
static double complete_count(const SurveyTotals *totals, const double *amounts, int series, int records) {
    double sum = 0;
    for (int s = 0; s < totals->series.count; s++)
        if (!isnan(amounts[s]) && count_alike(&totals->series.items[s], &totals->series.items[series])) {
            sum += amounts[s];
            records -= totals->series.items[s].target.terms.count;
        }
    return records == 0 ? sum : NAN;
}

/* Counts by two columns must add up to the same. Published ones are rounded, so those that nearly do are made to. */
static WeightTargets agreeing_targets(Arena *arena, const SurveyTotals *totals, const Records *records, int year) {
    static const double ROUNDING = 1e-3;
    double *amounts = NEW(arena, double, totals->series.count), first_counts[2] = {NAN, NAN};
    for (int s = 0; s < totals->series.count; s++)
        amounts[s] = total_in(totals, &totals->series.items[s], records, year);
    WeightTargets targets = {0};
    for (int s = 0; s < totals->series.count; s++) {
        const TotalSeries *series = &totals->series.items[s];
        if (isnan(amounts[s]))
            continue;
        double count = complete_count(totals, amounts, s, records->count),
               *first = &first_counts[series->counts_households];
        *first = isnan(*first) ? count : *first;
        if (fabs(count - *first) > ROUNDING * count)
            fail(STATUS_INVALID,
                 CODE("survey-totals")
                     PLACE("%s") ": the totals by %s add up to %s%s, and those before them to %s" ADVICE
                                 "; make them agree",
                 series->place, series->column ? series->column->heading : "no column", number_readable(arena, count),
                 year == NO_YEAR ? "" : text_format(arena, " in %d", year), number_readable(arena, *first));
        WeightTarget target = series->target;
        target.total = isnan(count) ? amounts[s] : amounts[s] * (*first / count);
        PUSH(arena, targets, target);
    }
    return targets;
}

WeightTargets totals_at_base(Arena *arena, const SurveyTotals *totals, const Records *records) {
    return agreeing_targets(arena, totals, records, NO_YEAR);
}

WeightTargets totals_in_year(Arena *arena, const SurveyTotals *totals, const Records *records, int year) {
    return year > totals->years.first ? agreeing_targets(arena, totals, records, year) : (WeightTargets){0};
}
