/* Proves by linear programs that cells must be zero. */
#include "balance/forced_zeros.h"

#include <math.h>
#include <string.h>

#include "balance/constraint_program.h"
#include "balance/feasibility.h"
#include "balance/lines.h"

/* A cell scaled below this share of its prior may be one that can only be zero. */
static const double VANISHING = 1e-7;
/* Multiples of a prior: the least that counts as above zero, and the most that a program rewards. */
static const double LEAST_CELL = 1e-11, REWARDED_CELL = 1e-3;
/* A cut of more rows and columns than this is no plain cause. */
enum { MOST_LINES = 100 };

/* Gives each marked cell a second column, rewarded up to a limit, and unmarks those that rise above zero. Returns
 * whether any did. If the program has no solution, nothing is proved, and no mark stays. */
static bool unmark_cells_that_can_rise(const Problem *problem, const bool *in_use, bool *marked) {
    Arena *arena = arena_new(problem->arena);
    int *columns = NEW(arena, int, problem->sam->cells.count);
    Lp lp = constraint_program(arena, problem, in_use, columns);
    int first_rewarded = lp.columns.count;
    for (int k = 0; k < problem->sam->cells.count; k++)
        if (columns[k])
            PUSH(arena, lp.columns, (LpLine){.high = marked[k] ? REWARDED_CELL : 0, .cost = -1});
    for (int k = 0, entries = lp.entries.count; k < entries; k++) {
        Cell entry = lp.entries.items[k];
        entry.column += first_rewarded;
        PUSH(arena, lp.entries, entry);
    }
    bool solved = lp_solve(arena, &lp), any_rose = false;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        bool rose = solved && marked[k] &&
                    (!columns[k] || lp.columns.items[first_rewarded + columns[k] - 1].value > LEAST_CELL);
        if (rose)
            any_rose = true;
        if (rose || !solved)
            marked[k] = false;
    }
    arena_free(arena);
    return any_rose;
}

/* Returns the marks, or NULL if none is left. */
static const bool *those_forced_by(const Problem *problem, const bool *in_use, bool *marked) {
    size_t count = (size_t)problem->sam->cells.count;
    while (memchr(marked, true, count) && unmark_cells_that_can_rise(problem, in_use, marked))
        stop_if_cancelled();
    return memchr(marked, true, count) ? marked : NULL;
}

const bool *cells_forced_to_zero(const Problem *problem, bool solved) {
    bool *suspects = NEW(problem->arena, bool, problem->sam->cells.count);
    for (int k = 0; k < problem->sam->cells.count; k++) {
        bool vanished = fabs(problem->cells[k]) < VANISHING * fabs(problem->prior[k]);
        suspects[k] = cell_is_free(problem, k) && (vanished || !solved);
    }
    return those_forced_by(problem, hard_constraints(problem->arena, problem), suspects);
}

/* What a few constraints force to zero, all do. */
const bool *cells_plainly_forced_to_zero(const Problem *problem) {
    bool *in_use = NEW(problem->arena, bool, problem->constraints.count);
    Cuts cuts = line_cuts(problem->arena, problem, problem->prior, VANISHING, BALANCE_TOLERANCE);
    for (int i = 0; i < cuts.count; i++)
        if (cuts.items[i].nodes.count <= MOST_LINES)
            mark_constraints_of_cut(problem, cuts.items[i], in_use);
    if (entry_count(problem, in_use) > QUICK_ENTRIES)
        return NULL;
    bool *suspects = NEW(problem->arena, bool, problem->sam->cells.count);
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        in_use[c] = in_use[c] || leaves_no_room(problem, constraint);
        for (int p = 0; in_use[c] && p < constraint->parts.count; p++)
            suspects[constraint->parts.items[p].cell] = cell_is_free(problem, constraint->parts.items[p].cell);
    }
    return those_forced_by(problem, in_use, suspects);
}
