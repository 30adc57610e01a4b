/* Factors I - A, and solves with it for multipliers, their parts and price effects. */
#include "solve/studies/multipliers.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "calibrate/calibration/calibrate.h"
#include "solve/newton/lu.h"

struct Multipliers {
    Arena *arena;
    const Sam *sam;
    Ints accounts; /* the endogenous ones */
    Texts names;
    int *place; /* by account: among them, or -1 */
    Cells shares;
    Lu *whole;
};

typedef enum { BLOCK_PRODUCTION, BLOCK_FACTORS, BLOCK_INSTITUTIONS } Block;

static Block block_of(const Multipliers *m, int i) {
    Family family = role_family(sam_role(m->sam, m->accounts.items[i]));
    if (family <= FAMILY_MARGINS || family == FAMILY_OTHER)
        return BLOCK_PRODUCTION;
    return family == FAMILY_FACTORS ? BLOCK_FACTORS : BLOCK_INSTITUTIONS;
}

static bool within_a_block(const Multipliers *m, Cell share) {
    return block_of(m, share.row) == block_of(m, share.column);
}

/* The accounts from which no chain of payments leads to an exogenous one. */
static Texts closed_accounts(const Multipliers *m) {
    double *kept = NEW(m->arena, double, m->accounts.count);
    bool *leaks = NEW(m->arena, bool, m->accounts.count);
    for (int k = 0; k < m->shares.count; k++)
        kept[m->shares.items[k].column] += m->shares.items[k].value;
    for (int i = 0; i < m->accounts.count; i++)
        leaks[i] = kept[i] < 1 - 1e-9;
    for (bool grew = true; grew;) {
        grew = false;
        for (int k = 0; k < m->shares.count; k++) {
            Cell share = m->shares.items[k];
            if (leaks[share.row] && !leaks[share.column])
                grew = leaks[share.column] = true;
        }
    }
    Texts closed = {0};
    for (int i = 0; i < m->accounts.count; i++)
        if (!leaks[i])
            PUSH(m->arena, closed, m->names.items[i]);
    return closed;
}

typedef enum { SHARES_ALL, SHARES_TRANSPOSED, SHARES_WITHIN_BLOCKS } Shares;

/* Factors I - A. */
static Lu *factor(const Multipliers *m, Shares which) {
    Cells cells = {0};
    for (int i = 0; i < m->accounts.count; i++)
        PUSH(m->arena, cells, (Cell){.row = i, .column = i, .value = 1});
    for (int k = 0; k < m->shares.count; k++) {
        Cell share = m->shares.items[k];
        if (which == SHARES_TRANSPOSED)
            PUSH(m->arena, cells, (Cell){.row = share.column, .column = share.row, .value = -share.value});
        else if (which == SHARES_ALL || within_a_block(m, share))
            PUSH(m->arena, cells, (Cell){.row = share.row, .column = share.column, .value = -share.value});
    }
    Lu *lu = lu_new(m->arena, sparse_rows(m->arena, m->accounts.count, cells));
    if (lu_factor(lu) && lu_inverse_norm(lu) < 1e9)
        return lu;
    Texts closed = closed_accounts(m);
    fail(STATUS_INVALID,
         "%s: the multipliers are infinite, since money circles without leaking out of %s; add one of these accounts "
         "to --exogenous",
         m->sam->source, closed.count ? text_list(m->arena, closed.items, closed.count, 6) : "the endogenous accounts");
}

Multipliers *multipliers_new(Arena *arena, const Sam *sam, Texts exogenous) {
    Multipliers *m = NEW(arena, Multipliers, 1);
    *m = (Multipliers){.arena = arena, .sam = sam, .place = NEW(arena, int, sam->accounts.count)};
    bool *outside = NEW(arena, bool, sam->accounts.count);
    for (int i = 0; i < exogenous.count; i++)
        if (!sam_select(sam, exogenous.items[i], outside))
            fail(STATUS_BAD_INPUT, "--exogenous: %s names no account%s; correct it", exogenous.items[i],
                 sam_suggestion(arena, sam, exogenous.items[i]));
    const Totals *totals = sam_totals(arena, sam);
    bool *is_paid = NEW(arena, bool, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++)
        is_paid[sam->cells.items[k].row] |= !cell_is_dust(sam->cells.items[k], totals);
    for (int i = 0; i < sam->accounts.count; i++) {
        Role role = sam_role(sam, i);
        if (!totals[i].is_placeholder && !(relative_gap(totals[i]) <= LARGEST_GAP_REMOVED))
            fail(STATUS_INVALID, "%s: %s is out of balance; run sam-balance first", sam->source, sam_name(sam, i));
        outside[i] |= !is_paid[i] || (!exogenous.count && role >= ROLE_GOVERNMENT && role <= ROLE_WORLD);
        bool has_no_shares = !outside[i] && fabs(totals[i].payments) < 1e-9 * totals[i].flows;
        if (has_no_shares && !exogenous.count) {
            warning(CODE("account-without-shares") "the payments of %s sum to zero, so it has no shares and is taken "
                                                   "as exogenous",
                    sam_name(sam, i));
            outside[i] = true;
        } else if (has_no_shares)
            fail(STATUS_INVALID, "%s: the payments of %s sum to zero, so it has no shares; add it to --exogenous",
                 sam->source, sam_name(sam, i));
        m->place[i] = outside[i] ? -1 : m->accounts.count;
        if (!outside[i]) {
            PUSH(arena, m->accounts, i);
            PUSH(arena, m->names, sam_name(sam, i));
        }
    }
    if (!m->accounts.count)
        fail(STATUS_INVALID, "%s: every account is exogenous; shorten --exogenous", sam->source);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (!outside[cell.row] && !outside[cell.column])
            PUSH(arena, m->shares,
                 (Cell){m->place[cell.row], m->place[cell.column], cell.value / totals[cell.column].payments});
    }
    m->whole = factor(m, SHARES_ALL);
    return m;
}

