/* Sets out the equations in force, and gives the variables and residuals at given multipliers. */
#include "balance/dual.h"

#include <math.h>

#include "base/sum.h"

enum { NO_VARIABLE = -1 };
/* Along a ray no variable is pulled away from zero by more than this share of the longest step, and those that are
 * pulled at all could not meet its target if they grew this many times. */
static const double RAY_LEAK = 1e-7, RAY_GROWTH = 1e3;

void variable_move(Variable *variable, double pull) {
    variable->pull = pull;
    variable->value = variable->shape == SHAPE_EXPONENTIAL ? variable->prior * exp(variable->rate * pull)
                                                           : variable->prior + variable->rate * pull;
    if (variable->shape == SHAPE_CLIPPED && (variable->value > 0) != (variable->prior > 0))
        variable->value = 0;
}

double dual_pull(const Dual *dual, int variable, const double *multipliers) {
    double pull = 0;
    for (int k = dual->starts[variable]; k < dual->starts[variable + 1]; k++)
        pull += dual->weights[k] * multipliers[dual->rows[k]];
    return pull;
}

void dual_store_cells(const Dual *dual, double *cells) {
    for (int v = 0; v < dual->variables.count; v++)
        if (dual->variables.items[v].cell >= 0)
            cells[dual->variables.items[v].cell] = dual->variables.items[v].value;
}

/* Returns each cell's variable. */
static int *add_cell_variables(Dual *dual, const Problem *problem) {
    int *variable_of = NEW(dual->arena, int, problem->sam->cells.count);
    bool squares = problem->settings->method == METHOD_LEAST_SQUARES;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        variable_of[k] = NO_VARIABLE;
        if (!cell_is_free(problem, k))
            continue;
        double prior = problem->prior[k];
        variable_of[k] = dual->variables.count;
        PUSH(dual->arena, dual->variables,
             (Variable){.shape = squares ? SHAPE_CLIPPED : SHAPE_EXPONENTIAL,
                        .prior = prior,
                        .rate = problem->variance[k] * (squares ? fabs(prior) : copysign(1, prior)),
                        .value = prior,
                        .cell = k});
    }
    return variable_of;
}

static double mean_cell_size(const Problem *problem) {
    double mean = 0;
    for (int k = 0; k < problem->sam->cells.count; k++)
        mean += fabs(problem->prior[k]) / problem->sam->cells.count;
    return mean;
}

/* The entries of A, with the variable as the row. Fixed cells come off the targets, and each soft target gets a slack.
 * A cell a has variance r^2 |a| u, where u is the mean cell's size: so the slack's is stderr^2 / u in like terms. */
static Cells add_equations(Dual *dual, const Problem *problem, const int *variable_of) {
    double mean_cell = mean_cell_size(problem);
    Cells entries = {0};
    for (int i = 0; i < dual->count; i++) {
        const Constraint *constraint = &problem->constraints.items[dual->constraint[i]];
        Sum held = {0};
        for (int p = 0; p < constraint->parts.count; p++) {
            Part part = constraint->parts.items[p];
            if (variable_of[part.cell] == NO_VARIABLE)
                sum_add(&held, part.weight * problem->prior[part.cell]);
            else
                PUSH(dual->arena, entries, (Cell){.row = variable_of[part.cell], .column = i, .value = part.weight});
        }
        dual->target[i] -= sum_value(held);
        dual->held_size[i] = held.size;
        double error = constraint->standard_error;
        if (error > 0) {
            PUSH(dual->arena, entries, (Cell){.row = dual->variables.count, .column = i, .value = 1});
            PUSH(dual->arena, dual->variables,
                 (Variable){.shape = SHAPE_LINEAR, .rate = error * error / mean_cell, .cell = -1});
        }
    }
    return entries;
}

void dual_store_entries(Dual *dual, Cells entries) {
    cells_tidy(dual->arena, &entries, dual->variables.count + dual->count);
    dual->starts = NEW(dual->arena, int, dual->variables.count + 1);
    dual->rows = NEW(dual->arena, int, entries.count);
    dual->weights = NEW(dual->arena, double, entries.count);
    for (int k = 0; k < entries.count; k++) {
        dual->starts[entries.items[k].row + 1]++;
        dual->rows[k] = entries.items[k].column;
        dual->weights[k] = entries.items[k].value;
    }
    for (int v = 0; v < dual->variables.count; v++)
        dual->starts[v + 1] += dual->starts[v];
}

Dual *dual_empty(Arena *arena, int most_equations) {
    Dual *dual = NEW(arena, Dual, 1);
    *dual = (Dual){.arena = arena,
                   .constraint = NEW(arena, int, most_equations),
                   .target = NEW(arena, double, most_equations),
                   .held_size = NEW(arena, double, most_equations),
                   .multipliers = NEW(arena, double, most_equations)};
    return dual;
}

Dual *dual_new(Arena *arena, const Problem *problem, const double *targets) {
    int most = problem->constraints.count;
    Dual *dual = dual_empty(arena, most);
    for (int c = 0; c < most; c++) {
        if (isnan(targets[c]))
            continue;
        dual->constraint[dual->count] = c;
        dual->target[dual->count++] = targets[c];
    }
    const int *variable_of = add_cell_variables(dual, problem);
    dual_store_entries(dual, add_equations(dual, problem, variable_of));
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

bool dual_is_ray(const Dual *dual, const double *direction, const double *sizes) {
    double longest = 0, target = 0, within_reach = 0;
    for (int i = 0; i < dual->count; i++) {
        longest = fmax(longest, fabs(direction[i]));
        target += direction[i] * dual->target[i];
        within_reach += BALANCE_TOLERANCE * fabs(direction[i]) * sizes[i];
    }
    for (int v = 0; v < dual->variables.count && target > within_reach; v++) {
        const Variable *variable = &dual->variables.items[v];
        double pull = dual_pull(dual, v, direction);
        double leak = variable->shape == SHAPE_LINEAR ? fabs(pull) : fmax(0, copysign(1, variable->prior) * pull);
        if (leak > RAY_LEAK * longest)
            return false;
        within_reach += RAY_GROWTH * leak * fmax(fabs(variable->prior), fabs(variable->value));
    }
    return target > within_reach;
}
