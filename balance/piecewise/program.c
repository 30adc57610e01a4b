/* Cuts each working cell's entropy into segments, one column each, and reads the cells and duals from the optimum. */
#include "balance/piecewise/program.h"

#include <math.h>

#include "balance/lp.h"
#include "base/random.h"

/* In widths, on either side of the present value. The true slope at a point equals its distance. Each segment's is
 * taken from near its start, so that the duals fall short of the true change in the multipliers more than they pass
 * it. */
static const struct {
    double start, slope;
} steps[] = {{.start = 0, .slope = 0.3},
             {.start = 1, .slope = 1.3},
             {.start = 2.5, .slope = 3.25},
             {.start = 6, .slope = 8},
             {.start = 16, .slope = 21}};
enum { STEPS = COUNT_OF(steps), SEGMENTS = 2 * STEPS };

/* An equation may be missed by this share of its size, which covers the rounding of those that repeat others. */
static const double MARGIN = 1e-14;
/* Equal slopes would stall the simplex method, so each cell's width is varied by up to this share. */
static const double JITTER = 0.3;
static const double LEAST_RATE = 1e-4, WIDEST_RANGE = 1e13, UNITS_PER_WIDTH = 10;

/* For a cell it is the change in its logarithm. A slack has no logarithm, and a nearly fixed cell's would make the
 * costs too unlike, so theirs is measured against the pull that they have. */
double move_per_pull(const Variable *variable) {
    double relative = 1 / fmax(1, fabs(variable->pull));
    return variable->shape == SHAPE_LINEAR ? relative : fmax(fabs(variable->rate), LEAST_RATE * relative);
}

double program_move(const Program *program, int variable) {
    const Variable *from = &program->dual->variables.items[variable];
    double to = program->solution[variable];
    if (to == from->value)
        return 0;
    double change = from->shape == SHAPE_LINEAR ? to - from->value : log(fmax(to / from->value, 0));
    return fmin(LONGEST_MEASURED_MOVE, move_per_pull(from) * fabs(change / from->rate));
}

/* How much a variable would change with more pull. */
static double change_with(const Variable *variable, double pull) {
    return variable->shape == SHAPE_LINEAR ? variable->rate * pull : variable->value * expm1(variable->rate * pull);
}

/* In money. `pull` is that of one width, with the segment's sign. The last has no end, but a cell stops at zero. */
static double segment_length(const Variable *variable, int step, double pull) {
    double start = change_with(variable, steps[step].start * pull);
    if (step < STEPS - 1)
        return fabs(change_with(variable, steps[step + 1].start * pull) - start);
    bool shrinks = variable->shape == SHAPE_EXPONENTIAL && variable->rate * pull < 0;
    return shrinks ? fabs(variable->value + start) : INFINITY;
}

static double sign_of(int segment) {
    return segment < STEPS ? 1 : -1;
}

/* Columns are changes in `unit`s of money, and costs are pulls over the program's width. */
static void add_segments(Arena *arena, Lp *lp, const Program *program, int v, double unit) {
    const Dual *dual = program->dual;
    const Variable *variable = &dual->variables.items[v];
    uint64_t seed = (uint64_t)v;
    double jitter = 1 + JITTER * (2 * random_uniform(&seed) - 1);
    double cost_per_width = jitter / (program->narrowing[v] * move_per_pull(variable));
    for (int segment = 0; segment < SEGMENTS; segment++) {
        int step = segment % STEPS;
        double sign = sign_of(segment);
        double length = segment_length(variable, step, sign * cost_per_width * program->width);
        for (int k = dual->starts[v]; k < dual->starts[v + 1]; k++)
            PUSH(arena, lp->entries,
                 (Cell){.row = dual->rows[k], .column = lp->columns.count, .value = sign * dual->weights[k]});
        PUSH(arena, lp->columns, (LpLine){.high = length / unit, .cost = steps[step].slope * cost_per_width});
    }
}

/* GLPK's tolerance is absolute. So the unit is small enough to see the smallest equation's moves, unless rounding in
 * the largest's would swamp them. */
static double money_unit(const Program *program) {
    double smallest = INFINITY, largest = 0;
    for (int i = 0; i < program->dual->count; i++) {
        largest = fmax(largest, program->sizes[i]);
        if (program->sizes[i] > 0)
            smallest = fmin(smallest, program->sizes[i]);
    }
    return program->width * fmax(smallest, largest / WIDEST_RANGE) / UNITS_PER_WIDTH;
}

bool program_solve(Program *program) {
    const Dual *dual = program->dual;
    Arena *arena = arena_new(dual->arena);
    Ints members = program->set.members;
    double unit = money_unit(program);
    Lp lp = {.unlike_costs = true};
    for (int i = 0; i < dual->count; i++) {
        double gap = program->residuals[i], margin = MARGIN * program->sizes[i];
        PUSH(arena, lp.rows, (LpLine){.low = (gap - margin) / unit, .high = (gap + margin) / unit});
    }
    for (int m = 0; m < members.count; m++)
        add_segments(arena, &lp, program, members.items[m], unit);
    bool solved = lp_solve(arena, &lp);
    for (int v = 0; v < dual->variables.count; v++)
        program->solution[v] = dual->variables.items[v].value;
    for (int j = 0; solved && j < lp.columns.count; j++)
        program->solution[members.items[j / SEGMENTS]] += sign_of(j % SEGMENTS) * unit * lp.columns.items[j].value;
    for (int i = 0; i < dual->count; i++)
        program->direction[i] = program->width * lp.rows.items[i].dual;
    arena_free(arena);
    return solved;
}
