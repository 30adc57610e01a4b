/* Entropy by linear programs. The cells start where the multipliers so far put them. A program closes the remaining
 * gaps, and its duals correct the multipliers. The last program is the first that moves no cell by more than ACCURACY:
 * its solution is the answer, and the multipliers that its duals leave give the bound.
 *
 * A simplex step visits every column, so only a working set of cells enters a program. A few sweeps of scaling before
 * each spread the gaps between neighbours over all the cells. */
#include "balance/piecewise/piecewise.h"

#include <math.h>

#include "balance/piecewise/program.h"
#include "balance/piecewise/sweeps.h"

static const double ACCURACY = 3e-7, WIDEST = 0.1, NARROWEST = 1e-11; /* in logarithms of cells */
/* The longest move expected of a program spans this many widths. */
static const double WIDTHS_PER_MOVE = 8;
/* From one program to the next, the width grows by no more than the first, which doubles while that limit binds. */
static const double FIRST_WIDENING = 2, MOST_WIDENING = 16;
/* A cell's own width is cut or restored by a step when it moves fewer or more of its widths than these. */
static const double FEW_WIDTHS = 0.7, MANY_WIDTHS = 6, NARROWING_STEP = 4, MOST_NARROWING = 1e9;
enum { SWEEPS = 5, FIRST_PER_EQUATION = 3, ENLARGEMENT = 4, MOST_ROUNDS = 150 };

typedef struct {
    Dual *dual;
    Program program;
    int programs;     /* solved so far */
    int per_equation; /* of the largest cells, in the working set */
    double gap, move; /* the last program's largest relative gap, and its longest move */
    double widening;
} Refinement;

/* Moves are expected to fall with the gaps. A move far beyond the segments says little of its true length, as a small
 * cell's endless last segment then stands in for large cells, so the width grows only by degrees. */
static void choose_width(Refinement *refinement, double gap) {
    double width = gap;
    if (refinement->programs > 0) {
        double widest = refinement->widening * refinement->program.width;
        width = refinement->move * fmin(0.5, gap / refinement->gap) / WIDTHS_PER_MOVE;
        refinement->widening = width > widest ? fmin(2 * refinement->widening, MOST_WIDENING) : FIRST_WIDENING;
        width = fmin(width, widest);
    }
    refinement->program.width = fmax(NARROWEST, fmin(WIDEST, width));
    refinement->gap = gap;
}

/* False if there is no cell left to add. */
static bool enlarge_working_set(Refinement *refinement) {
    WorkingSet *set = &refinement->program.set;
    int before = set->members.count;
    while (set->members.count == before && refinement->per_equation < refinement->dual->variables.count) {
        refinement->per_equation *= ENLARGEMENT;
        working_set_take_largest(set, refinement->per_equation);
    }
    return set->members.count > before;
}

/* False if the gaps cannot be closed even by all the cells. */
static bool solve_with_enough_cells(Refinement *refinement) {
    while (!program_solve(&refinement->program))
        if (!enlarge_working_set(refinement))
            return false;
    refinement->programs++;
    return true;
}

/* Fits each working cell's width to its own move, and returns the longest move. */
static double adapt_widths(Program *program) {
    double longest = 0;
    for (int m = 0; m < program->set.members.count; m++) {
        int v = program->set.members.items[m];
        double move = program_move(program, v), own_width = program->width / program->narrowing[v];
        if (move < FEW_WIDTHS * own_width)
            program->narrowing[v] = fmin(program->narrowing[v] * NARROWING_STEP, MOST_NARROWING);
        else if (move > MANY_WIDTHS * own_width)
            program->narrowing[v] = fmax(program->narrowing[v] / NARROWING_STEP, 1);
        longest = fmax(longest, move);
    }
    return longest;
}

/* Whether the program has taken a cell to zero, from where no further pull can move it. */
static bool is_spent(const Program *program, int v, double pull) {
    const Variable *variable = &program->dual->variables.items[v];
    if (variable->shape != SHAPE_EXPONENTIAL || variable->rate * pull >= 0)
        return false;
    return variable->value == 0 || program->solution[v] / variable->value < exp(-LONGEST_MEASURED_MOVE);
}

/* The duals overshoot, as cells outside the working set will respond to them too. So the step is cut to the set's
 * share of the whole response, and further if it would move any cell more than the program did. */
