/* Entropy by linear programs. Each round takes the cells that the multipliers so far imply, and prices moves from
 * there by a convex piecewise-linear cost, finer each time. The program's duals then correct the multipliers. */
#include "balance/piecewise.h"

#include <math.h>

#include "balance/dual.h"
#include "balance/lp.h"
#include "base/random.h"

static const double FIRST_WIDTH = 0.02, LAST_WIDTH = 1e-6; /* of the nearest segments, in logarithms of cells */
/* Where the segments end, in widths; a segment's slope is its middle. The last has no end. */
static const double breaks[] = {0, 1, 2.5, 6, 16, 64};
enum { SEGMENTS = 2 * (COUNT_OF(breaks) - 1), MOST_ROUNDS = 40 };

/* Columns are moves in `unit`s of money, up and down in turn, and costs are in widths. */
static void add_segments(Arena *arena, Lp *lp, const Dual *dual, int v, double cost_unit, double unit) {
    const Variable *variable = &dual->variables.items[v];
    bool is_cell = variable->shape == SHAPE_EXPONENTIAL;
    uint64_t seed = (uint64_t)v;
    double width = cost_unit * (0.7 + 0.6 * random_uniform(&seed)); /* equal slopes would stall the simplex method */
    for (int s = 0; s < SEGMENTS; s++) {
        double direction = s % 2 ? -1 : 1, near = breaks[s / 2] * width, far = breaks[s / 2 + 1] * width;
        double growth = variable->value > 0 ? direction : -direction;
        double length = is_cell ? fabs(variable->value * (expm1(growth * far) - expm1(growth * near)))
                                : variable->rate * (far - near);
        if (s >= SEGMENTS - 2)
            length = is_cell && growth < 0 ? 0.999999 * fabs(variable->value) * exp(-near) : INFINITY;
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            PUSH(arena, lp->entries, (Cell){dual->rows[k], lp->columns.count, direction * dual->weights[k]});
        PUSH(arena, lp->columns,
             (LpLine){0, length / unit, (near + far) / (2 * cost_unit * (is_cell ? fabs(variable->rate) : 1))});
    }
}

/* Returns whether every move stayed near, or -1 if there is no solution. `moves` gets each variable's. */
static int solve_round(Dual *dual, double width, double *moves) {
    Arena *arena = arena_new(dual->arena);
    double *residuals = NEW(arena, double, dual->count), *sizes = NEW(arena, double, dual->count), unit = 0;
    dual_residuals(dual, residuals, sizes);
    for (int i = 0; i < dual->count; i++)
        unit = fmax(unit, 1e-7 * width * sizes[i]);
    Lp lp = {0};
    for (int i = 0; i < dual->count; i++) { /* the margin covers the rounding of redundant equations */
        double margin = 1e-14 * sizes[i];
        PUSH(arena, lp.rows, (LpLine){(residuals[i] - margin) / unit, (residuals[i] + margin) / unit});
    }
    for (int v = 0; v < dual->variables.count; v++)
        add_segments(arena, &lp, dual, v, width, unit);
    int near = lp_solve(arena, &lp) ? 1 : -1;
    for (int v = 0; near >= 0 && v < dual->variables.count; v++) {
        Variable *variable = &dual->variables.items[v];
        const LpLine *segments = &lp.columns.items[SEGMENTS * v];
        double pull = variable->pull;
        moves[v] = variable->value;
        for (int s = 0; s < SEGMENTS; s++)
            moves[v] += (s % 2 ? -unit : unit) * segments[s].value;
        near &= segments[SEGMENTS - 2].value + segments[SEGMENTS - 1].value <= segments[0].high;
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            pull += dual->weights[k] * width * lp.rows.items[dual->rows[k]].dual;
        variable_move(variable, pull);
    }
    for (int i = 0; near >= 0 && i < dual->count; i++)
        dual->multipliers[i] += width * lp.rows.items[i].dual;
    arena_free(arena);
    return near;
}

bool solve_by_linear_programs(Dual *dual) {
    double *cells = NEW(dual->arena, double, dual->variables.count), width = FIRST_WIDTH;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
        int near = solve_round(dual, width, cells);
        if (near < 0)
            return false;
        progress("program %d, segments %.1e wide", round, width);
        if (near && width <= LAST_WIDTH) {
            double gap = 0; /* the duality gap is the divergence of these cells from those that the multipliers imply */
            for (int v = 0; v < dual->variables.count; v++) {
                Variable *variable = &dual->variables.items[v];
                double stiffness = variable->rate * (variable->shape == SHAPE_EXPONENTIAL ? variable->value : 1);
                gap += pow(cells[v] - variable->value, 2) / (2 * stiffness);
                variable->value = cells[v];
            }
            note("%d linear programs; the objective is within %.2g of the bound on the exact optimum", round, gap);
            return true;
        }
        width = near ? width / 4 : fmin(1.5 * width, 0.1);
    }
    return false;
}
