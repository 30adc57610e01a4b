/* Proposes whole assignments, grown from the names and from each likely factor, then improves the best by changing one
 * account or exchanging two kinds and letting the rest follow. Every assignment met is remembered as a rival. */
#include "sam/roles/search.h"

#include <math.h>
#include <string.h>

enum {
    FEWEST_FACTORS_TRIED = 3, /* as the seed of an assignment; more while the fit is poor, up to a budget of ... */
    ACCOUNTS_GROWN = 1500,    /* ... this many accounts over all such seeds */
    STARTS_IMPROVED = 3,      /* the best of the assignments so grown */
    ACCOUNTS_IMPROVED = 150,  /* the budget for more of them, while the fit is poor */
    MOST_PRINCIPALS = 32,     /* accounts that follow a change */
    STEPS_IN_CIRCLE = 4,
    MOST_ROUNDS = 8
};

static const double GOOD_FIT = 3;         /* the most that it costs beyond the least conceivable */
static const double WITHIN_REACH = 12;    /* the most that improving an assignment is likely to gain */
static const double GAIN = 1e-6;          /* the least that counts as one */
static const double TELLING_NAME = 1;     /* the lead over other kinds at which a name seeds an assignment */
static const double WORTH_TRYING = 3;     /* the most that a change may cost at first sight */
static const double WORTH_FOLLOWING = 12; /* the same, where others may follow it */

typedef struct {
    Kind *kinds;
    double cost;
} Assignment;

typedef struct {
    Arena *arena;
    Fit *fit;
    Ints open;       /* the accounts to be guessed, largest first */
    Ints principals; /* among them */
    bool *is_open;   /* by account */
    Assignment best;
    VECTOR(Assignment) starts;
    double (*least)[KIND_COUNT]; /* by account and kind: the least cost met */
} Search;

static Assignment snapshot(const Search *search, double cost) {
    return (Assignment){.kinds = COPY(search->arena, search->fit->kinds, search->fit->flows->count), .cost = cost};
}

static void restore(Search *search, const Kind *kinds) {
    for (int k = 0; k < search->open.count; k++)
        fit_move(search->fit, search->open.items[k], kinds[search->open.items[k]]);
}

/* Remembers the present assignment, and returns its cost. */
static double record(Search *search) {
    double cost = fit_cost(search->fit);
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        double *least = &search->least[account][search->fit->kinds[account]];
        *least = fmin(*least, cost);
    }
    if (cost < search->best.cost - GAIN)
        search->best = snapshot(search, cost);
    return cost;
}

/* Gives an account the kind that suits its partners' kinds best, and returns whether that is a change. */
static bool follow(Fit *fit, int account) {
    double costs[KIND_COUNT];
    fit_choices(fit, account, costs);
    Kind old = fit->kinds[account], best = old;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (costs[kind] < costs[best] - GAIN)
            best = kind;
    fit_move(fit, account, best);
    return best != old;
}

/* All the accounts follow, but for one that is held, or -1. */
static void relax(Fit *fit, Ints accounts, int held) {
    bool changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
        changed = false;
        for (int k = 0; k < accounts.count; k++)
            if (accounts.items[k] != held && follow(fit, accounts.items[k]))
                changed = true;
    }
}

/* Of an account's receipts and payments, the share that is with accounts of known kind. */
static double known_share(const Fit *fit, int account) {
    const Profile *profile = &fit->profiles[account];
    return 1 - (profile->share[RECEIVES][KIND_UNKNOWN] + profile->share[PAYS][KIND_UNKNOWN]) / 2;
}

