/* The column factors that balance a SAM, as the stationary vector of a Markov chain. The elimination is that of
 * Grassmann, Taksar and Heyman: each pivot is a sum of payments and no difference, so weak links keep their digits. */
#include "balance/stationary.h"

#include <math.h>

enum { MOST_DENSE_ACCOUNTS = 3000 };

/* Takes the last of the accounts up to `last` out of the flows: what it is paid goes straight on to those that it
 * pays. Returns what it pays them. */
static double eliminate(double *const *flows, int last) {
    double paid = 0;
    for (int i = 0; i < last; i++)
        paid += flows[i][last];
    for (int i = 0; i < last && paid != 0; i++) {
        double share = flows[i][last] / paid;
        for (int j = 0; j < last && share != 0; j++)
            flows[i][j] += share * flows[last][j];
    }
    return paid;
}

double *stationary_factors(Arena *arena, const Problem *problem) {
    const Sam *sam = problem->sam;
    int count = sam->accounts.count;
    if (count > MOST_DENSE_ACCOUNTS)
        return NULL;
    double **flows = NEW(arena, double *, count), *paid = NEW(arena, double, count),
           *factors = NEW(arena, double, count);
    bool *pays = NEW(arena, bool, count);
    for (int i = 0; i < count; i++)
        flows[i] = NEW(arena, double, count);
    for (int k = 0; k < sam->cells.count; k++) {
        flows[sam->cells.items[k].row][sam->cells.items[k].column] = problem->prior[k];
        if (problem->prior[k] != 0)
            pays[sam->cells.items[k].column] = true;
    }
    for (int last = count - 1; last >= 0; last--)
        paid[last] = eliminate(flows, last);
    int separate_groups = 0; /* each has one account that pays none before it */
    for (int i = 0; i < count; i++) {
        double received = 0;
        for (int j = 0; j < i; j++)
            received += flows[i][j] * factors[j];
        factors[i] = paid[i] != 0 ? received / paid[i] : 1;
        if (paid[i] == 0 && pays[i])
            separate_groups++;
    }
    double total = 0;
    for (int k = 0; k < sam->cells.count; k++)
        total += fabs(problem->prior[k]) * factors[sam->cells.items[k].column];
    for (int i = 0; i < count; i++)
        if (total < 0 && pays[i])
            factors[i] = -factors[i];
    return separate_groups == 1 && isfinite(total) ? factors : NULL;
}

Texts accounts_reversed(Arena *arena, const Problem *problem, const double *factors) {
    Texts names = {0};
    for (int i = 0; i < problem->sam->accounts.count; i++)
        if (factors[i] <= 0)
            PUSH(arena, names, sam_name(problem->sam, i));
    return names;
}
