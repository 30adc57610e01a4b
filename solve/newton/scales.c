/* An unknown's scale is a large change in it, and a row's size is its largest term or its largest change when one
 * unknown moves by its scale. An unknown's influence on a row is the change there, as a share of the row's size, for a
 * move of 1. */
#include "solve/newton/scales.h"

#include <math.h>
#include <string.h>

static Measure measure_of(const Newton *newton, int slot) {
    return slot_statement(newton->system->instance, slot)->measure;
}

static Measure measure_of_unknown(const Newton *newton, int j) {
    return measure_of(newton, newton->plan->unknowns.items[j]);
}

static double own_scale(const Newton *newton, int j) {
    int slot = newton->plan->unknowns.items[j];
    double size = fabs(newton->values[slot]);
    return newton->logarithmic[j] ? size : fmax(size, fabs(newton->system->instance->base.items[slot]));
}

/* Where the residuals' rows start among the derivatives. */
static const int *core_starts(const Newton *newton) {
    return newton->plan->starts.items + newton->plan->during.count;
}

/* Such a row is no guide to a rate: a tax's revenue may be tiny only because its rate is. */
static bool defines_a_value(const Newton *newton, int row) {
    int defined = newton->system->equations.items[newton->plan->residuals.items[row]].defined;
    return defined >= 0 && measure_of(newton, defined) == MEASURE_VALUE;
}

/* Raises each row's size by the scales so far, and finds each unknown's largest influence. */
static void measure_rows(Newton *newton, double *influence, bool with_values) {
    const int *starts = core_starts(newton), *columns = newton->plan->columns.items;
    const double *entries = newton->derivatives;
    memset(influence, 0, (size_t)newton->size * sizeof *influence);
    for (int i = 0; i < newton->size; i++) {
        if (!with_values && defines_a_value(newton, i))
            continue;
        double size = newton->row_scale[i];
        for (int k = starts[i]; k < starts[i + 1]; k++) {
            double change = fabs(entries[k]) * newton->column_scale[columns[k]];
            size = change > size ? change : size;
        }
        newton->row_scale[i] = size;
        for (int k = starts[i]; size > 0 && k < starts[i + 1]; k++) {
            double share = fabs(entries[k]) / size, most = influence[columns[k]];
            influence[columns[k]] = share > most ? share : most;
        }
    }
}

/* A rate may be near zero, and need not be a pure number: a carbon price is money for each tonne. So it takes the least
 * change that matters to one of its equations. */
static void scale_rates(Newton *newton, double *influence) {
    bool has_rates = false;
    for (int j = 0; j < newton->size; j++)
        has_rates = has_rates || measure_of_unknown(newton, j) == MEASURE_RATE;
    if (!has_rates)
        return;
    measure_rows(newton, influence, false);
    for (int j = 0; j < newton->size; j++)
        if (influence[j] > 0 && measure_of_unknown(newton, j) == MEASURE_RATE)
            newton->column_scale[j] = fmax(newton->column_scale[j], 1 / influence[j]);
}

/* So does a flow, and anything else that is at zero. Returns whether some unknown got its first scale, and another
 * still has none, as when it appears only beside flows of zero. */
static bool scale_flows(Newton *newton, double *influence) {
    measure_rows(newton, influence, true);
    bool is_any_new = false, is_any_left = false;
    for (int j = 0; j < newton->size; j++) {
        bool has_none = newton->column_scale[j] == 0;
        if (influence[j] > 0 && (has_none || measure_of_unknown(newton, j) == MEASURE_VALUE))
            newton->column_scale[j] = fmax(newton->column_scale[j], 1 / influence[j]);
        is_any_new = is_any_new || (has_none && influence[j] > 0);
        is_any_left = is_any_left || newton->column_scale[j] == 0;
    }
    return is_any_new && is_any_left;
}

/* Turns each row's size into its scale, and applies the scales. */
static void scale_rows(Newton *newton) {
    const int *starts = core_starts(newton), *columns = newton->plan->columns.items;
    double *entries = newton->derivatives;
    for (int i = 0; i < newton->size; i++) {
        double size = newton->row_scale[i];
        for (int k = starts[i]; k < starts[i + 1]; k++) {
            double change = fabs(entries[k]) * newton->column_scale[columns[k]];
            size = change > size ? change : size;
        }
        double scale = newton->row_scale[i] = size > 0 ? 1 / size : 1;
        for (int k = starts[i]; k < starts[i + 1]; k++)
            entries[k] *= scale * newton->column_scale[columns[k]];
    }
}

void scale_jacobian(Newton *newton) {
    double *influence = newton->scratch;
    for (int j = 0; j < newton->size; j++)
        newton->column_scale[j] = own_scale(newton, j);
    scale_rates(newton, influence);
    while (scale_flows(newton, influence))
        continue;
    for (int j = 0; j < newton->size; j++)
        if (newton->column_scale[j] == 0)
            newton->column_scale[j] = 1;
    scale_rows(newton);
}
