/* Chooses the variables that enter a linear program: first by size, and then by price. */
#include "balance/piecewise/working_set.h"

#include <math.h>
#include <stdlib.h>

#include "balance/forest.h"

typedef struct {
    double merit;
    int variable;
} Candidate;

WorkingSet working_set_new(const Dual *dual) {
    return (WorkingSet){.dual = dual, .is_member = NEW(dual->arena, bool, dual->variables.count)};
}

static void take(WorkingSet *set, int variable) {
    if (!set->is_member[variable])
        PUSH(set->dual->arena, set->members, variable);
    set->is_member[variable] = true;
}

static int best_first(const void *first, const void *second) {
    const Candidate *a = first, *b = second;
    if (a->merit != b->merit)
        return a->merit > b->merit ? -1 : 1;
    return a->variable - b->variable;
}

/* The forest is Kruskal's, over each variable's first two equations: for a cell, those of its accounts. */
void working_set_take_largest(WorkingSet *set, int per_equation) {
    const Dual *dual = set->dual;
    Arena *scratch = arena_new(dual->arena);
    Candidate *ranked = NEW(scratch, Candidate, dual->variables.count);
    for (int v = 0; v < dual->variables.count; v++)
        ranked[v] = (Candidate){.merit = variable_response(&dual->variables.items[v]), .variable = v};
    qsort(ranked, (size_t)dual->variables.count, sizeof *ranked, best_first);
    int *seen = NEW(scratch, int, dual->count), *forest = forest_new(scratch, dual->count);
    for (int rank = 0; rank < dual->variables.count; rank++) {
        int v = ranked[rank].variable, first = dual->starts[v], end = dual->starts[v + 1];
        for (int k = first; k < end; k++)
            if (seen[dual->rows[k]]++ < per_equation)
                take(set, v);
        if (end - first >= 2 && forest_join(forest, dual->rows[first], dual->rows[first + 1]))
            take(set, v);
    }
    arena_free(scratch);
}

void working_set_take_priced(WorkingSet *set, const double *wishes) {
    const Dual *dual = set->dual;
    Arena *scratch = arena_new(dual->arena);
    Candidate *best = NEW(scratch, Candidate, dual->count);
    for (int v = 0; v < dual->variables.count; v++)
        for (int k = dual->starts[v]; !set->is_member[v] && k < dual->starts[v + 1]; k++) {
            double merit = fabs(dual->weights[k] * wishes[v]);
            if (merit > best[dual->rows[k]].merit)
                best[dual->rows[k]] = (Candidate){.merit = merit, .variable = v};
        }
    for (int i = 0; i < dual->count; i++)
        if (best[i].merit > 0)
            take(set, best[i].variable);
    arena_free(scratch);
}
