/* Coordinate ascent on the dual: scales the cells of one equation after another. */
#include "balance/piecewise/sweeps.h"

#include <math.h>

/* In logarithms of a cell. Within it, a step along the tangent always raises the dual. */
static const double LONGEST_MOVE = 1;

typedef struct {
    int variable;
    double weight;
} Term;

struct Sweeper {
    Dual *dual;
    int *starts; /* equation i has the terms from starts[i] up to starts[i + 1] */
    Term *terms;
    double *fastest; /* by equation: the most that a unit of its multiplier adds to the logarithm of a cell */
};

Sweeper *sweeper_new(Arena *arena, Dual *dual) {
    int entries = dual->starts[dual->variables.count];
    Sweeper *sweeper = NEW(arena, Sweeper, 1);
    *sweeper = (Sweeper){.dual = dual,
                         .starts = NEW(arena, int, dual->count + 1),
                         .terms = NEW(arena, Term, entries),
                         .fastest = NEW(arena, double, dual->count)};
    for (int k = 0; k < entries; k++)
        sweeper->starts[dual->rows[k] + 1]++;
    for (int i = 0; i < dual->count; i++)
        sweeper->starts[i + 1] += sweeper->starts[i];
    int *next = COPY(arena, sweeper->starts, dual->count);
    for (int v = 0; v < dual->variables.count; v++)
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++) {
            const Variable *variable = &dual->variables.items[v];
            int i = dual->rows[k];
            sweeper->terms[next[i]++] = (Term){.variable = v, .weight = dual->weights[k]};
            if (variable->shape == SHAPE_EXPONENTIAL)
                sweeper->fastest[i] = fmax(sweeper->fastest[i], fabs(variable->rate * dual->weights[k]));
        }
    return sweeper;
}

/* The change in an equation's multiplier that would close its gap, were the variables linear in it. */
static double step_for(const Sweeper *sweeper, int equation) {
    double gap = sweeper->dual->target[equation], response = 0;
    for (int k = sweeper->starts[equation]; k < sweeper->starts[equation + 1]; k++) {
        Term term = sweeper->terms[k];
        const Variable *variable = &sweeper->dual->variables.items[term.variable];
        gap -= term.weight * variable->value;
        response += term.weight * term.weight * variable_response(variable);
    }
    if (!(response > 0))
        return 0;
    double step = gap / response, fastest = sweeper->fastest[equation];
    return fabs(step) * fastest > LONGEST_MOVE ? copysign(LONGEST_MOVE / fastest, step) : step;
}

/* Most cells of an equation share one factor or its inverse, so the last is kept. */
static void take_step(const Sweeper *sweeper, int equation, double step) {
    double speed = 0, factors[2] = {1, 1}; /* for a cell that moves with the multiplier, and against it */
    sweeper->dual->multipliers[equation] += step;
    for (int k = sweeper->starts[equation]; k < sweeper->starts[equation + 1]; k++) {
        Term term = sweeper->terms[k];
        Variable *variable = &sweeper->dual->variables.items[term.variable];
        double velocity = variable->rate * term.weight;
        variable->pull += term.weight * step;
        if (variable->shape == SHAPE_LINEAR) {
            variable->value += velocity * step;
            continue;
        }
        if (fabs(velocity) != speed) {
            speed = fabs(velocity);
            factors[0] = exp(speed * step);
            factors[1] = 1 / factors[0];
        }
        variable->value *= factors[velocity < 0];
    }
}

void sweep_equations(const Sweeper *sweeper, int sweeps) {
    Dual *dual = sweeper->dual;
    for (int sweep = 0; sweep < sweeps; sweep++)
        for (int i = 0; i < dual->count; i++)
            take_step(sweeper, i, step_for(sweeper, i));
    for (int v = 0; v < dual->variables.count; v++) /* drops the rounding that the products have gathered */
        variable_move(&dual->variables.items[v], dual->variables.items[v].pull);
}
