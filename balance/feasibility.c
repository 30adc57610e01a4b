/* Why no matrix with the prior's signs and zeros meets the constraints. */
#include "balance/feasibility.h"

#include <math.h>

#include "balance/constraints.h"
#include "balance/lp.h"
#include "base/number.h"

enum { MOST_NAMED = 10, MOST_FILTERED = 60 };

static int root_of(int *parent, int node) {
    while (parent[node] != node)
        node = parent[node] = parent[parent[node]];
    return node;
}

/* Marks what can be reached from a node among those with no component yet, along payments or against them. */
static void spread(Arena *arena, const Ints *links, const int *component, int start, int *mark) {
    Ints pending = {0};
    PUSH(arena, pending, start);
    mark[start] = start + 1;
    while (pending.count) {
        Ints next = links[pending.items[--pending.count]];
        for (int i = 0; i < next.count; i++)
            if (!component[next.items[i]] && mark[next.items[i]] != start + 1) {
                mark[next.items[i]] = start + 1;
                PUSH(arena, pending, next.items[i]);
            }
    }
}

/* A balanced SAM is a circulation, so each payment lies within a strongly connected component. */
void find_cells_on_no_cycle(const Problem *problem, bool *stranded) {
    Arena *arena = arena_new(problem->arena);
    const Sam *sam = problem->sam;
    int count = sam->accounts.count, *component = NEW(arena, int, count), *ahead = NEW(arena, int, count),
        *behind = NEW(arena, int, count);
    Ints *pays = NEW(arena, Ints, count), *paid_by = NEW(arena, Ints, count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        int from = problem->prior[k] > 0 ? cell.column : cell.row, to = cell.row + cell.column - from;
        if (problem->prior[k] != 0) {
            PUSH(arena, pays[from], to);
            PUSH(arena, paid_by[to], from);
        }
    }
    for (int start = 0; start < count; start++) {
        if (component[start])
            continue;
        spread(arena, pays, component, start, ahead);
        spread(arena, paid_by, component, start, behind);
        for (int i = start; i < count; i++)
            if (ahead[i] == start + 1 && behind[i] == start + 1)
                component[i] = start + 1;
    }
    for (int k = 0; k < sam->cells.count; k++)
        stranded[k] =
            problem->prior[k] != 0 && component[sam->cells.items[k].row] != component[sam->cells.items[k].column];
    arena_free(arena);
}

typedef struct {
    double sums[2], size; /* of its rows' and columns' targets */
    int lines, targets;
    Texts names;
} Block;

/* In each connected block of rows and columns that all have targets, the two sets of targets must have one sum. */
void check_target_sums(Problem *problem) {
    Arena *arena = problem->arena;
    const Sam *sam = problem->sam;
    int count = sam->accounts.count, *parent = NEW(arena, int, 2 * count), blocks_in_use = 0;
    for (int i = 0; i < 2 * count; i++)
        parent[i] = i;
    for (int k = 0; k < sam->cells.count; k++)
        parent[root_of(parent, sam->cells.items[k].row)] = root_of(parent, count + sam->cells.items[k].column);
    Block *blocks = NEW(arena, Block, 2 * count);
    for (int i = 0; i < 2 * count; i++)
        blocks_in_use += ++blocks[root_of(parent, i)].lines == 2;
    for (int pass = 0; pass < 2; pass++)
        for (int c = 0; c < problem->constraints.count; c++) {
            Constraint *target = &problem->constraints.items[c];
            bool is_column = target->sum_of == SUM_OF_COLUMN;
            if (!target->parts.count && target->standard_error == 0 && (target->low > 0 || target->high < 0))
                fail(STATUS_INVALID, "%s: %s is empty, but its target is %s; give it a cell, or a target of 0",
                     sam->source, target->name, number_readable(arena, target->low > 0 ? target->low : target->high));
            if (!constraint_is_exact(target) || (target->sum_of != SUM_OF_ROW && !is_column))
                continue;
            Block *block = &blocks[root_of(parent, target->account + is_column * count)];
            if (!pass) {
                block->sums[is_column] += target->low;
                block->size += fabs(target->low);
                block->targets++;
                PUSH(arena, block->names, target->name);
            } else if (block->targets == block->lines &&
                       fabs(block->sums[0] - block->sums[1]) > BALANCE_TOLERANCE * block->size) {
                if (!problem->settings->rescale_targets || !(block->sums[0] * block->sums[1] > 0))
                    fail(STATUS_INVALID,
                         "%s: %s, the row targets sum to %.12g and the column targets to %.12g; move them by %.6g, or "
                         "add --rescale-targets to scale the columns' to the rows'",
                         sam->source,
                         blocks_in_use > 1
                             ? text_format(arena, "in the separate block of %s",
                                           text_list(arena, block->names.items, block->names.count, MOST_NAMED))
                             : "over the whole matrix",
                         block->sums[0], block->sums[1], fabs(block->sums[0] - block->sums[1]));
                if (is_column)
                    target->low = target->high *= block->sums[0] / block->sums[1];
            }
        }
}

