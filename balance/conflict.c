/* Finds a small set of constraints that cannot hold together. */
#include "balance/conflict.h"

#include <math.h>

#include "balance/constraint_program.h"
#include "balance/lines.h"
#include "base/number.h"
#include "base/sort.h"

/* Smaller shortfalls and duals than these, in a program, stand for zero. */
static const double LEAST_SHORTFALL = 1e-9, LEAST_DUAL = 1e-11;
/* The programs that shorten a conflict may have this many entries in all, which takes GLPK some tenths of a second. */
enum { MOST_NAMED = 10, MOST_FILTERED = 60, FILTER_ENTRIES = 150000 };

typedef struct {
    bool *members;    /* by constraint */
    double shortfall; /* in money; 0 if the members can all hold */
} Conflict;

/* The constraints in use, which are a program's rows. */
static Ints rows_of(Arena *arena, const Problem *problem, const bool *in_use) {
    Ints rows = {0};
    for (int c = 0; c < problem->constraints.count; c++)
        if (in_use[c])
            PUSH(arena, rows, c);
    return rows;
}

/* The least total by which these constraints must give way, and those of them that bear on it. */
static Conflict least_total_shortfall(const Problem *problem, const bool *in_use) {
    Conflict conflict = {.members = NEW(problem->arena, bool, problem->constraints.count)};
    Arena *arena = arena_new(problem->arena);
    Lp lp = constraint_program(arena, problem, in_use, NEW(arena, int, problem->sam->cells.count));
    Ints rows = rows_of(arena, problem, in_use);
    int first_slack = lp.columns.count;
    for (int r = 0; r < rows.count; r++)
        for (int sign = 1; sign >= -1; sign -= 2) {
            PUSH(arena, lp.entries, (Cell){.row = r, .column = lp.columns.count, .value = sign});
            PUSH(arena, lp.columns, (LpLine){.high = INFINITY, .cost = 1});
        }
    bool solved = lp_solve(arena, &lp);
    for (int r = 0; solved && r < rows.count; r++) {
        const LpLine *slacks = &lp.columns.items[first_slack + 2 * r];
        double given = slacks[0].value + slacks[1].value;
        if (given > LEAST_SHORTFALL)
            conflict.shortfall += given * size_in_program(problem, rows.items[r]);
        conflict.members[rows.items[r]] = fabs(lp.rows.items[r].dual) >= LEAST_DUAL;
    }
    arena_free(arena);
    return conflict;
}

/* Lets every constraint give way by the same amount of money, the least that will do. Those that then bind are the
 * conflict with the most shortfall for each member: of two with one cause, the shorter. Each constraint has a row for
 * its low side, and `count` rows later one for its high side. */
static bool *sharpest_conflict(const Problem *problem, const bool *in_use) {
    bool *members = NEW(problem->arena, bool, problem->constraints.count);
    Arena *arena = arena_new(problem->arena);
    Lp lp = constraint_program(arena, problem, in_use, NEW(arena, int, problem->sam->cells.count));
    Ints rows = rows_of(arena, problem, in_use);
    int count = rows.count;
    for (int k = 0, entries = lp.entries.count; k < entries; k++) {
        Cell entry = lp.entries.items[k];
        entry.row += count;
        PUSH(arena, lp.entries, entry);
    }
    double unit = INFINITY;
    for (int r = 0; r < count; r++)
        unit = fmin(unit, size_in_program(problem, rows.items[r]));
    for (int r = 0; r < count; r++) {
        double high = lp.rows.items[r].high, share = unit / size_in_program(problem, rows.items[r]);
        lp.rows.items[r].high = INFINITY;
        PUSH(arena, lp.rows, (LpLine){.low = -INFINITY, .high = high});
        PUSH(arena, lp.entries, (Cell){.row = r, .column = lp.columns.count, .value = share});
        PUSH(arena, lp.entries, (Cell){.row = count + r, .column = lp.columns.count, .value = -share});
    }
    PUSH(arena, lp.columns, (LpLine){.high = INFINITY, .cost = 1});
    bool solved = lp_solve(arena, &lp);
    for (int r = 0; solved && r < count; r++)
        members[rows.items[r]] = fabs(lp.rows.items[r].dual + lp.rows.items[count + r].dual) >= LEAST_DUAL;
    arena_free(arena);
    return members;
}

