/* Writes constraints as a linear program. */
#include "balance/constraint_program.h"

#include <math.h>

bool *hard_constraints(Arena *arena, const Problem *problem) {
    bool *hard = NEW(arena, bool, problem->constraints.count);
    for (int c = 0; c < problem->constraints.count; c++)
        hard[c] = problem->constraints.items[c].standard_error == 0;
    return hard;
}

double size_in_program(const Problem *problem, int c) {
    double size;
    constraint_sum(&problem->constraints.items[c], problem->prior, &size);
    return size > 0 ? size : 1;
}

long entry_count(const Problem *problem, const bool *in_use) {
    long count = 0;
    for (int c = 0; c < problem->constraints.count; c++)
        count += in_use[c] ? problem->constraints.items[c].parts.count : 0;
    return count;
}

Lp constraint_program(Arena *arena, const Problem *problem, const bool *in_use, int *columns) {
    Lp lp = {.scaled = true};
    for (int c = 0; c < problem->constraints.count; c++)
        for (int p = 0; in_use[c] && p < problem->constraints.items[c].parts.count; p++)
            columns[problem->constraints.items[c].parts.items[p].cell] = 1;
    for (int k = 0; k < problem->sam->cells.count; k++) {
        if (!columns[k])
            continue;
        PUSH(arena, lp.columns, problem->variance[k] > 0 ? (LpLine){.high = INFINITY} : (LpLine){.low = 1, .high = 1});
        columns[k] = lp.columns.count;
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        if (!in_use[c])
            continue;
        const Constraint *constraint = &problem->constraints.items[c];
        double size = size_in_program(problem, c);
        for (int p = 0; p < constraint->parts.count; p++) {
            Part part = constraint->parts.items[p];
            PUSH(arena, lp.entries,
                 (Cell){.row = lp.rows.count,
                        .column = columns[part.cell] - 1,
                        .value = part.weight * problem->prior[part.cell] / size});
        }
        PUSH(arena, lp.rows, (LpLine){.low = constraint->low / size, .high = constraint->high / size});
    }
    cells_tidy(arena, &lp.entries, lp.rows.count + lp.columns.count);
    return lp;
}
