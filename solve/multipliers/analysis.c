/* Each table needs one solve for each injection, or one transposed solve for each indicator. */
#include "solve/multipliers/analysis.h"

#include <math.h>

#include "solve/multipliers/matrices.h"

typedef VECTOR(double *) Vectors;

Analysis *analysis_new(Multipliers *multipliers) {
    static const char *const names[FIRST_SATELLITE] = {"output", "income", "gdp"};
    Arena *arena = multipliers->arena;
    Analysis *analysis = NEW(arena, Analysis, 1);
    analysis->multipliers = multipliers;
    for (int k = 0; k < FIRST_SATELLITE; k++)
        PUSH(arena, analysis->indicators, (Indicator){names[k], NEW(arena, double, multipliers->size)});
    Indicator *indicators = analysis->indicators.items;
    for (int i = 0; i < multipliers->size; i++) {
        Role role = sam_role(multipliers->sam, i);
        indicators[INDICATOR_OUTPUT].weights[i] = multipliers->spends[i] && makes_output(multipliers, i);
        indicators[INDICATOR_INCOME].weights[i] = multipliers->spends[i] && role == ROLE_HOUSEHOLD;
        indicators[INDICATOR_GDP].weights[i] = multipliers->spends[i] && role_is_factor(role);
    }
    return analysis;
}

void analysis_add_satellite(Analysis *analysis, const char *name, const double *amounts) {
    enum { MOST_NAMED = 6 };
    const Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    for (int k = 0; k < analysis->indicators.count; k++)
        if (text_equal(analysis->indicators.items[k].name, name))
            fail(STATUS_BAD_INPUT,
                 CODE("name-taken") "two columns of results would be named %s" ADVICE "; rename that quantity", name);
    Indicator satellite = {name, NEW(arena, double, multipliers->size)};
    Texts unmoved = {0};
    for (int i = 0; i < multipliers->size; i++)
        if (multipliers->spends[i])
            satellite.weights[i] = amounts[i] / multipliers->totals[i].payments;
        else if (amounts[i] != 0)
            PUSH(arena, unmoved, sam_name(multipliers->sam, i));
    if (unmoved.count)
        warning(CODE("exogenous-account") "%s of %s does not change, as an exogenous account does not spend more", name,
                text_list(arena, unmoved.items, unmoved.count, MOST_NAMED));
    PUSH(arena, analysis->indicators, satellite);
}

/* A household's own emissions go with its spending, which is held unless incomes are spent again. */
static const double *weights_within(const Analysis *analysis, int indicator, Reach reach) {
    const Multipliers *multipliers = analysis->multipliers;
    double *weights = COPY(multipliers->arena, analysis->indicators.items[indicator].weights, multipliers->size);
    for (int i = 0; indicator >= FIRST_SATELLITE && reach != REACH_INDUCED && i < multipliers->size; i++)
        if (circuit_of(multipliers, i) == CIRCUIT_INSTITUTIONS)
            weights[i] = 0;
    return weights;
}

static double total_within(const Analysis *analysis, int indicator, Reach reach, const double *effect) {
    const double *weights = weights_within(analysis, indicator, reach);
    double total = 0;
    for (int i = 0; i < analysis->multipliers->size; i++)
        total += weights[i] * effect[i];
    return total;
}

double indicator_total(const Analysis *analysis, int indicator, const double *effect) {
    return total_within(analysis, indicator, analysis->multipliers->reach, effect);
}

