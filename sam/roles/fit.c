/* Costs a reading by its unusual payments, broken habits, numbers of each kind, names and parted blocks, and keeps the
 * sums up to date as accounts change kind. The cost is linear in the weights. */
#include "sam/roles/fit.h"

#include <math.h>

/* Links of one unusual type and total weight w cost once * w / (w + HALF_WAY) + each * w. */
static const double HALF_WAY = 0.3;
static const double NO_WEIGHT = 1e-9; /* what rounding leaves when partners have moved away */

Evidence evidence_of(Arena *arena, const Sam *sam) {
    Evidence evidence = {.sam = sam, .knowledge = knowledge_read(arena), .flows = flows_of(arena, sam)};
    evidence.namings = namings_of(arena, evidence.knowledge, sam);
    evidence.blocks = blocks_of(arena, evidence.knowledge, sam, &evidence.flows, evidence.namings);
    return evidence;
}

/* Square roots, since even a small payment shows that two accounts deal with each other. */
static double link_weight(Link link) {
    return (sqrtf(link.share) + sqrtf(link.partners_share)) / 2;
}

static double links_cost(const Fit *fit, Kind receiver, Kind payer, double weight, double *ledger) {
    const Knowledge *knowledge = fit->knowledge;
    Frequency frequency = knowledge->kinds[receiver].paid_by[payer];
    if (frequency == USUALLY || weight < NO_WEIGHT)
        return 0;
    return weighed(knowledge->weights, knowledge->once[frequency], weight / (weight + HALF_WAY), ledger) +
           weighed(knowledge->weights, knowledge->each[frequency], weight, ledger);
}

/* Adds an account to the links and counts of its kind, or with a sign of -1 takes it out. */
static void enter(Fit *fit, int account, int sign) {
    Kind kind = fit->kinds[account];
    const Profile *profile = &fit->profiles[account];
    for (Kind other = 0; other <= KIND_COUNT; other++) {
        fit->links[kind][other] += sign * profile->weight[RECEIVES][other];
        fit->links[other][kind] += sign * profile->weight[PAYS][other];
    }
    if (flows_size(fit->flows, account) > 0)
        fit->counts[kind] += sign;
}

static Kinds declared_kinds(Kind given, const Naming *naming) {
    if (given != KIND_UNKNOWN)
        return KIND_BIT(given);
    Kinds kinds = 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (naming->signs[kind] >= SIGN_CLEAR &&
            (kind == KIND_SAVINGS || naming->signs[kind] > naming->signs[KIND_SAVINGS]))
            kinds |= KIND_BIT(kind);
    return kinds;
}

static Kinds unnamed_kinds(const Fit *fit) {
    enum { SEVERAL = 3 };
    Kinds declared = 0, suggested = 0;
    int told = 0;
    for (int i = 0; i < fit->flows->count; i++) {
        declared |= fit->declared[i];
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            suggested |= fit->namings[i].signs[kind] ? KIND_BIT(kind) : 0;
    }
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        told += fit->knowledge->kinds[kind].none && declared & KIND_BIT(kind);
    return told >= SEVERAL ? ~(declared | suggested) & (KIND_BIT(KIND_GOVERNMENT) | KIND_BIT(KIND_WORLD)) : 0;
}

/* From 0, if one partner has most of the links, to 1 if none has more than a few. */
static double lack_of_main_partner(Links links) {
    static const double MOST = 0.8, FEW = 0.3;
    return links.count ? fmax(0, fmin(1, (MOST - main_link(links).share) / (MOST - FEW))) : 0;
}

static void measure_traits(const Fit *fit, int account, double traits[TRAIT_COUNT]) {
    traits[NEGATIVE_RECEIPTS] = negative_share(fit->flows->links[RECEIVES][account]);
    traits[NO_MAIN_PAYER] = lack_of_main_partner(fit->flows->links[RECEIVES][account]);
    traits[NO_MAIN_PAYEE] = lack_of_main_partner(fit->flows->links[PAYS][account]);
}

static double traits_cost(const Fit *fit, const double traits[TRAIT_COUNT], Kind kind, double *ledger) {
    double cost = 0;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        cost += weighed(fit->knowledge->weights, fit->knowledge->kinds[kind].traits[trait], traits[trait], ledger);
    return cost;
}

static void start_account(Fit *fit, int account) {
    Profile *profile = &fit->profiles[account];
    for (Direction direction = 0; direction < DIRECTIONS; direction++) {
        Links links = fit->flows->links[direction][account];
        for (int k = 0; k < links.count; k++) {
            profile->share[direction][fit->kinds[links.items[k].partner]] += links.items[k].share;
            profile->weight[direction][fit->kinds[links.items[k].partner]] += link_weight(links.items[k]);
        }
    }
    for (Kind payer = 0; payer <= KIND_COUNT; payer++)
        fit->links[fit->kinds[account]][payer] += profile->weight[RECEIVES][payer];
    fit->counts[fit->kinds[account]] += flows_size(fit->flows, account) > 0;
    double traits[TRAIT_COUNT];
    measure_traits(fit, account, traits);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        fit->fixed_costs[account][kind] = traits_cost(fit, traits, kind, NULL) - fit->namings[account].for_kind[kind];
}

