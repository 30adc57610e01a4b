/* Finds a small set of constraints that cannot hold together, and the cells that the constraints force to zero. */
#include "balance/conflict.h"

#include <math.h>

#include "balance/lp.h"
#include "base/number.h"

/* In a program, constraints are shares of their sizes and cells are multiples of their priors. */
static const double LEAST_SHORTFALL = 1e-9, LEAST_DUAL = 1e-11, LEAST_CELL = 1e-11, REWARDED_CELL = 1e-3;
enum { MOST_NAMED = 10, MOST_FILTERED = 60 };

typedef struct {
    bool *members;    /* by constraint */
    double shortfall; /* in money; 0 if the members can all hold */
} Conflict;

static bool *hard_constraints(Arena *arena, const Problem *problem) {
    bool *hard = NEW(arena, bool, problem->constraints.count);
    for (int c = 0; c < problem->constraints.count; c++)
        hard[c] = problem->constraints.items[c].standard_error == 0;
    return hard;
}

static double size_of(const Problem *problem, int c) {
    double size;
    constraint_sum(&problem->constraints.items[c], problem->prior, &size);
    return size > 0 ? size : 1;
}

/* A row for each constraint, free unless it is in use, and a column for each cell. */
static Lp constraint_program(Arena *arena, const Problem *problem, const bool *in_use) {
    Lp lp = {.scaled = true};
    for (int k = 0; k < problem->sam->cells.count; k++)
        PUSH(arena, lp.columns, problem->variance[k] > 0 ? (LpLine){.high = INFINITY} : (LpLine){.low = 1, .high = 1});
    for (int c = 0; c < problem->constraints.count; c++) {
        if (!in_use[c]) {
            PUSH(arena, lp.rows, (LpLine){.low = -INFINITY, .high = INFINITY});
            continue;
        }
        const Constraint *constraint = &problem->constraints.items[c];
        double size = size_of(problem, c);
        PUSH(arena, lp.rows, (LpLine){.low = constraint->low / size, .high = constraint->high / size});
        for (int p = 0; p < constraint->parts.count; p++) {
            Part part = constraint->parts.items[p];
            PUSH(arena, lp.entries,
                 (Cell){.row = c, .column = part.cell, .value = part.weight * problem->prior[part.cell] / size});
        }
    }
    cells_tidy(arena, &lp.entries, lp.rows.count + lp.columns.count);
    return lp;
}

/* The least total by which these constraints must give way, and those of them that bear on it. */
static Conflict least_total_shortfall(const Problem *problem, const bool *in_use) {
    int count = problem->constraints.count, first_slack = problem->sam->cells.count;
    Conflict conflict = {.members = NEW(problem->arena, bool, count)};
    Arena *arena = arena_new(problem->arena);
    Lp lp = constraint_program(arena, problem, in_use);
    for (int c = 0; c < count; c++)
        for (int sign = 1; sign >= -1; sign -= 2) {
            PUSH(arena, lp.entries, (Cell){.row = c, .column = lp.columns.count, .value = sign});
            PUSH(arena, lp.columns, (LpLine){.high = INFINITY, .cost = 1});
        }
    bool solved = lp_solve(arena, &lp);
    for (int c = 0; solved && c < count; c++) {
        const LpLine *slacks = &lp.columns.items[first_slack + 2 * c];
        double given = slacks[0].value + slacks[1].value;
        if (given > LEAST_SHORTFALL)
            conflict.shortfall += given * size_of(problem, c);
        conflict.members[c] = in_use[c] && fabs(lp.rows.items[c].dual) >= LEAST_DUAL;
    }
    arena_free(arena);
    return conflict;
}

/* Lets every constraint give way by the same amount of money, the least that will do. Those that then bind are the
 * conflict with the most shortfall for each member: of two with one cause, the shorter. Each constraint has a row for
 * its low side, and `count` rows later one for its high side. */
static bool *sharpest_conflict(const Problem *problem, const bool *in_use) {
    int count = problem->constraints.count;
    bool *members = NEW(problem->arena, bool, count);
    Arena *arena = arena_new(problem->arena);
    Lp lp = constraint_program(arena, problem, in_use);
    for (int k = 0, entries = lp.entries.count; k < entries; k++) {
        Cell entry = lp.entries.items[k];
        entry.row += count;
        PUSH(arena, lp.entries, entry);
    }
    double unit = INFINITY;
    for (int c = 0; c < count; c++)
        unit = fmin(unit, size_of(problem, c));
    for (int c = 0; c < count; c++) {
        double high = lp.rows.items[c].high, share = unit / size_of(problem, c);
        lp.rows.items[c].high = INFINITY;
        PUSH(arena, lp.rows, (LpLine){.low = -INFINITY, .high = high});
        PUSH(arena, lp.entries, (Cell){.row = c, .column = lp.columns.count, .value = share});
        PUSH(arena, lp.entries, (Cell){.row = count + c, .column = lp.columns.count, .value = -share});
    }
    PUSH(arena, lp.columns, (LpLine){.high = INFINITY, .cost = 1});
    bool solved = lp_solve(arena, &lp);
    for (int c = 0; solved && c < count; c++)
        members[c] = in_use[c] && fabs(lp.rows.items[c].dual + lp.rows.items[count + c].dual) >= LEAST_DUAL;
    arena_free(arena);
    return members;
}