/* The sums are Rasmussen's indices. */
Figures summary_table(const Analysis *analysis) {
    Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Ints accounts = multipliers->endogenous;
    double *ones = NEW(arena, double, multipliers->size), mean = 0;
    for (int k = 0; k < accounts.count; k++)
        ones[accounts.items[k]] = 1;
    double *backward = multipliers_of(multipliers, multipliers->reach, ones),
           *forward = effects_of(multipliers, multipliers->reach, ones);
    for (int k = 0; k < accounts.count; k++)
        mean += backward[accounts.items[k]] / accounts.count;
    for (int i = 0; i < multipliers->size; i++) {
        backward[i] /= mean;
        forward[i] /= mean;
    }
    Texts names = {0};
    Vectors columns = {0};
    for (int k = 0; k < analysis->indicators.count; k++) {
        PUSH(arena, names, analysis->indicators.items[k].name);
        PUSH(arena, columns,
             multipliers_of(multipliers, multipliers->reach, weights_within(analysis, k, multipliers->reach)));
        if (k + 1 == FIRST_SATELLITE) {
            PUSH(arena, names, "backward");
            PUSH(arena, columns, backward);
            PUSH(arena, names, "forward");
            PUSH(arena, columns, forward);
        }
    }
    return figures_by_account(multipliers, accounts, names, columns.items);
}

static Figures effects_of_injection(const Analysis *analysis, const double *injection) {
    Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Response response = respond(multipliers, multipliers->reach, injection, &analysis->fixed);
    Texts names = text_split(arena, analysis->fixed.accounts.count ? "effect, net-exports" : "effect", ',');
    Vectors columns = {0};
    PUSH(arena, columns, response.effect);
    Ints accounts = {0};
    if (analysis->fixed.accounts.count)
        PUSH(arena, columns, response.net_exports);
    if (analysis->fixed.accounts.count || analysis->names_injections) {
        for (int i = 0; i < multipliers->size; i++)
            PUSH(arena, accounts, i);
    } else {
        EffectParts parts = parts_of_effect(multipliers, injection, response.effect);
        double *const more[] = {(double *)injection, parts.transfer, parts.open_loop, parts.closed_loop};
        names = text_split(arena, "effect, injection, transfer, open-loop, closed-loop", ',');
        for (int k = 0; k < COUNT_OF(more); k++)
            PUSH(arena, columns, more[k]);
        accounts = multipliers->endogenous;
    }
    for (int k = FIRST_SATELLITE; k < analysis->indicators.count; k++) {
        double *changes = (double *)weights_within(analysis, k, multipliers->reach);
        for (int i = 0; i < multipliers->size; i++)
            changes[i] *= response.effect[i];
        PUSH(arena, names, analysis->indicators.items[k].name);
        PUSH(arena, columns, changes);
    }
    return figures_by_account(multipliers, accounts, names, columns.items);
}

Figures effects_table(const Analysis *analysis) {
    Arena *arena = analysis->multipliers->arena;
    Figures all = {.group_heading = analysis->names_injections ? "scenario" : NULL, .row_heading = "account"};
    for (int s = 0; s < analysis->injections.count; s++) {
        Figures one = effects_of_injection(analysis, analysis->injections.items[s].amounts);
        all.columns = one.columns;
        for (int i = 0; i < one.rows.count; i++) {
            PUSH(arena, all.groups, analysis->injections.items[s].name);
            PUSH(arena, all.rows, one.rows.items[i]);
        }
        for (int k = 0; k < one.values.count; k++)
            PUSH(arena, all.values, one.values.items[k]);
    }
    return all;
}

Figures prices_table(const Analysis *analysis) {
    Multipliers *multipliers = analysis->multipliers;
    double *prices = multipliers_of(multipliers, multipliers->reach, analysis->cost_rises);
    return figures_by_account(multipliers, multipliers->endogenous, text_split(multipliers->arena, "price", ','),
                              &prices);
}

/* With Type I nothing is induced, so that part is 0 and there is no Type II ratio. */
static void add_parts(const Analysis *analysis, Figures *table, const char *group, int indicator,
                      const double *by_reach) {
    static const double NOTHING = 1e-12; /* of the total */
    Arena *arena = analysis->multipliers->arena;
    Reach reach = analysis->multipliers->reach;
    double direct = by_reach[REACH_DIRECT], type_1 = by_reach[REACH_INDIRECT], total = by_reach[reach];
    bool has_ratios = fabs(direct) > NOTHING * fabs(total);
    const double values[BREAKDOWN_COLUMNS] = {direct,
                                              type_1 - direct,
                                              total - type_1,
                                              total,
                                              has_ratios ? type_1 / direct : NAN,
                                              has_ratios && reach == REACH_INDUCED ? total / direct : NAN};
    PUSH(arena, table->groups, group);
    PUSH(arena, table->rows, analysis->indicators.items[indicator].name);
    for (int j = 0; j < BREAKDOWN_COLUMNS; j++)
        PUSH(arena, table->values, values[j]);
}