Fit *fit_new(Arena *arena, const Evidence *evidence) {
    int count = evidence->flows.count;
    Fit *fit = NEW(arena, Fit, 1);
    *fit = (Fit){.knowledge = evidence->knowledge,
                 .flows = &evidence->flows,
                 .namings = evidence->namings,
                 .blocks = &evidence->blocks,
                 .kinds = NEW(arena, Kind, count),
                 .allowed = NEW(arena, Kinds, count),
                 .declared = NEW(arena, Kinds, count),
                 .profiles = NEW(arena, Profile, count),
                 .fixed_costs = arena_allocate(arena, (size_t)count, sizeof *fit->fixed_costs),
                 .last_visits = NEW(arena, int, count)};
    for (int i = 0; i < count; i++) {
        Role role = sam_role(evidence->sam, i);
        fit->kinds[i] = kind_of_role(role);
        fit->allowed[i] = role == ROLE_NONE ? ~0U : sorts_of(fit->knowledge, fit->kinds[i]);
        fit->declared[i] = declared_kinds(fit->kinds[i], &fit->namings[i]);
    }
    fit->unnamed = unnamed_kinds(fit);
    for (int i = 0; i < count; i++)
        start_account(fit, i);
    return fit;
}

void fit_move(Fit *fit, int account, Kind kind) {
    Kind old = fit->kinds[account];
    if (kind == old || !(fit->allowed[account] & KIND_BIT(kind)))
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

double fit_share(const Fit *fit, int account, Direction direction, Kinds partners) {
    double share = 0;
    for (Kinds rest = partners; rest; rest &= rest - 1)
        share += fit->profiles[account].share[direction][__builtin_ctz(rest)];
    return share;
}

/* Partners of unknown kind get the benefit of the doubt, and so does an empty row or column. So do partners of the
 * account's own kind, if it is declared to have a kind that comes in stages: they may keep the habit for it. */
double fit_habit_cost(const Fit *fit, int account, Kind kind, double *ledger) {
    const KindFacts *facts = &fit->knowledge->kinds[kind];
    Kinds stages = facts->comes_in_stages ? fit->declared[account] & KIND_BIT(kind) : 0;
    double cost = 0;
    for (int k = 0; k < facts->habits.count; k++) {
        const Habit *habit = &facts->habits.items[k];
        if (!fit->flows->links[habit->direction][account].count)
            continue;
        Kinds partners =
            habit->is_floor ? habit->partners | stages | KIND_BIT(KIND_UNKNOWN) : habit->partners & ~stages;
        double excess = fit_share(fit, account, habit->direction, partners) - habit->share;
        if (habit->is_floor ? excess < 0 : excess > 0)
            cost += weighed(fit->knowledge->weights, habit->weight,
                            excess / (habit->is_floor ? -habit->share : 1 - habit->share), ledger);
    }
    return cost;
}

static double own_cost(const Fit *fit, int account, Kind kind) {
    return kind == KIND_UNKNOWN ? 0 : fit_habit_cost(fit, account, kind, NULL) + fit->fixed_costs[account][kind];
}

/* Two sorts of one kind are not parted. */
static double ties_cost(const Fit *fit, int account, Kind kind, double part, double *ledger) {
    const KindFacts *facts = fit->knowledge->kinds;
    Ties ties = fit->blocks->ties[account];
    double cost = 0;
    for (int k = 0; k < ties.count && kind != KIND_UNKNOWN; k++) {
        Kind other = fit->kinds[ties.items[k].partner];
        if (other != KIND_UNKNOWN && facts[other].parent != facts[kind].parent)
            cost += weighed(fit->knowledge->weights, ties.items[k].weight, part * ties.items[k].amount, ledger);
    }
    return cost;
}

static double count_cost(const Fit *fit, Kind kind, int count, double *ledger) {
    const RuleWeights *weights = fit->knowledge->weights;
    const KindFacts *facts = &fit->knowledge->kinds[kind];
    if (count == 0)
        return fit->incomplete || fit->unnamed & KIND_BIT(kind) ? 0 : weighed(weights, facts->none, 1, ledger);
    return weighed(weights, facts->first, 1, ledger) + weighed(weights, facts->another, count - 1, ledger);
}

static double shared_cost(const Fit *fit, double *ledger) {
    double cost = 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        cost += count_cost(fit, kind, fit->counts[kind], ledger);
        for (Kind payer = 0; payer < KIND_COUNT && fit->counts[kind]; payer++)
            cost += links_cost(fit, kind, payer, fit->links[kind][payer], ledger);
    }
    return cost;
}

