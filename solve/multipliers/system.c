/* Chooses the endogenous accounts, and factors I - A. */
#include "solve/multipliers/system.h"

#include <math.h>

#include "calibrate/calibration/calibrate.h"

enum { MOST_NAMED = 6 };
static const double ROUNDING = 1e-9;          /* of a sum of shares */
static const double LARGEST_MULTIPLIER = 1e9; /* beyond it, I - A is singular but for rounding */

Circuit circuit_of(const Multipliers *multipliers, int account) {
    Family family = role_family(sam_role(multipliers->sam, account));
    if (family <= FAMILY_MARGINS || family == FAMILY_OTHER)
        return CIRCUIT_PRODUCTION;
    return family == FAMILY_FACTORS ? CIRCUIT_FACTORS : CIRCUIT_INSTITUTIONS;
}

bool is_endogenous(const Multipliers *multipliers, int account) {
    return multipliers->spends[account] &&
           (multipliers->reach == REACH_INDUCED || circuit_of(multipliers, account) == CIRCUIT_PRODUCTION);
}

bool makes_output(const Multipliers *multipliers, int account) {
    Role role = sam_role(multipliers->sam, account);
    return role == ROLE_ACTIVITY || role == ROLE_SECTOR;
}

bool share_responds(const Multipliers *multipliers, Cell share, Reach reach) {
    if (reach == REACH_INDUCED || !multipliers->spends[share.row] ||
        circuit_of(multipliers, share.row) != CIRCUIT_PRODUCTION)
        return true;
    bool is_input = circuit_of(multipliers, share.column) == CIRCUIT_PRODUCTION;
    return is_input && (reach == REACH_INDIRECT || !makes_output(multipliers, share.column));
}

/* The accounts from which no chain of payments leads to an exogenous one. */
static Texts closed_accounts(const Multipliers *multipliers, Cells shares) {
    double *kept = NEW(multipliers->arena, double, multipliers->size);
    bool *leaks = NEW(multipliers->arena, bool, multipliers->size);
    for (int k = 0; k < shares.count; k++)
        kept[shares.items[k].column] += multipliers->spends[shares.items[k].row] ? shares.items[k].value : 0;
    for (int i = 0; i < multipliers->size; i++)
        leaks[i] = kept[i] < 1 - ROUNDING;
    for (bool grew = true; grew;) {
        grew = false;
        for (int k = 0; k < shares.count; k++) {
            Cell share = shares.items[k];
            if (multipliers->spends[share.row] && leaks[share.row] && !leaks[share.column])
                grew = leaks[share.column] = true;
        }
    }
    Texts closed = {0};
    for (int i = 0; i < multipliers->size; i++)
        if (!leaks[i])
            PUSH(multipliers->arena, closed, sam_name(multipliers->sam, i));
    return closed;
}

Lu *factors_of_shares(const Multipliers *multipliers, Cells shares) {
    Arena *arena = multipliers->arena;
    Cells cells = {0};
    for (int i = 0; i < multipliers->size; i++)
        PUSH(arena, cells, (Cell){.row = i, .column = i, .value = 1});
    for (int k = 0; k < shares.count; k++)
        PUSH(arena, cells, (Cell){shares.items[k].row, shares.items[k].column, -shares.items[k].value});
    Lu *lu = lu_new(arena, sparse_rows(arena, multipliers->size, cells));
    if (lu_factor(lu) && lu_inverse_norm(lu) < LARGEST_MULTIPLIER)
        return lu;
    Texts closed = closed_accounts(multipliers, shares);
    fail(STATUS_INVALID,
         CODE("multipliers-infinite")
             PLACE("%s") ": the multipliers are infinite, since money circles without leaking out of %s" ADVICE
                         "; add one of these accounts to " SETTING("exogenous"),
         multipliers->sam->source,
         closed.count ? text_list(arena, closed.items, closed.count, MOST_NAMED) : "the endogenous accounts");
}

static Lu *factors_for(Multipliers *multipliers, Reach reach) {
    if (multipliers->factors[reach])
        return multipliers->factors[reach];
    Cells shares = {0};
    for (int k = 0; k < multipliers->shares.count; k++)
        if (share_responds(multipliers, multipliers->shares.items[k], reach))
            PUSH(multipliers->arena, shares, multipliers->shares.items[k]);
    return multipliers->factors[reach] = factors_of_shares(multipliers, shares);
}

