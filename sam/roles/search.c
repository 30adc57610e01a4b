/* Improves the best starts by changing one account or block, and letting the rest follow. */
#include "sam/roles/search.h"

#include <math.h>
#include <string.h>

#include "sam/roles/starts.h"

enum {
    STARTS_IMPROVED = 3,     /* the best of the starts */
    ACCOUNTS_IMPROVED = 150, /* the budget for more of them, while the fit is poor */
    MOST_BLOCKS = 24,
    MOST_PRINCIPALS = 32 /* accounts that follow a change */
};

static const double WITHIN_REACH = 12;    /* the most that improving a reading is likely to gain */
static const double WORTH_TRYING = 4;     /* the most that a change may cost at first sight */
static const double WORTH_FOLLOWING = 12; /* the same, where others may follow it */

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

/* Keeps the present reading if it is better than the current one, and else goes back to that. */
static void keep_if_better(Search *search, CostedReading *current) {
    Fit *fit = search->fit;
    if (!memcmp(fit->kinds, current->kinds, (size_t)fit->flows->count * sizeof *fit->kinds))
        return;
    double cost = search_record(search);
    if (cost < current->cost - GAIN)
        *current = search_snapshot(search, cost);
    else
        search_restore(search, current->kinds);
}

static void try_principals(Search *search, CostedReading *current) {
    Fit *fit = search->fit;
    for (int k = 0; k < search->principals.count; k++) {
        int account = search->principals.items[k];
        double costs[KIND_COUNT];
        fit_choices(fit, account, WORTH_FOLLOWING, costs);
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            if (kind == fit->kinds[account] || costs[kind] - costs[fit->kinds[account]] > WORTH_FOLLOWING)
                continue;
            fit_move(fit, account, kind);
            relax_kinds(fit, search->principals, account);
            keep_if_better(search, current);
        }
    }
}

/* Those of a block's open members that have its first one's kind. */
static Ints like_members(const Search *search, Ints block) {
    Ints members = {0};
    const Fit *fit = search->fit;
    for (int k = 0; k < block.count; k++) {
        int account = block.items[k];
        if (fit->allowed[account] == ~0U && fit->kinds[account] != KIND_UNKNOWN &&
            (!members.count || fit->kinds[account] == fit->kinds[members.items[0]]))
            PUSH(search->arena, members, account);
    }
    return members;
}

/* Accounts of one block may fit another kind only all together, as trading partners do. */
static void try_block(Search *search, CostedReading *current, Ints members) {
    Fit *fit = search->fit;
    Kind own = fit->kinds[members.items[0]];
    double costs[KIND_COUNT];
    fit_choices(fit, members.items[0], WORTH_FOLLOWING, costs);
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        if (kind == own || costs[kind] - costs[own] > WORTH_FOLLOWING)
            continue;
        for (int k = 0; k < members.count; k++)
            fit_move(fit, members.items[k], kind);
        for (int k = 0; k < search->principals.count; k++)
            if (fit->blocks->block_of[search->principals.items[k]] != fit->blocks->block_of[members.items[0]])
                follow_partners(fit, search->principals.items[k]);
        keep_if_better(search, current);
    }
}

static void try_blocks(Search *search, CostedReading *current) {
    for (int i = 0, tried = 0; i < search->fit->flows->count && tried < MOST_BLOCKS; i++) {
        Ints members = like_members(search, search->fit->blocks->members[i]);
        if (members.count < 2)
            continue;
        try_block(search, current, members);
        tried++;
    }
}

static void try_single_changes(Search *search, CostedReading *current) {
    Fit *fit = search->fit;
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        double costs[KIND_COUNT];
        fit_choices(fit, account, WORTH_TRYING, costs);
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
    *current = search_snapshot(search, search_record(search));
}

static void improve(Search *search, CostedReading current) {
    search_restore(search, current.kinds);
    double before = INFINITY;
    for (int round = 0; current.cost < before - GAIN && round < MOST_ROUNDS; round++) {
        before = current.cost;
        relax_kinds(search->fit, search->sorted, -1);
        keep_if_better(search, &current);
        choose_principals(search);
        try_principals(search, &current);
        try_blocks(search, &current);
        try_single_changes(search, &current);
    }
}

/* Starts that cost the same are taken to be the same. */
static void improve_best_starts(Search *search, double to_beat) {
    double last_cost = -INFINITY;
    int most = STARTS_IMPROVED + ACCOUNTS_IMPROVED / search->fit->flows->count;
    for (int improved = 0; improved < (search_fits_well(search) ? STARTS_IMPROVED : most); improved++) {
        CostedReading next = {.cost = fmin(search->best.cost, to_beat) + WITHIN_REACH};
        for (int i = 0; i < search->starts.count; i++)
            if (search->starts.items[i].cost > last_cost + GAIN && search->starts.items[i].cost < next.cost)
                next = search->starts.items[i];
        if (!next.kinds)
            return;
        improve(search, next);
        last_cost = next.cost;
    }
}

/* A kind that the search never tried for an account costs about what it does with the others unchanged. */
static void count_from_best(Search *search) {
    for (int k = 0; k < search->open.count; k++) {
        int account = search->open.items[k];
        double costs[KIND_COUNT], *least = search->least[account];
        fit_choices(search->fit, account, INFINITY, costs);
        for (Kind kind = 0; kind < KIND_COUNT; kind++) {
            double alone = costs[kind] - costs[search->fit->kinds[account]];
            least[kind] -= search->best.cost;
            if (alone > WORTH_TRYING)
                least[kind] = fmin(least[kind], alone);
        }
    }
}

Solution search_kinds(Arena *arena, const Evidence *evidence, double to_beat) {
    const Flows *flows = &evidence->flows;
    Search search = {.arena = arena, .fit = fit_new(arena, evidence), .best = {.cost = INFINITY}};
    search.least = arena_allocate(arena, (size_t)flows->count, sizeof *search.least);
    for (int i = 0; i < flows->count; i++)
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            search.least[i][kind] = INFINITY;
    for (int k = 0; k < flows->by_size.count; k++) {
        int account = flows->by_size.items[k];
        if (sam_role(evidence->sam, account) == ROLE_NONE)
            PUSH(arena, search.open, account);
        else if (search.fit->allowed[account] != KIND_BIT(search.fit->kinds[account]))
            PUSH(arena, search.sorted, account);
    }
    relax_kinds(search.fit, search.sorted, -1);
    if (search.open.count) {
        propose_starts(&search);
        improve_best_starts(&search, to_beat);
    } else {
        search_record(&search);
    }
    search_restore(&search, search.best.kinds);
    count_from_best(&search);
    return (Solution){.fit = search.fit, .cost = search.best.cost, .extra = search.least};
}
