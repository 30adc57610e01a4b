/* Grows whole readings from the names, and from each likely factor. */
#include "sam/roles/starts.h"

#include <math.h>

enum {
    FEWEST_FACTORS_TRIED = 3, /* as the seed of a reading; more while the fit is poor, up to a budget of ... */
    ACCOUNTS_GROWN = 1500     /* ... this many accounts over all such seeds */
};

static const double TELLING_NAME = 1; /* the lead over other kinds at which a name seeds a reading */

/* Of an account's receipts and payments, the share that is with accounts of known kind. */
static double known_share(const Fit *fit, int account) {
    const Profile *profile = &fit->profiles[account];
    return 1 - (profile->share[RECEIVES][KIND_UNKNOWN] + profile->share[PAYS][KIND_UNKNOWN]) / 2;
}

/* Gives an account its best kind if that leads the next best by enough, and returns whether it did. */
static bool choose_if_clear(Fit *fit, int account, double lead) {
    double costs[KIND_COUNT], second = INFINITY;
    fit_choices(fit, account, lead, costs);
    Kind best = 0;
    for (Kind kind = 1; kind < KIND_COUNT; kind++) {
        second = fmin(second, fmax(costs[kind], costs[best]));
        best = costs[kind] < costs[best] - GAIN ? kind : best;
    }
    if (second - costs[best] < lead)
        return false;
    fit_move(fit, account, best);
    return true;
}

/* Completes a reading from its seeds, taking first the accounts whose partners are known and whose kind is clear.
 */
static void grow(Search *search) {
    /* Each step asks less than the one before, and is tried only when those before it place no account. */
    static const struct {
        double known; /* the share of its dealings that must be with accounts of known kind */
        double lead;  /* the cost by which its best kind must lead */
    } steps[] = {{.known = 0.9, .lead = 0.3},
                 {.known = 0.6, .lead = 0.7},
                 {.known = 0.25, .lead = 1.5},
                 {.known = 0.9},
                 {.known = 0.45, .lead = 0.05},
                 {.known = 0.45},
                 {.known = 0.1},
                 {.known = -INFINITY}};
    Fit *fit = search->fit;
    fit->incomplete = true;
    for (int step = 0, rounds = 0; step < COUNT_OF(steps);) {
        bool grew = false;
        for (int k = 0; k < search->open.count; k++) {
            int account = search->open.items[k];
            if (fit->kinds[account] == KIND_UNKNOWN && known_share(fit, account) >= steps[step].known &&
                choose_if_clear(fit, account, steps[step].lead))
                grew = true;
        }
        step = grew && ++rounds < 4 * MOST_ROUNDS ? 0 : step + 1;
    }
    fit->incomplete = false;
    CostedReading grown = search_snapshot(search, search_record(search));
    fit->incomplete = true;
    relax_kinds(fit, search->open, -1); /* which can do harm, since each account looks only to itself */
    fit->incomplete = false;
    CostedReading relaxed = search_snapshot(search, search_record(search));
    PUSH(search->arena, search->starts, relaxed.cost < grown.cost ? relaxed : grown);
}

static void seed_from_names(Search *search) {
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        const double *evidence = search->fit->namings[account].for_kind;
        Kind best = 0;
        double second = 0;
        for (Kind kind = 1; kind < KIND_COUNT; kind++) {
            Kind parent = search->fit->knowledge->kinds[kind].parent;
            if (parent != kind && evidence[kind] <= evidence[parent])
                continue;
            second = fmax(second, fmin(evidence[kind], evidence[best]));
            best = evidence[kind] > evidence[best] ? kind : best;
        }
        fit_move(search->fit, account, evidence[best] - second >= TELLING_NAME ? best : KIND_UNKNOWN);
    }
}

static Kind *no_kinds(const Search *search) {
    Kind *kinds = NEW(search->arena, Kind, search->fit->flows->count);
    for (int i = 0; i < search->fit->flows->count; i++)
        kinds[i] = KIND_UNKNOWN;
    return kinds;
}

/* The account is a factor: it pays a household, and producers of the kind given pay it. An activity's main buyer is a
 * commodity. */
static void seed_from_factor(Search *search, int factor, Kind producer) {
    const Links *rows = search->fit->flows->links[RECEIVES];
    Kind *kinds = no_kinds(search);
    for (int k = 0; k < rows[factor].count; k++) {
        int payer = rows[factor].items[k].partner, buyer = main_link(rows[payer]).partner;
        kinds[payer] = producer;
        if (producer == KIND_ACTIVITY && buyer >= 0)
            kinds[buyer] = KIND_COMMODITY;
    }
    int owner = main_link(search->fit->flows->links[PAYS][factor]).partner;
    if (owner >= 0)
        kinds[owner] = KIND_HOUSEHOLD;
    kinds[factor] = KIND_FACTOR;
    search_restore(search, kinds);
}

/* A factor is large, has more payers than it pays, and pays little to those who pay it. */
static double likeness_to_factor(const Flows *flows, int account, int *last_paid) {
    Links payers = flows->links[RECEIVES][account], payees = flows->links[PAYS][account];
    double one_way = 1;
    for (int k = 0; k < payers.count; k++)
        last_paid[payers.items[k].partner] = account + 1;
    for (int k = 0; k < payees.count; k++)
        one_way -= last_paid[payees.items[k].partner] == account + 1 ? payees.items[k].share : 0;
    return payers.size * one_way * one_way * payers.count / (payees.count + 1);
}

static Ints likely_factors(const Search *search) {
    const Flows *flows = search->fit->flows;
    double *likeness = NEW(search->arena, double, flows->count);
    int *last_paid = NEW(search->arena, int, flows->count);
    for (int i = 0; i < flows->count; i++)
        likeness[i] = likeness_to_factor(flows, i, last_paid);
    Ints factors = {0};
    int wanted = FEWEST_FACTORS_TRIED + ACCOUNTS_GROWN / flows->count;
    while (factors.count < wanted && factors.count < flows->by_size.count) {
        int best = flows->by_size.items[0];
        for (int k = 1; k < flows->by_size.count; k++)
            best = likeness[flows->by_size.items[k]] > likeness[best] ? flows->by_size.items[k] : best;
        PUSH(search->arena, factors, best);
        likeness[best] = -1;
    }
    return factors;
}

void propose_starts(Search *search) {
    seed_from_names(search);
    grow(search);
    Ints factors = likely_factors(search);
    for (int f = 0; f < factors.count && (f < FEWEST_FACTORS_TRIED || !search_fits_well(search)); f++) {
        seed_from_factor(search, factors.items[f], KIND_ACTIVITY);
        grow(search);
        seed_from_factor(search, factors.items[f], KIND_SECTOR);
        grow(search);
    }
}