static double step_length(const Refinement *refinement, const double *pulls) {
    double of_set = 0, of_all = 0, longest = 0;
    for (int v = 0; v < refinement->dual->variables.count; v++) {
        const Variable *variable = &refinement->dual->variables.items[v];
        double response = variable_response(variable) * pulls[v] * pulls[v];
        of_all += response;
        if (refinement->program.set.is_member[v])
            of_set += response;
        if (!is_spent(&refinement->program, v, pulls[v]))
            longest = fmax(longest, move_per_pull(variable) * fabs(pulls[v]));
    }
    return of_all > 0 ? fmin(of_set / of_all, refinement->move / longest) : 0;
}

/* A cell prices in if the duals would move it by more than a width. */
static void price_cells(Arena *scratch, Program *program, const double *pulls) {
    const Dual *dual = program->dual;
    double *wishes = NEW(scratch, double, dual->variables.count);
    for (int v = 0; v < dual->variables.count; v++)
        if (move_per_pull(&dual->variables.items[v]) * fabs(pulls[v]) > program->width)
            wishes[v] = variable_response(&dual->variables.items[v]) * pulls[v];
    working_set_take_priced(&program->set, wishes);
}

static void follow_duals(Refinement *refinement) {
    Dual *dual = refinement->dual;
    const double *direction = refinement->program.direction;
    Arena *scratch = arena_new(dual->arena);
    double *pulls = NEW(scratch, double, dual->variables.count);
    for (int v = 0; v < dual->variables.count; v++)
        pulls[v] = dual_pull(dual, v, direction);
    double length = step_length(refinement, pulls);
    price_cells(scratch, &refinement->program, pulls);
    for (int i = 0; i < dual->count; i++)
        dual->multipliers[i] += length * direction[i];
    for (int v = 0; v < dual->variables.count; v++)
        variable_move(&dual->variables.items[v], dual->variables.items[v].pull + length * pulls[v]);
    arena_free(scratch);
}

/* The divergence of the program's cells from those that the multipliers imply. */
static double duality_gap(const Program *program) {
    double gap = 0;
    for (int v = 0; v < program->dual->variables.count; v++) {
        const Variable *variable = &program->dual->variables.items[v];
        double difference = program->solution[v] - variable->value;
        if (difference != 0)
            gap += difference * difference / (2 * variable_response(variable));
    }
    return gap;
}

/* Makes the program's solution the answer if it meets every equation, with room left for the final check's rounding. */
static bool accept_solution(Refinement *refinement) {
    Dual *dual = refinement->dual;
    Program *program = &refinement->program;
    double gap = duality_gap(program);
    for (int v = 0; v < dual->variables.count; v++)
        dual->variables.items[v].value = program->solution[v];
    if (dual_residuals(dual, program->residuals, program->sizes) <= BALANCE_TOLERANCE / 2) {
        note(CODE("duality-gap") "%d linear program%s; the objective is within %.2g of the bound on the exact optimum",
             refinement->programs, plural(refinement->programs), gap);
        return true;
    }
    for (int v = 0; v < dual->variables.count; v++)
        variable_move(&dual->variables.items[v], dual->variables.items[v].pull);
    return false;
}

static Refinement refinement_new(Dual *dual) {
    Arena *arena = dual->arena;
    Program program = {.dual = dual,
                       .set = working_set_new(dual),
                       .narrowing = NEW(arena, double, dual->variables.count),
                       .residuals = NEW(arena, double, dual->count),
                       .sizes = NEW(arena, double, dual->count),
                       .solution = NEW(arena, double, dual->variables.count),
                       .direction = NEW(arena, double, dual->count)};
    for (int v = 0; v < dual->variables.count; v++)
        program.narrowing[v] = 1;
    return (Refinement){
        .dual = dual, .program = program, .per_equation = FIRST_PER_EQUATION, .widening = FIRST_WIDENING};
}

bool solve_by_linear_programs(Dual *dual) {
    Refinement refinement = refinement_new(dual);
    Program *program = &refinement.program;
    if (!dual->starts[dual->variables.count]) /* no equation has a cell to move */
        return dual_residuals(dual, program->residuals, program->sizes) <= BALANCE_TOLERANCE;
    const Sweeper *sweeper = sweeper_new(dual->arena, dual);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        sweep_equations(sweeper, SWEEPS);
        double gap = dual_residuals(dual, program->residuals, program->sizes);
        if (!isfinite(gap))
            return false;
        if (round == 0)
            working_set_take_largest(&program->set, refinement.per_equation);
        choose_width(&refinement, gap);
        if (!solve_with_enough_cells(&refinement))
            return false;
        refinement.move = adapt_widths(program);
        progress("program %d moves %d cells by up to %.1e", refinement.programs, program->set.members.count,
                 refinement.move);
        follow_duals(&refinement);
        if (refinement.move <= ACCURACY && accept_solution(&refinement))
            return true;
    }
    return false;
}
