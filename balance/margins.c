/* Tells whether an entropy problem has only exact row and column totals, and if so solves it by scaling. */
#include "balance/margins.h"

#include <math.h>

#include "balance/scaling.h"

/* Well inside BALANCE_TOLERANCE, and above what rounding leaves. */
static const double AIM = 1e-14;

/* NaN leaves a line free. False if some constraint is more than the exact total of a line. */
static bool find_targets(const Problem *problem, double *rows, double *columns) {
    for (int i = 0; i < problem->sam->accounts.count; i++)
        rows[i] = columns[i] = NAN;
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        if (!constraint_is_exact(constraint) || constraint->sum_of == SUM_OF_CELLS ||
            constraint->sum_of == SUM_OF_BLOCK)
            return false;
        if (constraint->sum_of == SUM_OF_ROW)
            rows[constraint->account] = constraint->low;
        else if (constraint->sum_of == SUM_OF_COLUMN)
            columns[constraint->account] = constraint->low;
    }
    for (int c = 0; c < problem->constraints.count; c++) { /* a balance carries a row's target to the column */
        const Constraint *balance = &problem->constraints.items[c];
        if (balance->sum_of != SUM_OF_BALANCE)
            continue;
        if (isnan(rows[balance->account]))
            return false;
        columns[balance->account] = rows[balance->account] - balance->low;
    }
    return true;
}

/* Takes the fixed cells off the targets. False if the free ones have reliabilities, which scaling cannot weigh. */
static bool take_off_fixed_cells(const Problem *problem, double *rows, double *columns) {
    for (int k = 0; k < problem->sam->cells.count; k++) {
        if (problem->variance[k] == 1)
            continue;
        if (problem->variance[k] != 0)
            return false;
        rows[problem->sam->cells.items[k].row] -= problem->prior[k];
        columns[problem->sam->cells.items[k].column] -= problem->prior[k];
    }
    return true;
}

/* The sizes of the free cells of one sign. */
static SparseRows cells_of_sign(Arena *arena, const Problem *problem, double sign) {
    Cells cells = {0};
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        cell.value = sign * problem->prior[k];
        if (cell_is_free(problem, k) && cell.value > 0)
            PUSH(arena, cells, cell);
    }
    return sparse_rows(arena, problem->sam->accounts.count, cells);
}

static bool scale_cells(Arena *arena, Problem *problem, const double *rows, const double *columns) {
    int size = problem->sam->accounts.count;
    Scaling scaling = {.positive = cells_of_sign(arena, problem, 1),
                       .negative = cells_of_sign(arena, problem, -1),
                       .row_targets = rows,
                       .column_targets = columns,
                       .row_factors = NEW(arena, double, size),
                       .column_factors = NEW(arena, double, size)};
    if (!(scale_to_targets(arena, &scaling, AIM) <= BALANCE_TOLERANCE))
        return false;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        double factor = scaling.row_factors[cell.row] * scaling.column_factors[cell.column];
        if (cell_is_free(problem, k))
            problem->cells[k] = problem->prior[k] > 0 ? problem->prior[k] * factor : problem->prior[k] / factor;
    }
    return true;
}

bool solve_by_scaling(Problem *problem) {
    Arena *arena = arena_new(problem->arena);
    int size = problem->sam->accounts.count;
    double *rows = NEW(arena, double, size), *columns = NEW(arena, double, size);
    bool solved = find_targets(problem, rows, columns) && take_off_fixed_cells(problem, rows, columns) &&
                  scale_cells(arena, problem, rows, columns);
    arena_free(arena);
    return solved;
}
