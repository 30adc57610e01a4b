/* Sets out the equations in force, and gives the variables and residuals at given multipliers. */
#include "balance/dual.h"

#include <math.h>

#include "base/sum.h"

void variable_move(Variable *variable, double pull) {
    variable->pull = pull;
    variable->value = variable->shape == SHAPE_EXPONENTIAL ? variable->prior * exp(variable->rate * pull)
                                                           : variable->prior + variable->rate * pull;
    if (variable->shape == SHAPE_CLIPPED && (variable->value > 0) != (variable->prior > 0))
        variable->value = 0;
}

/* A cell a has variance r^2 |a| u, where u is the mean cell's size: so a soft target's is its stderr^2 / u in like
 * terms. */
static void add_variables(Dual *dual, const Problem *problem, int *variable_of) {
    bool squares = problem->settings->method == METHOD_LEAST_SQUARES;
    double mean_cell = 0;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        double prior = problem->prior[k];
        mean_cell += fabs(prior) / problem->sam->cells.count;
        variable_of[k] = prior != 0 && problem->variance[k] > 0 ? dual->variables.count : -1;
        if (variable_of[k] >= 0)
            PUSH(dual->arena, dual->variables,
                 (Variable){squares ? SHAPE_CLIPPED : SHAPE_EXPONENTIAL, prior,
                            problem->variance[k] * (squares ? fabs(prior) : copysign(1, prior)), 0, prior, k});
    }
    for (int i = 0; i < dual->count; i++) {
        double error = problem->constraints.items[dual->constraint[i]].standard_error;
        if (error > 0)
            PUSH(dual->arena, dual->variables, (Variable){SHAPE_LINEAR, 0, error * error / mean_cell, 0, 0, -1});
    }
}

Dual *dual_new(Arena *arena, const Problem *problem, const double *targets) {
    int most = problem->constraints.count, cells = problem->sam->cells.count;
    Dual *dual = NEW(arena, Dual, 1);
    *dual = (Dual){arena, .constraint = NEW(arena, int, most), NEW(arena, double, most), NEW(arena, double, most),
                   NEW(arena, double, most)};
    for (int c = 0; c < most; c++)
        if (!isnan(targets[c]))
            dual->constraint[dual->count++] = c;
    int *variable_of = NEW(arena, int, cells);
    add_variables(dual, problem, variable_of);
    Cells entries = {0}; /* variable by equation */
    for (int i = dual->count - 1, slack = dual->variables.count; i >= 0; i--) {
        const Constraint *constraint = &problem->constraints.items[dual->constraint[i]];
        Sum held = {0};
        for (int p = 0; p < constraint->parts.count; p++) {
            Part part = constraint->parts.items[p];
            if (variable_of[part.cell] >= 0)
                PUSH(arena, entries, (Cell){variable_of[part.cell], i, part.weight});
            else
                sum_add(&held, part.weight * problem->prior[part.cell]);
        }
        if (constraint->standard_error > 0)
            PUSH(arena, entries, (Cell){--slack, i, 1});
        dual->target[i] = targets[dual->constraint[i]] - sum_value(held);
        dual->held_size[i] = held.size;
    }
    cells_tidy(arena, &entries, dual->variables.count + dual->count);
    dual->starts = NEW(arena, int, dual->variables.count + 1);
    dual->rows = NEW(arena, int, entries.count);
    dual->weights = NEW(arena, double, entries.count);
    for (int k = 0; k < entries.count; k++) {
        dual->starts[entries.items[k].row + 1]++;
        dual->rows[k] = entries.items[k].column;
        dual->weights[k] = entries.items[k].value;
    }
    for (int v = 0; v < dual->variables.count; v++)
        dual->starts[v + 1] += dual->starts[v];
    return dual;
}

double dual_residuals(const Dual *dual, double *residuals, double *sizes) {
    Arena *scratch = arena_new(dual->arena);
    Sum *sums = NEW(scratch, Sum, dual->count);
    for (int v = 0; v < dual->variables.count; v++)
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            sum_add(&sums[dual->rows[k]], dual->weights[k] * dual->variables.items[v].value);
    double worst = 0;
    for (int i = 0; i < dual->count; i++) {
        residuals[i] = (dual->target[i] - sums[i].rounded) - sums[i].lost;
        sizes[i] = fmax(sums[i].size + dual->held_size[i], fabs(dual->target[i]));
        if (residuals[i] != 0)
            worst = isfinite(residuals[i]) ? fmax(worst, fabs(residuals[i]) / sizes[i]) : INFINITY;
    }
    arena_free(scratch);
    return worst;
}
