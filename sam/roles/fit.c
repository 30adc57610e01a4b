/* Costs an assignment by its unusual payments, broken habits, numbers of each kind and names, and keeps the sums up to
 * date as accounts change kind. */
#include "sam/roles/fit.h"

#include <math.h>

/* An unusual payment is mostly a convention of the whole SAM, such as exports booked to activities, so part of its cost
 * is paid once: links of one type and total weight w cost once * w / (w + HALF_WAY) + each * w. */
static const struct {
    double once, each;
} payment_costs[] = {[NEVER] = {.once = 5, .each = 5},
                     [RARELY] = {.once = 2.5, .each = 1.5},
                     [SOMETIMES] = {.once = 1, .each = 0.05},
                     [USUALLY] = {.once = 0, .each = 0}};
static const double HALF_WAY = 0.3;

/* Square roots, since even a small payment shows that two accounts deal with each other. */
static double link_weight(Link link) {
    return (sqrtf(link.share) + sqrtf(link.partners_share)) / 2;
}

static double block_cost(Frequency frequency, double weight) {
    return payment_costs[frequency].once * weight / (weight + HALF_WAY) + payment_costs[frequency].each * weight;
}

/* Adds an account to the blocks and counts of its kind, or with a sign of -1 takes it out. */
static void enter(Fit *fit, int account, int sign) {
    Kind kind = fit->kinds[account];
    const Profile *profile = &fit->profiles[account];
    for (Kind other = 0; other <= KIND_COUNT; other++) {
        fit->blocks[kind][other] += sign * profile->weight[RECEIVES][other];
        fit->blocks[other][kind] += sign * profile->weight[PAYS][other];
    }
    if (flows_size(fit->flows, account) > 0)
        fit->counts[kind] += sign;
}

static Kinds declared_kinds(Kind given, const Naming *naming) {
    if (given != KIND_UNKNOWN)
        return 1U << given;
    Kinds kinds = 0;
    for (Kind kind = 0; naming && kind < KIND_COUNT; kind++)
        if (naming->for_kind[kind] >= CLEAR_NAME &&
            (kind == KIND_SAVINGS || naming->for_kind[kind] > naming->for_kind[KIND_SAVINGS]))
            kinds |= 1U << kind;
    return kinds;
}

static Kinds unnamed_kinds(const Fit *fit) {
    enum { SEVERAL = 3 };
    Kinds declared = 0, suggested = 0;
    int told = 0;
    for (int i = 0; fit->namings && i < fit->flows->count; i++) {
        declared |= fit->declared[i];
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            suggested |= fit->namings[i].for_kind[kind] > 0 ? 1U << kind : 0;
    }
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        told += kind_facts[kind].cost_of_none > 0 && declared >> kind & 1;
    return told >= SEVERAL ? ~(declared | suggested) & (1U << KIND_GOVERNMENT | 1U << KIND_WORLD) : 0;
}

Fit *fit_new(Arena *arena, const Sam *sam, const Flows *flows, const Naming *namings) {
    Fit *fit = NEW(arena, Fit, 1);
    *fit = (Fit){.flows = flows,
                 .namings = namings,
                 .kinds = NEW(arena, Kind, flows->count),
                 .declared = NEW(arena, Kinds, flows->count),
                 .profiles = NEW(arena, Profile, flows->count),
                 .last_visits = NEW(arena, int, flows->count)};
    for (Kind receiver = 0; receiver < KIND_COUNT; receiver++)
        for (Kind payer = 0; payer < KIND_COUNT; payer++)
            fit->frequencies[receiver][payer] = payment_frequency(receiver, payer);
    for (int i = 0; i < flows->count; i++) {
        fit->kinds[i] = kind_of_role(sam_role(sam, i));
        fit->declared[i] = declared_kinds(fit->kinds[i], namings ? &namings[i] : NULL);
    }
    fit->unnamed = unnamed_kinds(fit);
    for (int i = 0; i < flows->count; i++) {
        Profile *profile = &fit->profiles[i];
        for (Direction direction = 0; direction < DIRECTIONS; direction++) {
            Links links = flows->links[direction][i];
            for (int k = 0; k < links.count; k++) {
                profile->share[direction][fit->kinds[links.items[k].partner]] += links.items[k].share;
                profile->weight[direction][fit->kinds[links.items[k].partner]] += link_weight(links.items[k]);
            }
        }
        for (Kind payer = 0; payer <= KIND_COUNT; payer++)
            fit->blocks[fit->kinds[i]][payer] += profile->weight[RECEIVES][payer];
        fit->counts[fit->kinds[i]] += flows_size(flows, i) > 0;
    }
    return fit;
}

void fit_move(Fit *fit, int account, Kind kind) {
    Kind old = fit->kinds[account];
    if (kind == old)
        return;
    enter(fit, account, -1);
    fit->kinds[account] = kind;
    enter(fit, account, 1);
    for (Direction direction = 0; direction < DIRECTIONS; direction++) {
        Links links = fit->flows->links[direction][account];
        Direction opposite = direction == RECEIVES ? PAYS : RECEIVES;
        for (int k = 0; k < links.count; k++) {
            Link link = links.items[k];
            Profile *partner = &fit->profiles[link.partner];
            double weight = link_weight(link);
            partner->share[opposite][old] -= link.partners_share;
            partner->share[opposite][kind] += link.partners_share;
            partner->weight[opposite][old] -= weight;
            partner->weight[opposite][kind] += weight;
        }
    }
}