static void break_down_injection(const Analysis *analysis, Figures *table, Injection injection) {
    Multipliers *multipliers = analysis->multipliers;
    const double *effects[REACHES] = {0};
    for (Reach reach = 0; reach <= multipliers->reach; reach++)
        effects[reach] = respond(multipliers, reach, injection.amounts, &analysis->fixed).effect;
    for (int k = 0; k < analysis->indicators.count; k++) {
        double by_reach[REACHES] = {0};
        for (Reach reach = 0; reach <= multipliers->reach; reach++)
            by_reach[reach] = total_within(analysis, k, reach, effects[reach]);
        add_parts(analysis, table, injection.name, k, by_reach);
    }
}

static void break_down_units(const Analysis *analysis, Figures *table) {
    Multipliers *multipliers = analysis->multipliers;
    double **by_injection = NEW(multipliers->arena, double *, analysis->indicators.count *REACHES);
    for (int k = 0; k < analysis->indicators.count; k++)
        for (Reach reach = 0; reach <= multipliers->reach; reach++)
            by_injection[k * REACHES + (int)reach] =
                multipliers_of(multipliers, reach, weights_within(analysis, k, reach));
    for (int i = 0; i < multipliers->size; i++)
        for (int k = 0; multipliers->spends[i] && circuit_of(multipliers, i) == CIRCUIT_PRODUCTION &&
                        k < analysis->indicators.count;
             k++) {
            double by_reach[REACHES] = {0};
            for (Reach reach = 0; reach <= multipliers->reach; reach++)
                by_reach[reach] = by_injection[k * REACHES + (int)reach][i];
            add_parts(analysis, table, sam_name(multipliers->sam, i), k, by_reach);
        }
}

Figures breakdown_table(const Analysis *analysis) {
    Figures table = {
        .group_heading = analysis->injections.count ? "scenario" : "account",
        .row_heading = "measure",
        .columns = text_split(analysis->multipliers->arena, "direct, indirect, induced, total, type-1, type-2", ',')};
    for (int s = 0; s < analysis->injections.count; s++)
        break_down_injection(analysis, &table, analysis->injections.items[s]);
    if (!analysis->injections.count)
        break_down_units(analysis, &table);
    return table;
}

Ints receivers_of(const Multipliers *multipliers) {
    bool *is_paid = NEW(multipliers->arena, bool, multipliers->size);
    for (int k = 0; k < multipliers->shares.count; k++)
        is_paid[multipliers->shares.items[k].row] = true;
    Ints receivers = {0};
    for (int i = 0; i < multipliers->size; i++)
        if (is_paid[i] && (!multipliers->spends[i] || circuit_of(multipliers, i) != CIRCUIT_PRODUCTION))
            PUSH(multipliers->arena, receivers, i);
    return receivers;
}

Figures leakages_table(const Analysis *analysis) {
    Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    Ints receivers = receivers_of(multipliers);
    Texts names = {0};
    Vectors columns = {0};
    for (int s = 0; s < analysis->injections.count; s++) {
        PUSH(arena, names, analysis->injections.items[s].name);
        PUSH(arena, columns,
             respond(multipliers, multipliers->reach, analysis->injections.items[s].amounts, &analysis->fixed).effect);
    }
    if (analysis->injections.count)
        return figures_by_account(multipliers, receivers, names, columns.items);
    for (int r = 0; r < receivers.count; r++) {
        double *unit = NEW(arena, double, multipliers->size);
        unit[receivers.items[r]] = 1;
        PUSH(arena, names, sam_name(multipliers->sam, receivers.items[r]));
        PUSH(arena, columns, multipliers_of(multipliers, multipliers->reach, unit));
    }
    return figures_by_account(multipliers, multipliers->endogenous, names, columns.items);
}
