/* Measures the goods' trade, and weighs the evidence that a tax or margin falls on it. */
#include "sam/roles/bases.h"

#include <math.h>

static const double HIGH_RATE = 1, IMPOSSIBLE_RATE = 3;
static const double AGAINST_HIGH_RATE = 1, AGAINST_BASELESS_PAYER = 4;
/* Payers are not independent draws, since taxes of all sorts fall on the manufactures that are traded. */
static const double TRUST_IN_PAYERS = 0.5, TRUST_IN_SPREAD = 0.3, MOST_FROM_SPREAD = 4;
static const double UNIFORM = 0.01, FOR_UNIFORM_RATE = 8;

static double with_world(const Fit *fit, int account, Direction direction) {
    return fit->profiles[account].share[direction][KIND_WORLD] * fit->flows->links[direction][account].size;
}

Bases bases_of(Arena *arena, const Fit *fit) {
    static const double NO_TRADE = 1e-12; /* of an account's flows: what rounding leaves in its profile */
    int count = fit->flows->count, goods = 0;
    Bases bases = {.imports = NEW(arena, double, count),
                   .exports = NEW(arena, double, count),
                   .home_sales = NEW(arena, double, count),
                   .total = NEW(arena, double, count)};
    for (int i = 0; i < count; i++) {
        if (!kind_is_production(fit->kinds[i]))
            continue;
        double total = flows_size(fit->flows, i);
        double imports = with_world(fit, i, PAYS), exports = with_world(fit, i, RECEIVES);
        bases.total[i] = total;
        bases.imports[i] = imports > NO_TRADE * total ? imports : 0;
        bases.exports[i] = exports > NO_TRADE * total ? exports : 0;
        bases.home_sales[i] = total - bases.exports[i];
        if (fit->kinds[i] == KIND_ACTIVITY)
            continue;
        goods++;
        bases.importing += bases.imports[i] > 0;
        bases.exporting += bases.exports[i] > 0;
    }
    bases.importing /= fmax(goods, 1);
    bases.exporting /= fmax(goods, 1);
    return bases;
}

double spread_of_rates(Links receipts, const double *base) {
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
static double evidence_from_rates(Links receipts, const double *base, const double *ordinary) {
    double spread = spread_of_rates(receipts, base), otherwise = spread_of_rates(receipts, ordinary);
    if (receipts.count > 2 && spread < UNIFORM && otherwise > 10 * UNIFORM)
        return FOR_UNIFORM_RATE;
    if (receipts.count > 2 && otherwise < UNIFORM && spread > 10 * UNIFORM)
        return -FOR_UNIFORM_RATE;
    double evidence = TRUST_IN_SPREAD * (receipts.count - 1) * log((otherwise + UNIFORM) / (spread + UNIFORM));
    return fmax(-MOST_FROM_SPREAD, fmin(evidence, MOST_FROM_SPREAD));
}

BaseFit fit_to_base(Links receipts, const double *base, double reach, const double *ordinary) {
    BaseFit result = {.evidence = evidence_from_rates(receipts, base, ordinary)};
    double whole_base = 0;
    for (int k = 0; k < receipts.count; k++) {
        Link link = receipts.items[k];
        whole_base += base[link.partner];
        if (fabs(link.value) > IMPOSSIBLE_RATE * base[link.partner]) {
            result.baseless += link.share;
            result.baseless_payers++;
            result.evidence -= AGAINST_BASELESS_PAYER;
        } else if (fabs(link.value) > HIGH_RATE * base[link.partner]) {
            result.evidence -= AGAINST_HIGH_RATE;
        } else if (reach > 0) {
            result.evidence -= TRUST_IN_PAYERS * log(reach);
        }
    }
    result.rate = whole_base > 0 ? receipts.size / whole_base : INFINITY;
    return result;
}
