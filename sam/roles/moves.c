/* Changes a reading, and remembers each one met as a rival to the best. */
#include "sam/roles/moves.h"

#include <math.h>

static const double GOOD_FIT = 6; /* the most that it costs beyond the least conceivable */

CostedReading search_snapshot(const Search *search, double cost) {
    return (CostedReading){.kinds = COPY(search->arena, search->fit->kinds, search->fit->flows->count), .cost = cost};
}

void search_restore(Search *search, const Kind *kinds) {
    Ints accounts = search->fit->flows->by_size;
    for (int k = 0; k < accounts.count; k++)
        fit_move(search->fit, accounts.items[k], kinds[accounts.items[k]]);
}

double search_record(Search *search) {
    double cost = fit_cost(search->fit, NULL);
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        double *least = &search->least[account][search->fit->kinds[account]];
        *least = fmin(*least, cost);
    }
    if (cost < search->best.cost - GAIN)
        search->best = search_snapshot(search, cost);
    return cost;
}

bool follow_partners(Fit *fit, int account) {
    double costs[KIND_COUNT];
    if (fit->kinds[account] == KIND_UNKNOWN)
        return false;
    fit_choices(fit, account, 0, costs);
    Kind old = fit->kinds[account], best = old;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (costs[kind] < costs[best] - GAIN)
            best = kind;
    fit_move(fit, account, best);
    return best != old;
}

void relax_kinds(Fit *fit, Ints accounts, int held) {
    bool changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
        changed = false;
        for (int k = 0; k < accounts.count; k++)
            if (accounts.items[k] != held && follow_partners(fit, accounts.items[k]))
                changed = true;
    }
}

bool search_fits_well(const Search *search) {
    static const double STRAY_NAMES = 0.1; /* the share of names' evidence that may point elsewhere */
    double least = least_conceivable_cost(search->fit);
    return search->best.cost <= least * (1 - STRAY_NAMES) + GOOD_FIT;
}
