/* Measures an equation's residual against its largest term, or against a floor where its terms have vanished. */
#include "calibrate/calibration/error.h"

#include <math.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/evaluation/equation.h"

/* The floors under an equation's size: shares of its base size, and of the largest account for money and volumes. */
static const double SHARE_OF_BASE = 1e-3, LEAST_MONEY = 1e-4, LEAST_SHARE = 1e-6;

/* The least that a variable's size is taken to be, since rounding elsewhere in the economy reaches it too. */
double least_size(const Instance *instance, int slot) {
    Measure measure = slot_statement(instance, slot)->measure;
    if (measure == MEASURE_PRICE || measure == MEASURE_RATE)
        return LEAST_SHARE;
    return (measure == MEASURE_VALUE ? LEAST_MONEY : LEAST_SHARE) * instance->largest_flows;
}

/* A size for an equation whose terms have all vanished, as in an activity that has shut down or under a share of
 * zero: a little of its size at the base, or what a variable's least size adds to it. */
static double floor_of(const Instance *instance, const Equation *equation, double *work, double *base,
                       double *adjoints) {
    formula_value(&equation->formula, base);
    double size = SHARE_OF_BASE * formula_differentiate(&equation->formula, base, adjoints);
    if (equation->defined >= 0)
        size = fmax(size, least_size(instance, equation->defined));
    for (int i = 0; i < equation->variable_count; i++)
        adjoints[equation->variables[i]] = 0;
    formula_value(&equation->formula, work);
    formula_differentiate(&equation->formula, work, adjoints);
    for (int i = 0; i < equation->variable_count; i++) {
        int slot = equation->variables[i];
        if (fabs(work[slot]) < least_size(instance, slot) && isfinite(adjoints[slot]))
            size = fmax(size, fabs(adjoints[slot]) * least_size(instance, slot));
    }
    return size;
}

double floored_error(const Instance *instance, const Equation *equation, double *work, double *base, double *adjoints) {
    double error = equation_error(equation, work, adjoints, 0);
    if (error <= EQUATION_TOLERANCE)
        return error;
    return equation_error(equation, work, adjoints, floor_of(instance, equation, work, base, adjoints));
}
