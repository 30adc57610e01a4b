/* Measures the goods' trade, and how well a tax or margin follows it. */
#include "sam/roles/bases.h"

#include <math.h>

static const double IMPOSSIBLE_RATE = 2;
static const double UNIFORM = 0.01; /* the spread of the logarithm of rates that rounding leaves */
/* The logarithm of a likelihood ratio is divided by this and bent into (-1, 1). Payers are not independent draws, since
 * taxes of all sorts fall on the manufactures that are traded. */
static const double STRONG = 8;

/* What a good pays the world or gets from it, also through accounts that hold only imports or exports. */
static double trade_of(const Fit *fit, int good, Direction direction) {
    static const double NEARLY_ALL = 0.9;
    Kinds world = sorts_of(fit->knowledge, KIND_WORLD), parts = sorts_of(fit->knowledge, KIND_COMMODITY);
    Links links = fit->flows->links[direction][good];
    double trade = fit_share(fit, good, direction, world) * links.size;
    for (int k = 0; k < links.count && parts & KIND_BIT(fit->kinds[good]); k++) {
        int partner = links.items[k].partner;
        if (parts & KIND_BIT(fit->kinds[partner]) && fit_share(fit, partner, direction, world) > NEARLY_ALL)
            trade += fabs(links.items[k].value);
    }
    return trade;
}

Bases bases_of(Arena *arena, const Fit *fit) {
    static const double NO_TRADE = 1e-12; /* of an account's flows: what rounding leaves in its profile */
    int count = fit->flows->count, goods = 0;
    Bases bases = {0};
    for (Base base = 0; base < ON_FACTOR; base++)
        bases.amounts[base] = NEW(arena, double, count);
    for (int i = 0; i < count; i++) {
        if (!kind_is_production(fit->kinds[i]))
            continue;
        double total = flows_size(fit->flows, i);
        double imports = trade_of(fit, i, PAYS), exports = trade_of(fit, i, RECEIVES);
        bases.amounts[ON_IMPORTS][i] = imports > NO_TRADE * total ? imports : 0;
        bases.amounts[ON_EXPORTS][i] = exports > NO_TRADE * total ? exports : 0;
        bases.amounts[ON_SALES][i] = total - bases.amounts[ON_EXPORTS][i];
        goods += fit->kinds[i] != KIND_ACTIVITY;
        for (Base base = 0; base < ON_FACTOR; base++) {
            bases.reach[base] += fit->kinds[i] != KIND_ACTIVITY && bases.amounts[base][i] > 0;
            bases.totals[base] += bases.amounts[base][i];
        }
    }
    for (Base base = 0; base < ON_FACTOR; base++)
        bases.reach[base] /= fmax(goods, 1);
    return bases;
}

/* The standard deviation of the logarithm of the rate, over payers that have the base; 0 with fewer than two. */
static double spread_of_rates(Links receipts, const double *base) {
    double mean = 0, squares = 0;
    int count = 0;
    for (int k = 0; k < receipts.count; k++) {
        Link link = receipts.items[k];
        if (base[link.partner] <= 0)
            continue;
        double rate = log(fabs(link.value) / base[link.partner]), step = rate - mean;
        mean += step / ++count;
        squares += step * (rate - mean);
    }
    return count > 1 ? sqrt(squares / (count - 1)) : 0;
}

/* If rates are lognormal, the log of the likelihood ratio of two bases is (n - 1) ln(one spread / the other). */
BaseFit fit_to_base(Links receipts, const double *base, double reach, double total, const double *sales) {
    double spread = spread_of_rates(receipts, base), on_sales = spread_of_rates(receipts, sales), whole_base = 0;
    BaseFit result = {0};
    int with_base = 0;
    for (int k = 0; k < receipts.count; k++) {
        Link link = receipts.items[k];
        whole_base += base[link.partner];
        with_base += base[link.partner] > 0;
        result.lacking += fabs(link.value) > IMPOSSIBLE_RATE * base[link.partner] ? link.share : 0;
    }
    if (with_base > 1)
        result.evenness = tanh((with_base - 1) * log((on_sales + UNIFORM) / (spread + UNIFORM)) / STRONG);
    if (result.lacking == 0 && reach > 0)
        result.picking = tanh(-receipts.count * log(reach) / STRONG);
    result.is_uniform = with_base > 2 && spread < UNIFORM && (base == sales || on_sales > 5 * UNIFORM);
    result.rate = whole_base > 0 ? fmin(1, receipts.size / whole_base) : 0;
    result.covering = total > 0 ? fmin(1, whole_base / total) : 0;
    return result;
}