/* Partners of unknown kind get the benefit of the doubt, and so does an empty row or column. So do partners of the
 * account's own kind, if it is declared to have a kind that comes in stages: they may keep the habit for it. */
double fit_habit_cost(const Fit *fit, int account, Kind kind) {
    double cost = 0;
    Kinds stages = kind_facts[kind].comes_in_stages ? fit->declared[account] & 1U << kind : 0;
    for (const Habit *habit = kind_facts[kind].habits; habit->cost > 0; habit++) {
        if (!fit->flows->links[habit->direction][account].count)
            continue;
        const double *shares = fit->profiles[account].share[habit->direction];
        double share = habit->limit == AT_LEAST ? shares[KIND_UNKNOWN] : 0;
        Kinds partners = habit->limit == AT_LEAST ? habit->partners | stages : habit->partners & ~stages;
        for (Kinds rest = partners; rest; rest &= rest - 1)
            share += shares[__builtin_ctz(rest)];
        if (habit->limit == AT_LEAST && share < habit->share)
            cost += habit->cost * (habit->share - share) / habit->share;
        if (habit->limit == AT_MOST && share > habit->share)
            cost += habit->cost * (share - habit->share) / (1 - habit->share);
    }
    return cost;
}

static double own_cost(const Fit *fit, int account, Kind kind) {
    if (kind == KIND_UNKNOWN)
        return 0;
    return fit_habit_cost(fit, account, kind) - (fit->namings ? fit->namings[account].for_kind[kind] : 0);
}

static double count_cost(const Fit *fit, Kind kind, int count) {
    const KindFacts *facts = &kind_facts[kind];
    if (count == 0)
        return fit->incomplete || fit->unnamed >> kind & 1 ? 0 : facts->cost_of_none;
    return facts->cost_of_first + (count - 1) * facts->cost_of_another;
}

static double shared_cost(const Fit *fit) {
    double cost = 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        cost += count_cost(fit, kind, fit->counts[kind]);
        for (Kind payer = 0; payer < KIND_COUNT; payer++)
            cost += block_cost(fit->frequencies[kind][payer], fit->blocks[kind][payer]);
    }
    return cost;
}

double fit_cost(const Fit *fit) {
    double cost = shared_cost(fit);
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        int account = fit->flows->by_size.items[k];
        cost += own_cost(fit, account, fit->kinds[account]);
    }
    return cost;
}

static double added_cost(const Fit *fit, Kind receiver, Kind payer, double weight) {
    Frequency frequency = fit->frequencies[receiver][payer];
    double before = fit->blocks[receiver][payer];
    return frequency == USUALLY ? 0 : block_cost(frequency, before + weight) - block_cost(frequency, before);
}

void fit_choices(Fit *fit, int account, double costs[KIND_COUNT]) {
    static const double NO_WEIGHT = 1e-9; /* what rounding leaves when partners have moved away */
    const Profile *profile = &fit->profiles[account];
    enter(fit, account, -1);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        costs[kind] = own_cost(fit, account, kind) + count_cost(fit, kind, fit->counts[kind] + 1) -
                      count_cost(fit, kind, fit->counts[kind]);
    for (Kind other = 0; other < KIND_COUNT; other++) {
        double received = profile->weight[RECEIVES][other], paid = profile->weight[PAYS][other];
        for (Kind kind = 0; received > NO_WEIGHT && kind < KIND_COUNT; kind++)
            costs[kind] += added_cost(fit, kind, other, received);
        for (Kind kind = 0; paid > NO_WEIGHT && kind < KIND_COUNT; kind++)
            costs[kind] += added_cost(fit, other, kind, paid);
    }
    enter(fit, account, 1);
}

/* All of the cost that depends on one account's kind. */
static double cost_around(Fit *fit, int account) {
    double cost = shared_cost(fit) + own_cost(fit, account, fit->kinds[account]);
    fit->visit++;
    for (Direction direction = 0; direction < DIRECTIONS; direction++) {
        Links links = fit->flows->links[direction][account];
        for (int k = 0; k < links.count; k++) {
            int partner = links.items[k].partner;
            if (fit->last_visits[partner] != fit->visit)
                cost += own_cost(fit, partner, fit->kinds[partner]);
            fit->last_visits[partner] = fit->visit;
        }
    }
    return cost;
}

double fit_change(Fit *fit, int account, Kind kind) {
    Kind old = fit->kinds[account];
    double before = cost_around(fit, account);
    fit_move(fit, account, kind);
    double after = cost_around(fit, account);
    fit_move(fit, account, old);
    return after - before;
}

double fit_odd_share(const Fit *fit, int account, Kind kind, Frequency at_most) {
    const Profile *profile = &fit->profiles[account];
    double received = 0, paid = 0;
    for (Kind other = 0; other < KIND_COUNT; other++) {
        received += fit->frequencies[kind][other] <= at_most ? profile->share[RECEIVES][other] : 0;
        paid += fit->frequencies[other][kind] <= at_most ? profile->share[PAYS][other] : 0;
    }
    return fmax(received, paid);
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