/* Rows are the hard constraints in use, as shares of their sizes, and columns the cells as multiples of their priors.
 */
static Lp constraint_program(Arena *arena, const Problem *problem, const bool *unused, double *sizes) {
    Lp lp = {.scaled = true};
    for (int k = 0; k < problem->sam->cells.count; k++)
        PUSH(arena, lp.columns, problem->variance[k] > 0 ? (LpLine){0, INFINITY} : (LpLine){1, 1});
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        constraint_sum(constraint, problem->prior, &sizes[c]);
        sizes[c] = sizes[c] > 0 ? sizes[c] : 1;
        bool in_use = constraint->standard_error == 0 && !(unused && unused[c]);
        PUSH(arena, lp.rows,
             in_use ? (LpLine){constraint->low / sizes[c], constraint->high / sizes[c]}
                    : (LpLine){-INFINITY, INFINITY});
        for (int p = 0; in_use && p < constraint->parts.count; p++) {
            Part part = constraint->parts.items[p];
            PUSH(arena, lp.entries, (Cell){c, part.cell, part.weight * problem->prior[part.cell] / sizes[c]});
        }
    }
    cells_tidy(arena, &lp.entries, lp.rows.count + lp.columns.count);
    return lp;
}

/* The least total amount by which the constraints must give way. Those that bear none of it become unused. */
static double shortfall(const Problem *problem, bool *unused) {
    Arena *arena = arena_new(problem->arena);
    int count = problem->constraints.count, cells = problem->sam->cells.count;
    double *sizes = NEW(arena, double, count), total = 0;
    Lp lp = constraint_program(arena, problem, unused, sizes);
    for (int i = 0; i < 2 * count; i++) {
        PUSH(arena, lp.entries, (Cell){i / 2, lp.columns.count, i % 2 ? -1 : 1});
        PUSH(arena, lp.columns, (LpLine){0, INFINITY, 1});
    }
    bool solved = lp_solve(arena, &lp);
    for (int i = 0; solved && i < 2 * count; i++)
        total += lp.columns.items[cells + i].value > 1e-9 ? lp.columns.items[cells + i].value * sizes[i / 2] : 0;
    for (int c = 0; total > 0 && c < count; c++)
        unused[c] |= fabs(lp.rows.items[c].dual) < 1e-11;
    arena_free(arena);
    return total;
}

void explain_conflict(const Problem *problem) {
    Arena *arena = problem->arena;
    int count = problem->constraints.count;
    bool *unused = NEW(arena, bool, count);
    double missing = shortfall(problem, unused);
    Texts names = {0};
    for (int c = 0, tried = 0; missing > 0 && c < count && tried < MOST_FILTERED; c++) { /* a deletion filter */
        bool *without = unused[c] ? NULL : COPY(arena, unused, count);
        if (!without)
            continue;
        without[c] = true;
        tried++;
        double rest = shortfall(problem, without);
        unused = rest > 0 ? without : unused;
        missing = rest > 0 ? rest : missing;
    }
    for (int c = 0; missing > 0 && c < count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        if (!unused[c])
            PUSH(arena, names,
                 constraint->low != constraint->high || constraint->low == 0
                     ? constraint->name
                     : text_format(arena, "%s (%s)", constraint->name, number_readable(arena, constraint->low)));
    }
    bool by_means =
        problem->settings->method == METHOD_RAS && !constraints_are_rectangular(problem->settings->constraints);
    if (missing > 0)
        fail(STATUS_INVALID,
             "%s: infeasible: with the cells' signs and zeros kept, these cannot all hold: %s; they fall short by %s; "
             "%s",
             problem->sam->source, text_list(arena, names.items, names.count, MOST_NAMED),
             number_readable(arena, missing),
             by_means ? "use --method entropy, which finds the totals itself"
                      : "move one by that much, give one a stderr, or release a fixed cell");
}

/* Among the cells marked, those that no feasible matrix has above zero. */
void find_cells_forced_to_zero(const Problem *problem, bool *stranded) {
    for (bool freed = true; freed;) {
        Arena *arena = arena_new(problem->arena);
        Lp lp = constraint_program(arena, problem, NULL, NEW(arena, double, problem->constraints.count));
        int cells = problem->sam->cells.count, entries = lp.entries.count;
        for (int k = 0; k < cells; k++) /* a second column for each, rewarded up to a limit */
            PUSH(arena, lp.columns, (LpLine){0, stranded[k] ? 1e-3 : 0, -1});
        for (int k = 0; k < entries; k++) {
            Cell entry = lp.entries.items[k];
            PUSH(arena, lp.entries, (Cell){entry.row, cells + entry.column, entry.value});
        }
        bool solved = lp_solve(arena, &lp);
        freed = false;
        for (int k = 0; k < cells; k++)
            if (stranded[k] && (!solved || lp.columns.items[cells + k].value > 1e-11)) {
                stranded[k] = false;
                freed = solved;
            }
        arena_free(arena);
    }
}