static Figures figures_of(const Multipliers *m, Texts columns, double *const *vectors) {
    Figures figures = {
        .rows = m->names, .columns = columns, .values = NEW(m->arena, double, (m->names.count * columns.count))};
    for (int k = 0; k < m->names.count * columns.count; k++)
        figures.values[k] = vectors[k % columns.count][k / columns.count];
    return figures;
}

Figures multiplier_matrix(const Multipliers *m) {
    double **columns = NEW(m->arena, double *, m->accounts.count);
    for (int j = 0; j < m->accounts.count; j++) {
        columns[j] = NEW(m->arena, double, m->accounts.count);
        columns[j][j] = 1;
        lu_solve(m->whole, columns[j]);
    }
    return figures_of(m, m->names, columns);
}

/* A linkage is a column's or a row's sum of M over the mean of such sums (Rasmussen). */
Figures multiplier_summary(const Multipliers *m) {
    enum { OUTPUT, INCOME, GDP, BACKWARD, FORWARD, COLUMNS };
    Lu *transposed = factor(m, SHARES_TRANSPOSED);
    double *columns[COLUMNS], mean = 0;
    for (int k = 0; k < COLUMNS; k++)
        columns[k] = NEW(m->arena, double, m->accounts.count);
    for (int i = 0; i < m->accounts.count; i++) { /* the accounts that each column sums over */
        Role role = sam_role(m->sam, m->accounts.items[i]);
        columns[OUTPUT][i] = role == ROLE_ACTIVITY || role == ROLE_SECTOR;
        columns[INCOME][i] = role == ROLE_HOUSEHOLD;
        columns[GDP][i] = role_is_factor(role);
        columns[BACKWARD][i] = columns[FORWARD][i] = 1;
    }
    for (int k = 0; k < COLUMNS; k++)
        lu_solve(k == FORWARD ? m->whole : transposed, columns[k]);
    for (int i = 0; i < m->accounts.count; i++)
        mean += columns[BACKWARD][i] / m->accounts.count;
    for (int i = 0; i < m->accounts.count; i++) {
        columns[BACKWARD][i] /= mean;
        columns[FORWARD][i] /= mean;
    }
    return figures_of(m, text_split(m->arena, "output,income,gdp,backward,forward", ','), columns);
}

static double *read_amounts(const Multipliers *m, Texts amounts) {
    double *vector = NEW(m->arena, double, m->accounts.count);
    for (int i = 0; i < amounts.count; i++) {
        const char *text = amounts.items[i], *equals = strrchr(text, '=');
        int account = equals ? sam_match(m->sam, text_slice(m->arena, text, (size_t)(equals - text))) : -1;
        double amount;
        if (account < 0 || m->place[account] < 0 || !number_parse(equals + 1, &amount))
            fail(STATUS_BAD_INPUT, "cannot use %s; write ACCOUNT=AMOUNT, for an account that is not exogenous", text);
        vector[m->place[account]] += amount;
    }
    return vector;
}

/* With M1 the inverse within blocks and A* = M1 (A between blocks), M = M3 (I + A* + A*^2) M1; the parts are Stone's.
 */
Figures injection_effects(const Multipliers *m, Texts injections) {
    int count = m->accounts.count;
    Lu *within = factor(m, SHARES_WITHIN_BLOCKS);
    double *injection = read_amounts(m, injections), *total = COPY(m->arena, injection, count);
    double *rounds[] = {COPY(m->arena, injection, count), NEW(m->arena, double, count), NEW(m->arena, double, count)};
    lu_solve(m->whole, total);
    for (int round = 0; round < COUNT_OF(rounds); round++) {
        for (int k = 0; round && k < m->shares.count; k++) {
            Cell share = m->shares.items[k];
            if (!within_a_block(m, share))
                rounds[round][share.row] += share.value * rounds[round - 1][share.column];
        }
        lu_solve(within, rounds[round]);
    }
    for (int i = 0; i < count; i++) {
        rounds[1][i] += rounds[2][i];
        rounds[2][i] = total[i] - rounds[0][i] - rounds[1][i];
        rounds[0][i] -= injection[i];
    }
    return figures_of(m, text_split(m->arena, "effect,injection,transfer,open-loop,closed-loop", ','),
                      (double *[]){total, injection, rounds[0], rounds[1], rounds[2]});
}

Figures price_effects(const Multipliers *m, Texts cost_rises) {
    double *prices = read_amounts(m, cost_rises);
    lu_solve(factor(m, SHARES_TRANSPOSED), prices);
    return figures_of(m, text_split(m->arena, "price", ','), &prices);
}
