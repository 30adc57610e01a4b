/* Entropy by linear programs. Each round takes the cells that the multipliers so far imply, and prices moves from
 * there by a convex piecewise-linear cost, finer each time. The program's duals then correct the multipliers. */
#include <math.h>

#include "balance/lp.h"
#include "balance/problem.h"

static const double FIRST_WIDTH = 0.1, LAST_WIDTH = 2e-7; /* of the segments, in logarithms of cells */
static const double OUTER_SLOPE = 3;                      /* in widths */
enum { SEGMENTS = 4, MOST_ROUNDS = 200 };

/* Columns are moves in `unit`s of money, and costs are in widths. The first two segments are the near ones. */
static void add_segments(Arena *arena, Lp *lp, const Dual *dual, int v, double width, double unit) {
    const Variable *variable = &dual->variables.items[v];
    bool is_cell = variable->shape == SHAPE_EXPONENTIAL;
    double pace = is_cell ? fabs(variable->rate) : 1, size = is_cell ? fabs(variable->value) : variable->rate;
    for (int s = 0; s < SEGMENTS; s++) {
        double direction = s % 2 ? -1 : 1, length = size * width / unit;
        bool toward_zero = is_cell && (direction > 0) != (variable->value > 0);
        if (s >= 2)
            length = toward_zero ? 0.99 * size * (1 - width) / unit : INFINITY;
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            PUSH(arena, lp->entries, (Cell){dual->rows[k], lp->columns.count, direction * dual->weights[k]});
        PUSH(arena, lp->columns, (LpLine){0, length, (s < 2 ? 0.5 : OUTER_SLOPE) / pace});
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
        moves[v] = variable->value + unit * (segments[0].value - segments[1].value + segments[2].value - segments[3].value);
        near &= segments[2].value + segments[3].value <= 4 * segments[0].high;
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
        width = near ? width / 3 : fmin(1.5 * width, 0.5);
    }
    return false;
}