/* Gives an account its best kind if that leads the next best by enough, and returns whether it did. */
static bool choose_if_clear(Fit *fit, int account, double lead) {
    double costs[KIND_COUNT], second = INFINITY;
    fit_choices(fit, account, costs);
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

/* Completes an assignment from its seeds, taking first the accounts whose partners are known and whose kind is clear.
 */
static void grow(Search *search) {
    static const struct {
        double known, lead;
    } steps[] = {{0.9, 0.3}, {0.6, 0.7}, {0.25, 1.5}, {0.9, -1}, {0.45, 0.05}, {0.45, -1}, {0.1, -1}, {-1, -1}};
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
    Assignment grown = snapshot(search, record(search));
    fit->incomplete = true;
    relax(fit, search->open, -1); /* which can do harm, since each account looks only to itself */
    fit->incomplete = false;
    Assignment relaxed = snapshot(search, record(search));
    PUSH(search->arena, search->starts, relaxed.cost < grown.cost ? relaxed : grown);
}

static void seed_from_names(Search *search) {
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        const double *evidence = search->fit->namings[account].for_kind;
        Kind best = 0;
        double second = 0;
        for (Kind kind = 1; kind < KIND_COUNT; kind++) {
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
        int payer = rows[factor].items[k].partner, buyer = main_partner(rows[payer]);
        kinds[payer] = producer;
        if (producer == KIND_ACTIVITY && buyer >= 0)
            kinds[buyer] = KIND_COMMODITY;
    }
    int owner = main_partner(search->fit->flows->links[PAYS][factor]);
    if (owner >= 0)
        kinds[owner] = KIND_HOUSEHOLD;
    kinds[factor] = KIND_FACTOR;
    restore(search, kinds);
}

/* An activity lives on one commodity, takes much of what that pays, and has several costs. */
static void seed_from_pairs(Search *search) {
    static const double MOST_OF_SALES = 0.6, MUCH_OF_SUPPLY = 0.3;
    const Flows *flows = search->fit->flows;
    Kind *kinds = no_kinds(search);
    for (int i = 0; i < flows->count; i++) {
        Links payers = flows->links[RECEIVES][i];
        for (int k = 0; k < payers.count && flows->links[PAYS][i].count > 1; k++) {
            Link link = payers.items[k];
            if (link.share > MOST_OF_SALES && link.partners_share > MUCH_OF_SUPPLY) {
                kinds[i] = KIND_ACTIVITY;
                kinds[link.partner] = KIND_COMMODITY;
            }
        }
    }
    restore(search, kinds);
}

/* Money goes from activities to factors, households, commodities and back, so an assignment can be right in its
 * grouping and yet out of step. This moves the best so far on by some steps. */
static void seed_from_turn(Search *search, const Kind *kinds, int steps) {
    static const Kind circle[STEPS_IN_CIRCLE] = {KIND_ACTIVITY, KIND_FACTOR, KIND_HOUSEHOLD, KIND_COMMODITY};
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        Kind turned = KIND_UNKNOWN;
        for (int place = 0; place < COUNT_OF(circle); place++)
            if (kinds[account] == circle[place])
                turned = circle[(place + steps) % COUNT_OF(circle)];
        fit_move(search->fit, account, turned);
    }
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

/* The largest few of each kind outside production, and then, if there is room, the largest of the rest. */
static void choose_principals(Search *search) {
    enum { OF_EACH_KIND = 4 };
    bool *chosen = NEW(search->arena, bool, search->open.count);
    int counts[KIND_COUNT] = {0};
    search->principals.count = 0;
    for (int pass = 0; pass < 2; pass++)
        for (int k = 0; k < search->open.count && search->principals.count < MOST_PRINCIPALS; k++) {
            Kind kind = search->fit->kinds[search->open.items[k]];
            if (chosen[k] || (pass == 0 && (kind_is_production(kind) || counts[kind]++ >= OF_EACH_KIND)))
                continue;
            chosen[k] = true;
            PUSH(search->arena, search->principals, search->open.items[k]);
        }
}

/* Keeps the present assignment if it is better than the current one, and else goes back to that. */
static void keep_if_better(Search *search, Assignment *current) {
    Fit *fit = search->fit;
    if (!memcmp(fit->kinds, current->kinds, (size_t)fit->flows->count * sizeof *fit->kinds))
        return;
    double cost = record(search);
    if (cost < current->cost - GAIN)
        *current = snapshot(search, cost);
    else
        restore(search, current->kinds);
}

/* Those who deal mostly with an account follow it, as an activity does its commodity. */
static void lead_dependants(Search *search, int account) {
    static const double MOSTLY = 0.5;
    for (Direction direction = 0; direction < DIRECTIONS; direction++) {
        Links links = search->fit->flows->links[direction][account];
        for (int k = 0; k < links.count; k++)
            if (links.items[k].partners_share > MOSTLY && search->is_open[links.items[k].partner])
                follow(search->fit, links.items[k].partner);
    }
}

static void try_principals(Search *search, Assignment *current) {
    Fit *fit = search->fit;
    for (int k = 0; k < search->principals.count; k++) {
        int account = search->principals.items[k];
        double costs[KIND_COUNT];
        fit_choices(fit, account, costs);
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            if (kind == fit->kinds[account] || costs[kind] - costs[fit->kinds[account]] > WORTH_FOLLOWING)
                continue;
            fit_move(fit, account, kind);
            lead_dependants(search, account);
            relax(fit, search->principals, account);
            keep_if_better(search, current);
        }
    }
}

/* Those of one kind take the other, and the rest then follow once. */
static void exchange(Search *search, Kind a, Kind b) {
    Fit *fit = search->fit;
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        if (fit->kinds[account] == a || fit->kinds[account] == b)
            fit_move(fit, account, fit->kinds[account] == a ? b : a);
    }
    for (int k = search->open.count - 1; k >= 0; k--) {
        int account = search->open.items[k];
        if (fit->kinds[account] != a && fit->kinds[account] != b)
            follow(fit, account);
    }
}

