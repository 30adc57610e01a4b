/* The nearest totals t minimise the sum of (t - mean)^2 / flows over the accounts that were given none.
 *
 * Rows and columns that cells connect form a block, whose row totals and column totals must have one sum. Totals that
 * meet this may still ask more of some columns than their rows can take. A maximum flow finds such cuts. The blocks are
 * then divided there, and the cells between them become variables that keep their signs. Each round solves a looser
 * problem than the true one, so the first totals that leave no cut are the nearest. */
#include "balance/mean_totals.h"

#include <math.h>

#include "balance/forest.h"
#include "balance/lines.h"
#include "balance/newton.h"
#include "base/number.h"

/* The very nearest totals may need a cell of zero, which no scaling gives. So they leave room for every cell to keep
 * this share of its value under entropy. */
static const double KEPT_SHARE = 0.1;
/* Cells between blocks should move at no cost, but Newton's method needs one. They move this much more easily than
 * totals do, so the distance is the least to about one part in as many. */
static const double EASE_OF_CELLS = 1e4;
/* A cut of this share of its flows is rounding. It is well inside BALANCE_TOLERANCE. */
static const double ROUNDING = 2e-14;
enum { MOST_NAMED = 3 };

static Constraint *mean_totals(const Problem *problem) {
    return problem->constraints.items + problem->constraints.count - problem->mean_count;
}

void add_mean_totals(Problem *problem) {
    const Sam *sam = problem->sam;
    Arena *scratch = arena_new(problem->arena);
    Sam grown = *sam;
    grown.cells.items = COPY(scratch, sam->cells.items, sam->cells.count);
    for (int k = 0; k < sam->cells.count; k++)
        grown.cells.items[k].value = problem->prior[k];
    problem->prior_totals = sam_totals(problem->arena, &grown);
    bool *has_total = NEW(scratch, bool, sam->accounts.count);
    for (int c = 0; c < problem->constraints.count; c++)
        if (problem->constraints.items[c].sum_of == SUM_OF_ROW)
            has_total[problem->constraints.items[c].account] = true;
    for (int i = 0, k = 0; i < sam->accounts.count; i++) {
        Parts row = {0};
        for (; k < sam->cells.count && sam->cells.items[k].row == i; k++)
            PUSH(problem->arena, row, (Part){.cell = k, .weight = 1});
        if (has_total[i])
            continue;
        const char *name = text_format(problem->arena, "the mean total of %s", sam_name(sam, i));
        Totals totals = problem->prior_totals[i];
        Constraint *total = problem_add_constraint(problem, name, (totals.receipts + totals.payments) / 2);
        total->parts = row;
        total->sum_of = SUM_OF_ROW;
        total->account = i;
        problem->mean_count++;
    }
    arena_free(scratch);
}

static double mean_of(const Problem *problem, const Constraint *total) {
    Totals totals = problem->prior_totals[total->account];
    return (totals.receipts + totals.payments) / 2 + total->shift;
}

static double total_of_cells(const Problem *problem, const Constraint *total) {
    double size;
    return constraint_sum(total, problem->cells, &size);
}

void aim_at_totals_of_cells(Problem *problem) {
    for (int m = 0; m < problem->mean_count; m++) {
        Constraint *total = &mean_totals(problem)[m];
        total->low = total->high = total_of_cells(problem, total);
    }
}

typedef struct {
    int *of_node;
    int count;
} Blocks;

static Blocks find_blocks(Arena *arena, const Problem *problem, const bool *is_cut) {
    int nodes = 2 * problem->sam->accounts.count, *parent = forest_new(arena, nodes);
    for (int k = 0; k < problem->sam->cells.count; k++)
        if (cell_is_free(problem, k) && !is_cut[k])
            forest_join(parent, cell_arc(problem, k).from, cell_arc(problem, k).to);
    Blocks blocks = {.of_node = NEW(arena, int, nodes)};
    for (int node = 0; node < nodes; node++)
        if (parent[node] == node)
            blocks.of_node[node] = blocks.count++;
    for (int node = 0; node < nodes; node++)
        blocks.of_node[node] = blocks.of_node[forest_root(parent, node)];
    return blocks;
}

/* Adds a variable that carries money from one block to another. */
static void add_carrier(Dual *dual, Cells *entries, int from, int to, Variable variable) {
    PUSH(dual->arena, *entries, (Cell){.row = dual->variables.count, .column = from, .value = -1});
    PUSH(dual->arena, *entries, (Cell){.row = dual->variables.count, .column = to, .value = 1});
    variable.value = variable.prior;
    variable.cell = -1;
    PUSH(dual->arena, dual->variables, variable);
}

/* The first variables are the totals' changes from those of the cells. `weights` gets, by block, the flows of the
 * accounts that link it to others. */
static void add_total_variables(Dual *dual, Cells *entries, const Problem *problem, Blocks blocks, double *weights) {
    for (int m = 0; m < problem->mean_count; m++) {
        const Constraint *total = &mean_totals(problem)[m];
        int from = blocks.of_node[total->account], to = blocks.of_node[column_node(problem, total->account)];
        double flows = problem->prior_totals[total->account].flows;
        double to_mean = mean_of(problem, total) - total_of_cells(problem, total);
        add_carrier(dual, entries, from, to, (Variable){.shape = SHAPE_LINEAR, .prior = to_mean, .rate = flows});
        dual->held_size[from] += flows;
        dual->held_size[to] += flows;
        if (from != to) {
            weights[from] += flows;
            weights[to] += flows;
        }
    }
}

