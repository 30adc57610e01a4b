/* Lists every variable, or every draw, as lines of CSV. */
#include "report/csv.h"

#include <math.h>

#include "base/message.h"
#include "base/number.h"
#include "table/csv.h"

enum { USUAL_INDICES = 3 };
/* Of the largest account: what rounding leaves in a baseline's variable that should be zero, such as a slack. */
static const double ROUNDING = 1e-10;

/* The lines of one scenario, one group of its shocks, or one of its years. */
typedef struct {
    const char *scenario;
    const double *base, *values;
    bool are_changes; /* the values are to be added to the base */
    const char *year; /* the last field with its comma, or "" */
} Lines;

static int index_columns(const Report *report) {
    const Model *model = report->instance->model;
    int columns = USUAL_INDICES;
    for (int s = 0; s < model->statements.count; s++)
        if (report_selects(report, &model->statements.items[s]) && model->statements.items[s].domain.arity > columns)
            columns = model->statements.items[s].domain.arity;
    return columns;
}

static bool has_percent(const Instance *instance, int slot, double base) {
    if (base == 0 || instance->base.items[slot] != 0)
        return base != 0;
    bool is_money = slot_statement(instance, slot)->measure == MEASURE_VALUE;
    return fabs(base) > ROUNDING * (is_money ? instance->largest_flows : 1);
}

static void put_figures(Buffer *out, const Instance *instance, Lines lines, int slot) {
    double base = lines.base[slot], value = lines.values[slot] + (lines.are_changes ? base : 0);
    buffer_char(out, ',');
    buffer_number(out, base);
    buffer_char(out, ',');
    buffer_number(out, value);
    buffer_char(out, ',');
    if (has_percent(instance, slot, base))
        buffer_number(out, 100 * (value - base) / base);
    buffer_text(out, lines.year);
    buffer_char(out, '\n');
}

static void put_variables(Buffer *out, const Report *report, Lines lines) {
    const Instance *instance = report->instance;
    int indices = index_columns(report);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *variable = &instance->model->statements.items[s];
        const Symbol *symbol = &instance->symbols[s];
        int count = report_selects(report, variable) ? symbol->extent->count : 0;
        for (int i = 0; i < count; i++) {
            buffer_csv_field(out, lines.scenario);
            buffer_char(out, ',');
            buffer_text(out, variable->name);
            for (int k = 0; k < indices; k++) {
                buffer_char(out, ',');
                if (k < symbol->extent->arity)
                    buffer_csv_field(out, sam_name(instance->sam, extent_element(symbol->extent, i)[k]));
            }
            put_figures(out, instance, lines, symbol->first_slot + i);
        }
    }
}

static bool has_year(const Report *report, int y) {
    return !report->is_year_chosen || report->years.first + y == report->year;
}

/* A scenario is set against the baseline of the same year, and the baseline against its first year. */
static void put_years(Buffer *out, const Report *report, const Outcome *outcome) {
    const Outcome *baseline = report->outcomes.items;
    for (int y = 0; y < outcome->years.count; y++)
        if (has_year(report, y))
            put_variables(out, report,
                          (Lines){.scenario = outcome->name,
                                  .base = baseline->years.items[outcome == baseline ? 0 : y],
                                  .values = outcome->years.items[y],
                                  .year = text_format(out->arena, ",%d", report->years.first + y)});
}

static void put_static(Buffer *out, const Report *report, const Outcome *outcome) {
    Lines lines = {
        .scenario = outcome->name, .base = report->instance->base.items, .values = outcome->values, .year = ""};
    if (outcome->values)
        put_variables(out, report, lines);
    for (int g = 0; g < outcome->contributions.count; g++) {
        lines.scenario = text_format(out->arena, "%s/%s", outcome->name, outcome->contributions.items[g].name);
        lines.values = outcome->contributions.items[g].changes;
        lines.are_changes = true;
        put_variables(out, report, lines);
    }
}

void report_csv(Buffer *out, const Report *report) {
    buffer_text(out, "scenario,variable");
    for (int k = 1; k <= index_columns(report); k++)
        buffer_format(out, ",index%d", k);
    buffer_format(out, ",base,value,percent%s\n", report->years.count ? ",year" : "");
    for (int s = 0; s < report->outcomes.count; s++)
        if (report->years.count)
            put_years(out, report, &report->outcomes.items[s]);
        else
            put_static(out, report, &report->outcomes.items[s]);
}

typedef struct {
    const char *scenario;
    int draw;         /* from 0 */
    const char *year; /* the last field with its comma, or "" */
} DrawLines;

static void put_draw_line(Buffer *out, DrawLines lines, const char *kind, const char *name, double value) {
    buffer_csv_field(out, lines.scenario);
    buffer_format(out, ",%d,%s,", lines.draw + 1, kind);
    buffer_csv_field(out, name);
    buffer_char(out, ',');
    if (isfinite(value))
        buffer_number(out, value);
    buffer_text(out, lines.year);
    buffer_char(out, '\n');
}

static void put_draw(Buffer *out, const Report *report, const Outcome *outcome, int d) {
    const Draws *draws = outcome->draws;
    const Draw *draw = &draws->draws[d];
    DrawLines lines = {.scenario = outcome->name, .draw = d, .year = draws->years ? "," : ""};
    for (int i = 0; i < draws->amounts.count; i++)
        put_draw_line(out, lines, "amount", draws->amounts.items[i], draw->numbers[i]);
    if (draw->failure) {
        put_draw_line(out, lines, "failure", worded(out->arena, draw->failure), NAN);
        return;
    }
    for (int y = 0; y < draws->years || !y; y++) {
        if (draws->years)
            lines.year = text_format(out->arena, ",%d", report->years.first + y);
        const double *figures = draw->numbers + draws_year_start(draws, y);
        for (int h = 0; has_year(report, y) && h < draws->headlines.count; h++)
            put_draw_line(out, lines, "result", draws->headlines.items[h].label, figures[h]);
    }
}

void report_draws(Buffer *out, const Report *report) {
    buffer_format(out, "scenario,draw,kind,name,value%s\n", report->years.count ? ",year" : "");
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        for (int d = 0; outcome->draws && d < outcome->draws->count; d++)
            put_draw(out, report, outcome, d);
    }
}
