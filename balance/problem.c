/* Adds constraints to a balancing problem, and sums them. */
#include "balance/problem.h"

#include "base/sum.h"

Constraint *problem_add_constraint(Problem *problem, const char *name, double target) {
    PUSH(problem->arena, problem->constraints, (Constraint){.name = name, .low = target, .high = target});
    return &problem->constraints.items[problem->constraints.count - 1];
}

void problem_add_block(const Problem *problem, Parts *parts, const bool *rows, const bool *columns, double weight) {
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        if ((!rows || rows[cell.row]) && (!columns || columns[cell.column]))
            PUSH(problem->arena, *parts, (Part){.cell = k, .weight = weight});
    }
}

double constraint_sum(const Constraint *constraint, const double *cells, double *size) {
    Sum sum = {0};
    for (int i = 0; i < constraint->parts.count; i++)
        sum_add(&sum, constraint->parts.items[i].weight * cells[constraint->parts.items[i].cell]);
    *size = sum.size;
    return sum_value(sum);
}