/* Those who buy goods are easily taken for each other, as government is for savings. */
static void try_exchanges(Search *search, Assignment *current) {
    static const Kind buyers[] = {KIND_HOUSEHOLD, KIND_GOVERNMENT, KIND_SAVINGS, KIND_WORLD};
    for (int a = 0; a < COUNT_OF(buyers); a++)
        for (int b = a + 1; b < COUNT_OF(buyers); b++) {
            exchange(search, buyers[a], buyers[b]);
            record(search);
            relax(search->fit, search->principals, -1);
            keep_if_better(search, current);
        }
}

static void try_single_changes(Search *search, Assignment *current) {
    Fit *fit = search->fit;
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        double costs[KIND_COUNT];
        fit_choices(fit, account, costs);
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            if (kind == fit->kinds[account] || costs[kind] - costs[fit->kinds[account]] > WORTH_TRYING)
                continue;
            double change = fit_change(fit, account, kind);
            search->least[account][kind] = fmin(search->least[account][kind], current->cost + change);
            if (change < -GAIN) {
                fit_move(fit, account, kind);
                current->cost += change;
            }
        }
    }
    *current = snapshot(search, record(search));
}

static void improve(Search *search, Assignment current) {
    restore(search, current.kinds);
    double before = INFINITY;
    for (int round = 0; current.cost < before - GAIN && round < MOST_ROUNDS; round++) {
        before = current.cost;
        choose_principals(search);
        try_exchanges(search, &current);
        try_principals(search, &current);
        try_single_changes(search, &current);
    }
}

double least_conceivable_cost(const Flows *flows, const Naming *namings) {
    double cost = 0;
    for (int k = 0; k < flows->by_size.count; k++) {
        double most = 0;
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            most = fmax(most, namings[flows->by_size.items[k]].for_kind[kind]);
        cost -= most;
    }
    return cost;
}

/* Whether nothing else is likely to come near the best so far: it has little against it, beside what names have for it.
 */
static bool fits_well(const Search *search) {
    static const double STRAY_NAMES = 0.1; /* the share of names' evidence that may point elsewhere */
    double least = least_conceivable_cost(search->fit->flows, search->fit->namings);
    return search->best.cost <= least * (1 - STRAY_NAMES) + GOOD_FIT;
}

static void propose(Search *search) {
    seed_from_names(search);
    grow(search);
    seed_from_pairs(search);
    grow(search);
    Ints factors = likely_factors(search);
    for (int f = 0; f < factors.count && (f < FEWEST_FACTORS_TRIED || !fits_well(search)); f++) {
        seed_from_factor(search, factors.items[f], KIND_ACTIVITY);
        grow(search);
        seed_from_factor(search, factors.items[f], KIND_SECTOR);
        grow(search);
    }
    const Kind *best_so_far = search->best.kinds;
    for (int steps = 0; steps < STEPS_IN_CIRCLE && !fits_well(search); steps++) {
        seed_from_turn(search, best_so_far, steps);
        grow(search);
    }
}

/* Starts that cost the same are taken to be the same. */
static void improve_best_starts(Search *search, double to_beat) {
    double last_cost = -INFINITY;
    int most = STARTS_IMPROVED + ACCOUNTS_IMPROVED / search->fit->flows->count;
    for (int improved = 0; improved < (fits_well(search) ? STARTS_IMPROVED : most); improved++) {
        Assignment next = {.cost = fmin(search->best.cost, to_beat) + WITHIN_REACH};
        for (int i = 0; i < search->starts.count; i++)
            if (search->starts.items[i].cost > last_cost + GAIN && search->starts.items[i].cost < next.cost)
                next = search->starts.items[i];
        if (!next.kinds)
            return;
        improve(search, next);
        last_cost = next.cost;
    }
}

Solution search_kinds(Arena *arena, const Sam *sam, const Flows *flows, const Naming *namings, double to_beat) {
    Search search = {.arena = arena, .fit = fit_new(arena, sam, flows, namings), .best = {.cost = INFINITY}};
    search.least = arena_allocate(arena, (size_t)flows->count, sizeof *search.least);
    for (int i = 0; i < flows->count; i++)
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            search.least[i][kind] = INFINITY;
    search.is_open = NEW(arena, bool, flows->count);
    for (int k = 0; k < flows->by_size.count; k++) {
        int account = flows->by_size.items[k];
        search.is_open[account] = sam_role(sam, account) == ROLE_NONE;
        if (search.is_open[account])
            PUSH(arena, search.open, account);
    }
    if (search.open.count) {
        propose(&search);
        improve_best_starts(&search, to_beat);
    } else {
        record(&search);
    }
    restore(&search, search.best.kinds);
    for (int i = 0; i < flows->count; i++)
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            search.least[i][kind] -= search.best.cost;
    return (Solution){.fit = search.fit, .cost = search.best.cost, .extra = search.least};
}
