/* Runs a formula's operations forwards for values and tangents, and backwards for gradients. */
#include "calibrate/evaluation/formula.h"

#include <math.h>

/* Elasticities of 2, the default in trade, give these exponents, which need no logarithm. */
static inline double power(double a, double k) {
    if (k == 2)
        return a * a;
    if (k == -1)
        return 1 / a;
    if (k == -2)
        return 1 / (a * a);
    if (k == 3)
        return a * a * a;
    return a == 1 ? 1 : pow(a, k); /* at the base, a relative price is 1 */
}

static double rare_result(OperationKind kind, double a, double b) {
    if (kind == OP_POWER)
        return pow(a, b);
    if (kind == OP_COMPLEMENT) /* in the form that does not cancel */
        return a + b > 0 ? 2 * a * b / (a + b + hypot(a, b)) : a + b - hypot(a, b);
    return (kind == OP_MIN ? a < b : a > b) || isnan(a) ? a : b;
}

/* Of any kind but OP_MULTIPLY_ADD. */
static inline __attribute__((always_inline)) double result_of(const Operation *operation, const double *work) {
    double a = work[operation->a], k = operation->k;
    switch (operation->kind) {
    case OP_CONSTANT:
        return k;
    case OP_SHIFT:
        return a + k;
    case OP_SCALE:
        return a * k;
    case OP_RAISE:
        return power(a, k);
    case OP_BOX_COX:
        return k == 0 ? log(a) : expm1(k * log(a)) / k;
    case OP_INVERSE_BOX_COX:
        return exp(k == 0 ? a : log1p(k * a) / k);
    case OP_ABS:
        return fabs(a);
    case OP_ADD:
        return a + work[operation->b];
    case OP_SUBTRACT:
        return a - work[operation->b];
    case OP_MULTIPLY:
        return a * work[operation->b];
    case OP_DIVIDE:
        return a / work[operation->b];
    default:
        return rare_result(operation->kind, a, work[operation->b]);
    }
}

double operation_value(Operation operation, double a, double b) {
    const double work[] = {a, b};
    operation.a = 0;
    if (operation.kind >= OP_ADD)
        operation.b = 1;
    return result_of(&operation, work);
}

double formula_value(const Formula *formula, double *work) {
    double *result = work + formula->first_result, last = 0;
    for (const Operation *at = formula->operations, *end = at + formula->count; at < end; at++) {
        if (at->kind == OP_MULTIPLY_ADD) /* the commonest kinds first: a test costs less than a jump */
            last = work[at->a] * work[at->b] + work[at->c];
        else if (at->kind == OP_MULTIPLY)
            last = work[at->a] * work[at->b];
        else if (at->kind == OP_SCALE)
            last = work[at->a] * at->k;
        else
            last = result_of(at, work);
        *result++ = last;
    }
    return last;
}

static inline __attribute__((always_inline)) Partials partials(const Operation *operation, double a, double b,
                                                               double result) {
    double k = operation->k;
    switch (operation->kind) {
    case OP_CONSTANT:
        return (Partials){0, 0};
    case OP_SHIFT:
        return (Partials){1, 0};
    case OP_SCALE:
        return (Partials){k, 0};
    case OP_RAISE:
        return (Partials){k * (a != 0 ? result / a : pow(a, k - 1)), 0};
    case OP_BOX_COX:
        return (Partials){(1 + k * result) / a, 0};
    case OP_INVERSE_BOX_COX:
        return (Partials){result / (1 + k * a), 0};
    case OP_ABS:
        return (Partials){a < 0 ? -1 : 1, 0};
    case OP_ADD:
        return (Partials){1, 1};
    case OP_SUBTRACT:
        return (Partials){1, -1};
    case OP_DIVIDE:
        return (Partials){1 / b, -result / b};
    case OP_POWER:
        return (Partials){b == 0 ? 0 : b * pow(a, b - 1), a > 0 ? result * log(a) : 0};
    case OP_MIN:
    case OP_MAX:
        return (Partials){result == a, result != a};
    case OP_COMPLEMENT: /* at the kink, one element of the generalised gradient */
        return a == 0 && b == 0 ? (Partials){1 - M_SQRT1_2, 1 - M_SQRT1_2}
                                : (Partials){1 - a / hypot(a, b), 1 - b / hypot(a, b)};
    default:
        return (Partials){b, a};
    }
}

Partials operation_partials(Operation operation, double a, double b, double result) {
    return partials(&operation, a, b, result);
}

/* Passes an operation's adjoint on to its operands. Returns the derivative by a. */
static inline double pass_back(const Operation *at, const double *work, double result, double weight,
                               double *adjoints) {
    if (at->kind == OP_SCALE) { /* the commonest kinds first, as above */
        adjoints[at->a] += weight * at->k;
        return at->k;
    }
    if (at->kind == OP_MULTIPLY || at->kind == OP_MULTIPLY_ADD) {
        adjoints[at->a] += weight * work[at->b];
        adjoints[at->b] += weight * work[at->a];
        if (at->kind == OP_MULTIPLY_ADD)
            adjoints[at->c] += weight;
        return work[at->b];
    }
    bool binary = at->kind >= OP_ADD;
    Partials by = partials(at, work[at->a], binary ? work[at->b] : 0, result);
    adjoints[at->a] += weight * by.by_a;
    if (binary)
        adjoints[at->b] += weight * by.by_b;
    return by.by_a;
}

double formula_differentiate(const Formula *formula, const double *work, double *adjoints) {
    double largest = 0, *weights = adjoints + formula->first_result;
    const double *results = work + formula->first_result;
    weights[formula->count - 1] = 1;
    for (int i = formula->count - 1; i >= 0; i--) {
        const Operation *at = &formula->operations[i];
        double weight = weights[i];
        weights[i] = 0;
        if (weight == 0)
            continue;
        double first_term = fabs(pass_back(at, work, results[i], weight, adjoints) * work[at->a]);
        double size = fabs(weight) * (fabs(results[i]) > first_term ? fabs(results[i]) : first_term);
        largest = size > largest ? size : largest;
    }
    return largest;
}

double formula_tangent(const Formula *formula, const double *work, double *tangents) {
    double rate = 0;
    for (int i = 0; i < formula->count; i++) {
        const Operation *at = &formula->operations[i];
        bool binary = at->kind >= OP_ADD;
        Partials by = partials(at, work[at->a], binary ? work[at->b] : 0, work[formula->first_result + i]);
        rate = at->kind == OP_MULTIPLY_ADD ? tangents[at->c] : 0;
        rate += tangents[at->a] != 0 ? by.by_a * tangents[at->a] : 0;
        rate += binary && tangents[at->b] != 0 ? by.by_b * tangents[at->b] : 0;
        tangents[formula->first_result + i] = rate;
    }
    return rate;
}