/* The cells from one block to another are one variable: what they carry beyond the share that they keep. */
static void add_cut_variables(Dual *dual, Cells *entries, const Problem *problem, Blocks blocks,
                              const double *weights) {
    Cells links = {0};
    for (int k = 0; k < problem->sam->cells.count; k++) {
        int from = blocks.of_node[cell_arc(problem, k).from], to = blocks.of_node[cell_arc(problem, k).to];
        double size = fabs(problem->cells[k]);
        if (cell_is_free(problem, k) && from != to)
            PUSH(dual->arena, links, (Cell){.row = to, .column = from, .value = (1 - KEPT_SHARE) * size});
    }
    cells_tidy(dual->arena, &links, blocks.count);
    for (int k = 0; k < links.count; k++) {
        Cell link = links.items[k];
        double rate = EASE_OF_CELLS * fmax(link.value, fmin(weights[link.row], weights[link.column]));
        add_carrier(dual, entries, link.column, link.row,
                    (Variable){.shape = SHAPE_CLIPPED, .prior = link.value, .rate = rate});
        dual->target[link.row] += link.value;
        dual->target[link.column] -= link.value;
    }
}

/* Aims at the nearest totals with which each block pays what it receives. */
static bool balance_blocks(Arena *arena, Problem *problem, Blocks blocks) {
    Dual *dual = dual_empty(arena, blocks.count);
    dual->count = blocks.count;
    Cells entries = {0};
    double *weights = NEW(arena, double, blocks.count);
    add_total_variables(dual, &entries, problem, blocks, weights);
    add_cut_variables(dual, &entries, problem, blocks, weights);
    dual_store_entries(dual, entries);
    if (!solve_by_newton(dual))
        return false;
    for (int m = 0; m < problem->mean_count; m++) {
        Constraint *total = &mean_totals(problem)[m];
        double nearest = total_of_cells(problem, total) + dual->variables.items[m].value;
        bool is_zero =
            fabs(nearest) <= ROUNDING * problem->prior_totals[total->account].flows; /* as for an empty row */
        total->low = total->high = is_zero ? 0 : nearest;
    }
    return true;
}

/* Marks the cells that cross a cut of the present totals. Returns whether any is new. */
static bool mark_cut_cells(Arena *arena, const Problem *problem, bool *is_cut) {
    Cuts cuts = line_cuts(arena, problem, problem->cells, KEPT_SHARE, ROUNDING);
    int *cut_of = NEW(arena, int, 2 * problem->sam->accounts.count); /* by node, counted from 1 */
    for (int c = 0; c < cuts.count; c++)
        for (int i = 0; i < cuts.items[c].nodes.count; i++)
            cut_of[cuts.items[c].nodes.items[i]] = c + 1;
    bool is_any_new = false;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Arc arc = cell_arc(problem, k);
        if (cell_is_free(problem, k) && !is_cut[k] && cut_of[arc.from] != cut_of[arc.to])
            is_cut[k] = is_any_new = true;
    }
    return is_any_new;
}

bool aim_at_nearest_totals(Problem *problem) {
    bool *is_cut = NEW(problem->arena, bool, problem->sam->cells.count), is_balanced, is_divided;
    do {
        Arena *arena = arena_new(problem->arena);
        is_balanced = balance_blocks(arena, problem, find_blocks(arena, problem, is_cut));
        is_divided = is_balanced && mark_cut_cells(arena, problem, is_cut);
        arena_free(arena);
    } while (is_divided);
    return is_balanced;
}

void note_distance_from_means(const Problem *problem) {
    Arena *arena = problem->arena;
    double *shares = NEW(arena, double, problem->mean_count), moved = 0, all_flows = 0;
    for (int m = 0; m < problem->mean_count; m++) {
        const Constraint *total = &mean_totals(problem)[m];
        double flows = problem->prior_totals[total->account].flows, distance = total->low - mean_of(problem, total);
        shares[m] = fabs(distance) > ROUNDING * flows ? fabs(distance) / flows : 0;
        moved += shares[m] * flows;
        all_flows += flows;
    }
    Texts furthest = {0};
    while (moved > 0 && furthest.count < MOST_NAMED) {
        int worst = 0;
        for (int m = 1; m < problem->mean_count; m++)
            if (shares[m] > shares[worst])
                worst = m;
        if (shares[worst] == 0)
            break;
        const Constraint *total = &mean_totals(problem)[worst];
        double distance = total->low - mean_of(problem, total);
        PUSH(arena, furthest,
             text_format(arena, "%s %+.4g (%.2g%%)", sam_name(problem->sam, total->account), distance,
                         100 * shares[worst]));
        shares[worst] = 0;
    }
    if (furthest.count)
        note(CODE("means-moved") "the means of the rows and columns cannot all hold, so ras takes the nearest totals "
                                 "that can; they are %s from the means in all (%.2g%%), and furthest for %s",
             number_readable(arena, moved), 100 * moved / all_flows,
             text_list(arena, furthest.items, furthest.count, MOST_NAMED));
}
