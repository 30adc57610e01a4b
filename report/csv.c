/* Lists every variable, or every draw, as lines of CSV. */
#include "report/csv.h"

#include <math.h>

#include "base/number.h"
#include "table/csv.h"

/* With `changes`, the lines are for a group of shocks: the base plus that group's part. */
static void put_variables(Buffer *out, const Report *report, const char *scenario, const double *values, bool changes) {
    const Instance *instance = report->instance;
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *variable = &instance->model->statements.items[s];
        const Symbol *symbol = &instance->symbols[s];
        int count = report_selects(report, variable) ? symbol->extent->count : 0;
        for (int i = 0; i < count; i++) {
            double base = instance->base.items[symbol->first_slot + i],
                   value = values[symbol->first_slot + i] + (changes ? base : 0);
            buffer_csv_field(out, scenario);
            buffer_char(out, ',');
            buffer_text(out, variable->name);
            for (int k = 0; k < MOST_INDICES; k++) {
                buffer_char(out, ',');
                if (k < symbol->extent->arity)
                    buffer_csv_field(out, sam_name(instance->sam, extent_element(symbol->extent, i)[k]));
            }
            buffer_char(out, ',');
            buffer_number(out, base);
            buffer_char(out, ',');
            buffer_number(out, value);
            buffer_char(out, ',');
            if (base != 0)
                buffer_number(out, 100 * (value - base) / base);
            buffer_char(out, '\n');
        }
    }
}

void report_csv(Buffer *out, const Report *report) {
    buffer_text(out, "scenario,variable,index1,index2,index3,base,value,percent\n");
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        if (outcome->values)
            put_variables(out, report, outcome->name, outcome->values, false);
        for (int g = 0; g < outcome->contributions.count; g++)
            put_variables(out, report,
                          text_format(out->arena, "%s/%s", outcome->name, outcome->contributions.items[g].name),
                          outcome->contributions.items[g].changes, true);
    }
}

static void put_draw_line(Buffer *out, const char *scenario, int draw, const char *kind, const char *name,
                          double value) {
    buffer_csv_field(out, scenario);
    buffer_format(out, ",%d,%s,", draw + 1, kind);
    buffer_csv_field(out, name);
    buffer_char(out, ',');
    if (isfinite(value))
        buffer_number(out, value);
    buffer_char(out, '\n');
}

void report_draws(Buffer *out, const Report *report) {
    buffer_text(out, "scenario,draw,kind,name,value\n");
    for (int s = 0; s < report->outcomes.count; s++) {
        const char *scenario = report->outcomes.items[s].name;
        const Draws *draws = report->outcomes.items[s].draws;
        for (int d = 0; draws && d < draws->count; d++) {
            const Draw *draw = &draws->draws[d];
            for (int i = 0; i < draws->amounts.count; i++)
                put_draw_line(out, scenario, d, "amount", draws->amounts.items[i], draw->numbers[i]);
            if (draw->failure)
                put_draw_line(out, scenario, d, "failure", draw->failure, NAN);
            for (int h = 0; !draw->failure && h < draws->headlines.count; h++)
                put_draw_line(out, scenario, d, "result", draws->headlines.items[h].label,
                              draw->numbers[draws->amounts.count + h]);
        }
    }
}