/* An account whose payments cancel has no shares. One of the user's choosing is refused, and any other is left out. */
static bool has_shares(const Multipliers *multipliers, int account, bool is_chosen) {
    const Sam *sam = multipliers->sam;
    if (fabs(multipliers->totals[account].payments) >= ROUNDING * multipliers->totals[account].flows)
        return true;
    if (is_chosen)
        fail(STATUS_INVALID,
             CODE("account-without-shares") PLACE("%s") ": the payments of %s sum to zero, so it has no shares" ADVICE
                                                        "; add it to " SETTING("exogenous"),
             sam->source, sam_name(sam, account));
    warning(
        CODE("account-without-shares") "the payments of %s sum to zero, so it has no shares and is taken as exogenous",
        sam_name(sam, account));
    return false;
}

static void choose_accounts(Multipliers *multipliers, Texts exogenous) {
    Arena *arena = multipliers->arena;
    const Sam *sam = multipliers->sam;
    const Totals *totals = multipliers->totals;
    bool *is_named = NEW(arena, bool, multipliers->size), *is_paid = NEW(arena, bool, multipliers->size);
    for (int i = 0; i < exogenous.count; i++)
        if (!sam_select(sam, exogenous.items[i], is_named))
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") SETTING("exogenous") ": %s names no account%s" ADVICE "; correct it",
                 exogenous.items[i], sam_suggestion(arena, sam, exogenous.items[i]));
    for (int k = 0; k < sam->cells.count; k++)
        is_paid[sam->cells.items[k].row] |= !cell_is_dust(sam->cells.items[k], totals);
    for (int i = 0; i < multipliers->size; i++) {
        if (!totals[i].is_placeholder && !(relative_gap(totals[i]) <= LARGEST_GAP_REMOVED))
            fail(STATUS_INVALID,
                 CODE("unbalanced") PLACE("%s") ": %s is out of balance" ADVICE "; run sam-balance first", sam->source,
                 sam_name(sam, i));
        Role role = sam_role(sam, i);
        Family family = role_family(role);
        bool is_usually_exogenous = (role >= ROLE_GOVERNMENT && role <= ROLE_WORLD) || family == FAMILY_TAXES;
        bool is_exogenous = !is_paid[i] || (exogenous.count ? is_named[i] : is_usually_exogenous);
        multipliers->spends[i] = !is_exogenous && has_shares(multipliers, i, exogenous.count > 0);
        if (is_endogenous(multipliers, i))
            PUSH(arena, multipliers->endogenous, i);
    }
    if (!multipliers->endogenous.count)
        fail(STATUS_INVALID,
             CODE("exogenous-account") PLACE("%s") ": every account is exogenous" ADVICE
                                                   "; shorten " SETTING("exogenous"),
             sam->source);
}

Multipliers *multipliers_new(Arena *arena, const Sam *sam, Texts exogenous, Reach reach) {
    Multipliers *multipliers = NEW(arena, Multipliers, 1);
    *multipliers = (Multipliers){.arena = arena,
                                 .sam = sam,
                                 .size = sam->accounts.count,
                                 .totals = sam_totals(arena, sam),
                                 .reach = reach,
                                 .spends = NEW(arena, bool, sam->accounts.count)};
    choose_accounts(multipliers, exogenous);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (multipliers->spends[cell.column])
            PUSH(arena, multipliers->shares,
                 (Cell){cell.row, cell.column, cell.value / multipliers->totals[cell.column].payments});
    }
    factors_for(multipliers, reach);
    return multipliers;
}

double *effects_of(Multipliers *multipliers, Reach reach, const double *injection) {
    double *effects = COPY(multipliers->arena, injection, multipliers->size);
    lu_solve(factors_for(multipliers, reach), effects);
    return effects;
}

double *multipliers_of(Multipliers *multipliers, Reach reach, const double *weights) {
    double *by_injection = COPY(multipliers->arena, weights, multipliers->size);
    lu_solve_transposed(factors_for(multipliers, reach), by_injection);
    return by_injection;
}

double *column_of_multipliers(Multipliers *multipliers, Reach reach, int account) {
    stop_if_cancelled();
    double *column = NEW(multipliers->arena, double, multipliers->size);
    column[account] = 1;
    lu_solve(factors_for(multipliers, reach), column);
    return column;
}

Figures figures_by_account(const Multipliers *multipliers, Ints accounts, Texts columns, double *const *vectors) {
    Figures figures = {.row_heading = "account", .columns = columns};
    for (int i = 0; i < accounts.count; i++) {
        PUSH(multipliers->arena, figures.rows, sam_name(multipliers->sam, accounts.items[i]));
        for (int j = 0; j < columns.count; j++)
            PUSH(multipliers->arena, figures.values, vectors[j][accounts.items[i]]);
    }
    return figures;
}
