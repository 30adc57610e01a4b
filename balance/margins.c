/* An entropy problem whose constraints are all exact row and column totals is solved by scaling rows and columns. */
#include "balance/margins.h"

#include <math.h>

#include "balance/scaling.h"

/* Well inside BALANCE_TOLERANCE, and above what rounding leaves. */
static const double AIM = 1e-14;

static bool find_targets(const Problem *problem, double *rows, double *columns) {
    for (int i = 0; i < problem->sam->accounts.count; i++)
        rows[i] = columns[i] = NAN;
    for (int pass = 0; pass < 2; pass++) /* a balance gives the column's target once the row's is known */
        for (int c = 0; c < problem->constraints.count; c++) {
            const Constraint *constraint = &problem->constraints.items[c];
            if (!constraint_is_exact(constraint) || constraint->sum_of == SUM_OF_CELLS ||
                constraint->sum_of == SUM_OF_BLOCK)
                return false;
            if (constraint->sum_of != SUM_OF_BALANCE)
                (constraint->sum_of == SUM_OF_ROW ? rows : columns)[constraint->account] = constraint->low;
            else if (pass && isnan(columns[constraint->account] = rows[constraint->account] - constraint->low))
                return false;
        }
    return true;
}

static SparseRows cells_of_sign(Arena *arena, const Problem *problem, double sign) {
    Cells cells = {0};
    for (int k = 0; k < problem->sam->cells.count; k++)
        if (problem->variance[k] > 0 && sign * problem->prior[k] > 0)
            PUSH(arena, cells,
                 (Cell){problem->sam->cells.items[k].row, problem->sam->cells.items[k].column,
                        sign * problem->prior[k]});
    return sparse_rows(arena, problem->sam->accounts.count, cells);
}

bool solve_by_scaling(Problem *problem) {
    const Cell *cells = problem->sam->cells.items;
    Arena *arena = arena_new(problem->arena);
    int size = problem->sam->accounts.count, count = problem->sam->cells.count;
    double *rows = NEW(arena, double, size), *columns = NEW(arena, double, size);
    bool solved = find_targets(problem, rows, columns);
    for (int k = 0; solved && k < count; k++) {
        solved = problem->variance[k] == 0 || problem->variance[k] == 1;
        if (problem->variance[k] == 0) {
            rows[cells[k].row] -= problem->prior[k];
            columns[cells[k].column] -= problem->prior[k];
        }
    }
    if (solved) {
        Scaling scaling = {cells_of_sign(arena, problem, 1), cells_of_sign(arena, problem, -1), rows, columns,
                           NEW(arena, double, size),         NEW(arena, double, size)};
        solved = scale_to_targets(arena, &scaling, AIM) <= BALANCE_TOLERANCE;
        for (int k = 0; solved && k < count; k++) {
            double factor = scaling.row_factors[cells[k].row] * scaling.column_factors[cells[k].column];
            if (problem->variance[k] > 0)
                problem->cells[k] = problem->prior[k] > 0 ? problem->prior[k] * factor : problem->prior[k] / factor;
        }
    }
    arena_free(arena);
    return solved;
}
