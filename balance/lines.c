/* Builds the network of a problem's rows and columns, and reads its cuts as constraints. */
#include "balance/lines.h"

#include <math.h>

#include "base/sum.h"

/* An account's exact constraints, each of which may be NULL. */
typedef struct {
    const Constraint *row, *column, *balance;
} Lines;

static Lines *lines_by_account(Arena *arena, const Problem *problem) {
    Lines *lines = NEW(arena, Lines, problem->sam->accounts.count);
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        if (!constraint_is_exact(constraint))
            continue;
        if (constraint->sum_of == SUM_OF_ROW)
            lines[constraint->account].row = constraint;
        else if (constraint->sum_of == SUM_OF_COLUMN)
            lines[constraint->account].column = constraint;
        else if (constraint->sum_of == SUM_OF_BALANCE)
            lines[constraint->account].balance = constraint;
    }
    return lines;
}

Arc cell_arc(const Problem *problem, int cell) {
    int row = problem->sam->cells.items[cell].row;
    int column = column_node(problem, problem->sam->cells.items[cell].column);
    return problem->prior[cell] > 0 ? (Arc){.from = column, .to = row} : (Arc){.from = row, .to = column};
}

static void link_both_ways(Arena *arena, Network *network, int a, int b) {
    PUSH(arena, network->arcs, (Arc){.from = a, .to = b});
    PUSH(arena, network->arcs, (Arc){.from = b, .to = a});
}

/* A balance carries a row's total to the column. With no total, the row passes whatever it gets to the column. */
static void add_totals(Arena *arena, const Problem *problem, Network *network, Sum *supplies) {
    const Lines *lines = lines_by_account(arena, problem);
    int free_node = network->nodes - 1;
    for (int row = 0; row < problem->sam->accounts.count; row++) {
        Lines own = lines[row];
        int column = column_node(problem, row);
        double receipts = own.row ? own.row->low : 0, payments = own.column ? own.column->low : 0;
        if (own.balance)
            payments = receipts - own.balance->low;
        sum_add(&supplies[row], -receipts);
        sum_add(&supplies[column], payments);
        sum_add(&supplies[free_node], receipts - payments);
        if (!own.row)
            link_both_ways(arena, network, row, own.balance ? column : free_node);
        if (!own.column && !own.balance)
            link_both_ways(arena, network, column, free_node);
    }
}

static bool has_node(Cut cut, int node) {
    for (int i = 0; i < cut.nodes.count; i++)
        if (cut.nodes.items[i] == node)
            return true;
    return false;
}

Cuts line_cuts(Arena *arena, const Problem *problem, const double *cells, double kept_share, double tolerance) {
    Arena *scratch = arena_new(arena);
    int nodes = 2 * problem->sam->accounts.count + 1;
    Network network = {.nodes = nodes, .supplies = NEW(scratch, double, nodes), .sizes = NEW(scratch, double, nodes)};
    Sum *supplies = NEW(scratch, Sum, nodes);
    add_totals(scratch, problem, &network, supplies);
    for (int node = 0; node < nodes; node++)
        network.sizes[node] = supplies[node].size;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Arc arc = cell_arc(problem, k);
        double kept = fabs(cell_is_free(problem, k) ? kept_share * cells[k] : problem->prior[k]);
        sum_add(&supplies[arc.from], -kept);
        sum_add(&supplies[arc.to], kept);
        network.sizes[arc.from] += kept;
        network.sizes[arc.to] += kept;
        if (cell_is_free(problem, k))
            PUSH(scratch, network.arcs, arc);
    }
    for (int node = 0; node < nodes; node++)
        network.supplies[node] = sum_value(supplies[node]);
    Cuts found = network_cuts(arena, &network, tolerance), cuts = {0};
    for (int i = 0; i < found.count; i++)
        if (!has_node(found.items[i], nodes - 1)) /* such a cut only mirrors the others */
            PUSH(arena, cuts, found.items[i]);
    arena_free(scratch);
    return cuts;
}

void mark_constraints_of_cut(const Problem *problem, Cut cut, bool *members) {
    Arena *arena = arena_new(problem->arena);
    bool *inside = NEW(arena, bool, 2 * problem->sam->accounts.count);
    for (int i = 0; i < cut.nodes.count; i++)
        inside[cut.nodes.items[i]] = true;
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        bool has_row = inside[constraint->account], has_column = inside[column_node(problem, constraint->account)];
        bool needs_row = problem->rectangular ? has_row : has_row != has_column; /* with both, its balance will do */
        bool is_of_column = constraint->sum_of == SUM_OF_COLUMN || constraint->sum_of == SUM_OF_BALANCE;
        if ((constraint->sum_of == SUM_OF_ROW && needs_row) || (is_of_column && has_column))
            members[c] = true;
    }
    arena_free(arena);
}