/* A deletion filter: drops each member in turn if the rest still conflict. */
static Conflict without_needless_members(const Problem *problem, Conflict conflict) {
    int count = problem->constraints.count;
    long entries = 0;
    for (int c = 0, tried = 0; c < count && tried < MOST_FILTERED && entries < FILTER_ENTRIES; c++) {
        if (!conflict.members[c])
            continue;
        stop_if_cancelled();
        tried++;
        bool *others = COPY(problem->arena, conflict.members, count);
        others[c] = false;
        entries += entry_count(problem, others);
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

/* The shortest conflict that linear programs find among these constraints. */
static Conflict conflict_among(const Problem *problem, const bool *in_use) {
    Conflict conflict = least_total_shortfall(problem, in_use);
    if (conflict.shortfall == 0)
        return conflict;
    conflict = without_needless_members(problem, conflict);
    Conflict sharpest = least_total_shortfall(problem, sharpest_conflict(problem, in_use));
    if (sharpest.shortfall > 0 && member_count(problem, sharpest) < member_count(problem, conflict))
        return without_needless_members(problem, sharpest);
    return conflict;
}

/* The shortest conflict that a maximum flow finds among the totals of rows and columns. */
static Conflict conflict_of_lines(const Problem *problem) {
    Cuts cuts = line_cuts(problem->arena, problem, problem->prior, 0, BALANCE_TOLERANCE);
    if (!cuts.count)
        return (Conflict){0};
    Cut shortest = cuts.items[0];
    for (int i = 1; i < cuts.count; i++) {
        Cut cut = cuts.items[i];
        bool is_level = cut.nodes.count == shortest.nodes.count;
        if (is_level ? fabs(cut.surplus) > fabs(shortest.surplus) : cut.nodes.count < shortest.nodes.count)
            shortest = cut;
    }
    bool *members = NEW(problem->arena, bool, problem->constraints.count);
    mark_constraints_of_cut(problem, shortest, members);
    return (Conflict){.members = members, .shortfall = fabs(shortest.surplus)};
}

/* The balances sum to zero, so any one number may be taken off all their weights. The median leaves most at zero. */
static double *shortest_form_of_ray(const Problem *problem) {
    int count = problem->constraints.count;
    double *ray = COPY(problem->arena, problem->ray, count);
    Doubles weights = {0};
    for (int c = 0; c < count; c++)
        if (problem->constraints.items[c].sum_of == SUM_OF_BALANCE)
            PUSH(problem->arena, weights, ray[c]);
    if (!weights.count)
        return ray;
    sort_numbers(weights.items, weights.count);
    for (int c = 0; c < count; c++)
        if (problem->constraints.items[c].sum_of == SUM_OF_BALANCE)
            ray[c] -= weights.items[weights.count / 2];
    return ray;
}

/* The constraints that the ray mixes. The shortfall is in terms of the one that weighs most. */
static Conflict conflict_of_ray(const Problem *problem) {
    int count = problem->constraints.count;
    const double *ray = shortest_form_of_ray(problem);
    double heaviest = 0;
    for (int c = 0; c < count; c++)
        heaviest = fmax(heaviest, fabs(ray[c]));
    double *fixed_cells = NEW(problem->arena, double, problem->sam->cells.count);
    for (int k = 0; k < problem->sam->cells.count; k++)
        fixed_cells[k] = cell_is_free(problem, k) ? 0 : problem->prior[k];
    Conflict conflict = {.members = NEW(problem->arena, bool, count)};
    for (int c = 0; c < count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        double weight = RAY_NOISE * round(ray[c] / heaviest / RAY_NOISE);
        conflict.members[c] = weight != 0;
        double size, target = ray[c] > 0 ? constraint->low : constraint->high;
        if (conflict.members[c])
            conflict.shortfall += weight * (target - constraint_sum(constraint, fixed_cells, &size));
    }
    return conflict;
}

/* A conflict found with no large program. Small ones then shorten it if they can. */
static Conflict quick_conflict(const Problem *problem) {
    Conflict conflict = conflict_of_lines(problem);
    if (conflict.shortfall == 0 && problem->ray)
        conflict = conflict_of_ray(problem);
    if (conflict.shortfall <= 0 || entry_count(problem, conflict.members) > QUICK_ENTRIES)
        return conflict;
    Conflict shorter = conflict_among(problem, conflict.members);
    return shorter.shortfall > 0 ? shorter : conflict;
}

void explain_conflict(const Problem *problem) {
    const bool *hard = hard_constraints(problem->arena, problem);
    bool is_large = entry_count(problem, hard) > QUICK_ENTRIES;
    Conflict conflict = is_large ? quick_conflict(problem) : (Conflict){0};
    if (conflict.shortfall <= 0)
        conflict = conflict_among(problem, hard);
    if (conflict.shortfall == 0)
        return;
    fail(STATUS_INVALID,
         CODE("targets-conflict") PLACE("%s") ": infeasible: with the cells' signs and zeros kept, these cannot all "
                                              "hold: %s; they fall short by %s" ADVICE
                                              "; move one by that much, give one a stderr, or release a fixed cell",
         problem->sam->source, member_list(problem, conflict), number_readable(problem->arena, conflict.shortfall));
}
