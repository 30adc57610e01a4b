/* Walks the records from the poorest up, with a running sum of people. */
#include "survey/quantiles.h"

#include <math.h>

/* Running sums that differ by less than this share are equal. */
static const double ROUNDING = 1e-11;

static void aim_at_next(QuantileSearch *search) {
    search->next_stop = search->left ? search->quantiles->people * (1 - ROUNDING) : INFINITY;
}

QuantileSearch quantile_search(Quantile *quantiles, int count) {
    QuantileSearch search = {.quantiles = quantiles, .left = count};
    aim_at_next(&search);
    return search;
}

void quantile_search_settle(QuantileSearch *search, double next_welfare) {
    for (; search->left && search->people >= search->next_stop; aim_at_next(search)) {
        Quantile *quantile = search->quantiles++;
        bool is_between = search->people <= quantile->people * (1 + ROUNDING);
        quantile->welfare = is_between ? (search->last_welfare + next_welfare) / 2 : search->last_welfare;
        quantile->welfare_below = search->welfare_sum;
        search->left--;
    }
}

double *find_medians(Arena *arena, const WelfareDistribution *distribution, int count, const Grouping *grouping,
                     const double *people) {
    int groups = grouping->groups.count;
    QuantileSearch *searches = NEW(arena, QuantileSearch, groups);
    Quantile *quantiles = NEW(arena, Quantile, groups);
    for (int g = 0; g < groups; g++) {
        quantiles[g].people = people[g] / 2;
        searches[g] = quantile_search(&quantiles[g], 1);
    }
    for (int i = 0; i < count; i++) {
        RankedRecord ranked = distribution->ranked[i];
        quantile_search_add(&searches[grouping->of[ranked.record]], ranked.welfare,
                            distribution->people[ranked.record]);
    }
    double *medians = NEW(arena, double, groups);
    for (int g = 0; g < groups; g++) {
        quantile_search_settle(&searches[g], searches[g].last_welfare);
        medians[g] = quantiles[g].welfare;
    }
    return medians;
}

/* Records with equal welfare count as one, and one that spans several parts is shared among them. */
Incidence *incidence_curve(Arena *arena, const WelfareDistribution *distribution, const WelfareDistribution *reference,
                           int parts) {
    const RankedRecord *ranked = reference->ranked;
    double all_people = distribution->group_people[0][0];
    Incidence *curve = NEW(arena, Incidence, parts);
    double room = all_people / parts;
    Incidence part = {0};
    int finished = 0;
    double people = 0, gain = 0; /* of the records with this welfare */
    for (int i = 0; i < reference->count; i++) {
        double welfare = ranked[i].welfare, own_people = distribution->people[ranked[i].record];
        people += own_people;
        gain += own_people * (distribution->welfare[ranked[i].record] - welfare);
        if (i + 1 < reference->count && ranked[i + 1].welfare == welfare)
            continue;
        while (people > room && finished < parts - 1) {
            double taken = gain * (room / people);
            curve[finished++] = (Incidence){.before = part.before + room * welfare, .gain = part.gain + taken};
            part = (Incidence){0};
            gain -= taken;
            people -= room;
            room = all_people / parts;
        }
        part.before += people * welfare;
        part.gain += gain;
        room -= people;
        people = gain = 0;
    }
    curve[finished] = part;
    return curve;
}

double incidence_growth(const Incidence *parts, int count) {
    Incidence sum = {0};
    for (int part = 0; part < count; part++) {
        sum.before += parts[part].before;
        sum.gain += parts[part].gain;
    }
    return sum.before > 0 ? sum.gain / sum.before : NAN;
}
