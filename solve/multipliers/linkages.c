/* Extracting an industry changes one column of A, or one row of Ghosh's matrix. By the formula of Sherman and Morrison,
 * all output then falls by (its linkage - 1) x[j] / L[j,j], so no matrix is factored again. */
#include "solve/multipliers/linkages.h"

static double own_multiplier(Multipliers *multipliers, int account) {
    Multipliers in_scratch = *multipliers;
    in_scratch.arena = arena_new(multipliers->arena);
    double own = column_of_multipliers(&in_scratch, REACH_INDIRECT, account)[account];
    arena_free(in_scratch.arena);
    return own;
}

Figures linkages_of(Multipliers *multipliers) {
    Arena *arena = multipliers->arena;
    Ints industries = {0};
    double *ones = NEW(arena, double, multipliers->size), *outputs = NEW(arena, double, multipliers->size),
           all_output = 0;
    for (int i = 0; i < multipliers->size; i++)
        if (multipliers->spends[i] && makes_output(multipliers, i)) {
            PUSH(arena, industries, i);
            ones[i] = 1;
            outputs[i] = multipliers->totals[i].payments;
            all_output += outputs[i];
        }
    if (!industries.count)
        fail(STATUS_INVALID,
             CODE("role-missing") PLACE("%s") " has no endogenous activity or sector, so it has no linkages" ADVICE
                                              "; give its industries one of those roles with " SETTING("role"),
             multipliers->sam->source);
    double *columns[LINKAGE_COLUMNS] = {multipliers_of(multipliers, REACH_INDIRECT, ones),
                                        effects_of(multipliers, REACH_INDIRECT, outputs),
                                        NEW(arena, double, multipliers->size), NEW(arena, double, multipliers->size)};
    for (int k = 0; k < industries.count; k++) {
        int j = industries.items[k];
        double weight = 100 * outputs[j] / all_output / own_multiplier(multipliers, j);
        columns[LINKAGE_FORWARD][j] /= outputs[j];
        columns[EXTRACT_BACKWARD][j] = (columns[LINKAGE_BACKWARD][j] - 1) * weight;
        columns[EXTRACT_FORWARD][j] = (columns[LINKAGE_FORWARD][j] - 1) * weight;
    }
    return figures_by_account(multipliers, industries,
                              text_split(arena, "backward, forward, extract-backward, extract-forward", ','), columns);
}