/* Enters in the ledger what own_cost() takes ready made. */
static void enter_own_cost(const Fit *fit, int account, double *ledger) {
    double traits[TRAIT_COUNT];
    measure_traits(fit, account, traits);
    traits_cost(fit, traits, fit->kinds[account], ledger);
    fit_habit_cost(fit, account, fit->kinds[account], ledger);
    naming_evidence(fit->knowledge, &fit->namings[account], fit->kinds[account], ledger);
}

double fit_cost(const Fit *fit, double *ledger) {
    double cost = shared_cost(fit, ledger);
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        int account = fit->flows->by_size.items[k];
        Kind kind = fit->kinds[account];
        cost += own_cost(fit, account, kind) + ties_cost(fit, account, kind, 0.5, ledger); /* a tie has two ends */
        if (ledger && kind != KIND_UNKNOWN)
            enter_own_cost(fit, account, ledger);
    }
    return cost;
}

double fit_cost_of_payments(const Fit *fit) {
    double cost = shared_cost(fit, NULL);
    for (int i = 0; i < fit->flows->count; i++)
        cost += fit->kinds[i] == KIND_UNKNOWN ? 0 : fit_habit_cost(fit, i, fit->kinds[i], NULL);
    return cost;
}

/* The rise in cost from more links of one type. */
static double added_cost(const Fit *fit, Kind receiver, Kind payer, double weight) {
    const Knowledge *knowledge = fit->knowledge;
    Frequency frequency = knowledge->kinds[receiver].paid_by[payer];
    if (frequency == USUALLY || weight < NO_WEIGHT)
        return 0;
    const double *values = knowledge->weights->values.items;
    double before = fit->links[receiver][payer] + HALF_WAY;
    return weight * (values[knowledge->once[frequency]] * HALF_WAY / (before * (before + weight)) +
                     values[knowledge->each[frequency]]);
}

/* For an account that has been taken out of the sums. It stops adding once the cost is above the limit. */
static double cost_as(const Fit *fit, int account, Kind kind, Kinds partners, double limit) {
    const Profile *profile = &fit->profiles[account];
    if (!(fit->allowed[account] & KIND_BIT(kind)))
        return INFINITY;
    int count = fit->counts[kind];
    double cost =
        fit->fixed_costs[account][kind] + count_cost(fit, kind, count + 1, NULL) - count_cost(fit, kind, count, NULL);
    for (Kinds rest = partners; rest && cost <= limit; rest &= rest - 1) {
        Kind other = (Kind)__builtin_ctz(rest);
        cost += added_cost(fit, kind, other, profile->weight[RECEIVES][other]) +
                added_cost(fit, other, kind, profile->weight[PAYS][other]);
    }
    return cost > limit ? cost
                        : cost + fit_habit_cost(fit, account, kind, NULL) + ties_cost(fit, account, kind, 1, NULL);
}

void fit_choices(Fit *fit, int account, double within, double costs[KIND_COUNT]) {
    const Profile *profile = &fit->profiles[account];
    Kind own = fit->kinds[account];
    Kinds partners = 0;
    for (Kind other = 0; other < KIND_COUNT; other++)
        partners |= profile->weight[RECEIVES][other] + profile->weight[PAYS][other] > NO_WEIGHT ? KIND_BIT(other) : 0;
    enter(fit, account, -1);
    double base = own == KIND_UNKNOWN ? INFINITY : cost_as(fit, account, own, partners, INFINITY);
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        costs[kind] = kind == own ? base : cost_as(fit, account, kind, partners, base + within);
        base = own == KIND_UNKNOWN ? fmin(base, costs[kind]) : base;
    }
    enter(fit, account, 1);
}

/* All of the cost that depends on one account's kind. */
static double cost_around(Fit *fit, int account) {
    Kind kind = fit->kinds[account];
    double cost = shared_cost(fit, NULL) + own_cost(fit, account, kind) + ties_cost(fit, account, kind, 1, NULL);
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
    const KindFacts *facts = fit->knowledge->kinds;
    const Profile *profile = &fit->profiles[account];
    double received = 0, paid = 0;
    for (Kind other = 0; other < KIND_COUNT; other++) {
        received += facts[kind].paid_by[other] <= at_most ? profile->share[RECEIVES][other] : 0;
        paid += facts[other].paid_by[kind] <= at_most ? profile->share[PAYS][other] : 0;
    }
    return fmax(received, paid);
}

double least_conceivable_cost(const Fit *fit) {
    double cost = 0;
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        double most = 0;
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            most = fmax(most, fit->namings[fit->flows->by_size.items[k]].for_kind[kind]);
        cost -= most;
    }
    return cost;
}