/* A deletion filter: drops each member in turn if the rest still conflict. */
static Conflict without_needless_members(const Problem *problem, Conflict conflict) {
    int count = problem->constraints.count;
    for (int c = 0, tried = 0; c < count && tried < MOST_FILTERED; c++) {
        if (!conflict.members[c])
            continue;
        tried++;
        bool *others = COPY(problem->arena, conflict.members, count);
        others[c] = false;
        Conflict smaller = least_total_shortfall(problem, others);
        if (smaller.shortfall > 0)
            conflict = smaller;
    }
    return conflict;
}

static int member_count(const Problem *problem, Conflict conflict) {
    int count = 0;
    for (int c = 0; c < problem->constraints.count; c++)
        count += conflict.members[c];
    return count;
}

/* Targets, which can be moved, come before the accounts' balances, which cannot. */
static const char *member_list(const Problem *problem, Conflict conflict) {
    Arena *arena = problem->arena;
    Texts names = {0}, balances = {0};
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        double stated = constraint->low - constraint->shift;
        if (!conflict.members[c])
            continue;
        if (constraint->sum_of == SUM_OF_BALANCE)
            PUSH(arena, balances, constraint->name);
        else if (constraint->low != constraint->high || stated == 0)
            PUSH(arena, names, constraint->name);
        else
            PUSH(arena, names, text_format(arena, "%s (%s)", constraint->name, number_readable(arena, stated)));
    }
    for (int i = 0; i < balances.count; i++)
        PUSH(arena, names, balances.items[i]);
    return text_list(arena, names.items, names.count, MOST_NAMED);
}

void explain_conflict(const Problem *problem) {
    const bool *hard = hard_constraints(problem->arena, problem);
    Conflict conflict = least_total_shortfall(problem, hard);
    if (conflict.shortfall == 0)
        return;
    conflict = without_needless_members(problem, conflict);
    Conflict sharpest = least_total_shortfall(problem, sharpest_conflict(problem, hard));
    if (sharpest.shortfall > 0 && member_count(problem, sharpest) < member_count(problem, conflict))
        conflict = without_needless_members(problem, sharpest);
    bool by_means = problem->settings->method == METHOD_RAS && !problem->rectangular;
    fail(STATUS_INVALID,
         "%s: infeasible: with the cells' signs and zeros kept, these cannot all hold: %s; they fall short by %s; %s",
         problem->sam->source, member_list(problem, conflict), number_readable(problem->arena, conflict.shortfall),
         by_means ? "use --method entropy, which finds the totals itself"
                  : "move one by that much, give one a stderr, or release a fixed cell");
}

/* Gives each marked cell a second column, rewarded up to a limit, and unmarks those that rise above zero. Returns
 * whether any did. If the program has no solution, nothing is proved, and no mark stays. */
static bool unmark_cells_that_can_rise(const Problem *problem, bool *marked) {
    Arena *arena = arena_new(problem->arena);
    Lp lp = constraint_program(arena, problem, hard_constraints(arena, problem));
    int cells = problem->sam->cells.count;
    for (int k = 0; k < cells; k++)
        PUSH(arena, lp.columns, (LpLine){.high = marked[k] ? REWARDED_CELL : 0, .cost = -1});
    for (int k = 0, entries = lp.entries.count; k < entries; k++) {
        Cell entry = lp.entries.items[k];
        entry.column += cells;
        PUSH(arena, lp.entries, entry);
    }
    bool solved = lp_solve(arena, &lp), any_rose = false;
    for (int k = 0; k < cells; k++) {
        bool rose = solved && marked[k] && lp.columns.items[cells + k].value > LEAST_CELL;
        if (rose)
            any_rose = true;
        if (rose || !solved)
            marked[k] = false;
    }
    arena_free(arena);
    return any_rose;
}

void find_cells_forced_to_zero(const Problem *problem, bool *marked) {
    while (unmark_cells_that_can_rise(problem, marked))
        continue;
}
