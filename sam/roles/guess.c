/* Names give a first guess. Then each account in turn takes the kind that makes its payments most plausible, given
 * its partners' kinds, until none changes. */
#include "sam/roles/guess.h"

#include <math.h>

#include "base/yaml.h"
#include "sam/roles/guess_names.h"

typedef enum {
    ACT,
    COM,
    MARGIN,
    FACTOR,
    HOUSE,
    FIRM,
    GOV,
    TAX,
    SAVE,
    STOCK,
    WORLD,
    SECTOR,
    RELAY,
    KINDS,
    UNKNOWN = KINDS
} Kind;

static const Role kind_roles[KINDS] = {ROLE_ACTIVITY,   ROLE_COMMODITY,  ROLE_MARGIN,      ROLE_FACTOR,  ROLE_HOUSEHOLD,
                                       ROLE_ENTERPRISE, ROLE_GOVERNMENT, ROLE_TAX,         ROLE_SAVINGS, ROLE_STOCKS,
                                       ROLE_WORLD,      ROLE_SECTOR,     ROLE_PASS_THROUGH};

/* How usual a payment is, from 0 to 9: a line for each receiver and a digit for each payer, in the order of Kind. */
static const char *const usual[KINDS] = {"1900500000307", "9298838098808", "0900000000050", "9000000000490",
                                         "0009587000603", "0009317000403", "3305452900433", "7705550000275",
                                         "0004788010800", "0000000080000", "0805333030076", "0080808088898",
                                         "4600503030644"};

static const double NAME_WEIGHT = 2, DOUBT = 0.75; /* in the digits' units; a perfect fit scores about 18 */
enum { MOST_SWEEPS = 30 };

typedef struct {
    const Sam *sam;
    Kind *kinds, *named;
    double (*receipts)[KINDS + 1], (*payments)[KINDS + 1]; /* by account: shares by the partner's kind */
} Guesser;

static Kind kind_of(Role role) {
    Role general = role_is_factor(role)   ? ROLE_FACTOR
                   : role_is_margin(role) ? ROLE_MARGIN
                   : role_is_tax(role)    ? ROLE_TAX
                                          : role;
    for (int kind = 0; kind < KINDS; kind++)
        if (kind_roles[kind] == general)
            return (Kind)kind;
    return UNKNOWN;
}

static void tally(Guesser *guesser) {
    const Sam *sam = guesser->sam;
    for (int i = 0; i < sam->accounts.count; i++)
        for (int kind = 0; kind <= KINDS; kind++)
            guesser->receipts[i][kind] = guesser->payments[i][kind] = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        guesser->receipts[cell.row][guesser->kinds[cell.column]] += cell.row == cell.column ? 0 : fabs(cell.value);
        guesser->payments[cell.column][guesser->kinds[cell.row]] += cell.row == cell.column ? 0 : fabs(cell.value);
    }
    for (int i = 0; i < 2 * sam->accounts.count; i++) {
        double *shares = i % 2 ? guesser->receipts[i / 2] : guesser->payments[i / 2], total = 0;
        for (int kind = 0; kind <= KINDS; kind++)
            total += shares[kind];
        for (int kind = 0; total > 0 && kind <= KINDS; kind++)
            shares[kind] /= total;
    }
}

static double score(const Guesser *guesser, int account, Kind kind) {
    Kind named = guesser->named[account];
    /* Government, savings and the world trade with everyone, so only a name can tell them. */
    bool singular = kind == GOV || kind == SAVE || kind == WORLD || kind == STOCK;
    double sum = kind == named                        ? NAME_WEIGHT * (kind <= COM ? 1.5 : 3)
                 : singular                           ? -3
                 : kind >= SECTOR && named != UNKNOWN ? -3
                                                      : 0;
    for (int other = 0; other < KINDS; other++)
        sum += guesser->receipts[account][other] * (usual[kind][other] - '0') +
               guesser->payments[account][other] * (usual[other][kind] - '0');
    return sum;
}

static Kind best_kind(const Guesser *guesser, int account, Kind except) {
    Kind best = except == ACT ? COM : ACT;
    for (Kind kind = ACT; kind < KINDS; kind++)
        if (kind != except && score(guesser, account, kind) > score(guesser, account, best))
            best = kind;
    return best;
}

static void settle(Guesser *guesser) {
    const Sam *sam = guesser->sam;
    for (int sweep = 0, changed = 1; changed && sweep < MOST_SWEEPS; sweep++) {
        tally(guesser);
        changed = 0;
        for (int i = 0; i < sam->accounts.count; i++) {
            double unknown = fmin(guesser->receipts[i][UNKNOWN], guesser->payments[i][UNKNOWN]);
            bool waits =
                sweep < 3 && (guesser->kinds[i] != UNKNOWN || unknown > 0.5); /* until its partners have kinds */
            Kind best = sam_role(sam, i) != ROLE_NONE || waits ? guesser->kinds[i] : best_kind(guesser, i, UNKNOWN);
            changed += best != guesser->kinds[i] || sweep < 3;
            guesser->kinds[i] = best;
        }
    }
    tally(guesser);
}

/* A tax with no telling name is known by who pays it. */
static Role tax_role(const Guesser *guesser, int account) {
    const double *from = guesser->receipts[account];
    if (from[HOUSE] + from[FIRM] > 0 && from[HOUSE] + from[FIRM] + from[FACTOR] > 0.999)
        return ROLE_DIRECT_TAX;
    if (from[SECTOR] > 0)
        return ROLE_TAX;
    return from[COM] > 0.999      ? ROLE_SALES_TAX
           : from[ACT] > 0.999    ? ROLE_PRODUCTION_TAX
           : from[FACTOR] > 0.999 ? ROLE_FACTOR_INCOME_TAX
                                  : ROLE_TAX;
}

Guess *guess_roles(Arena *arena, const Sam *sam) {
    int count = sam->accounts.count;
    Guess *guesses = NEW(arena, Guess, count);
    Guesser guesser = {sam, NEW(arena, Kind, count), NEW(arena, Kind, count),
                       arena_allocate(arena, (size_t)count, sizeof *guesser.receipts),
                       arena_allocate(arena, (size_t)count, sizeof *guesser.payments)};
    for (int i = 0; i < count; i++) {
        const Account *account = &sam->accounts.items[i];
        guesses[i] = (Guess){account->role != ROLE_NONE ? account->role : role_from_name(arena, account),
                             account->subject, NULL};
        guesser.kinds[i] = guesser.named[i] = kind_of(guesses[i].role);
    }
    settle(&guesser);
    const Totals *totals = sam_totals(arena, sam);
    for (int i = 0; i < count; i++) {
        Kind kind = guesser.kinds[i], rival = best_kind(&guesser, i, kind);
        if (sam_role(sam, i) != ROLE_NONE || totals[i].flows == 0)
            continue;
        if (kind != guesser.named[i])
            guesses[i].role = kind_roles[kind];
        if (guesses[i].role == ROLE_TAX)
            guesses[i].role = tax_role(&guesser, i);
        if (score(&guesser, i, kind) - score(&guesser, i, rival) < DOUBT || score(&guesser, i, kind) < 10)
            guesses[i].doubt =
                text_format(arena, "%s or %s?", role_names[guesses[i].role], role_names[kind_roles[rival]]);
        else if (guesses[i].role == ROLE_FACTOR)
            guesses[i].doubt = "labour, capital or land?";
    }
    return guesses;
}

void write_guessed_accounts(Buffer *out, const Sam *sam) {
    const Guess *guesses = guess_roles(out->arena, sam);
    buffer_text(out, "# Roles guessed from names and payments. Review them, above all those marked unsure.\nroles:\n");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        for (int i = 0, listed = 0; i < sam->accounts.count; i++) {
            if (guesses[i].role != role)
                continue;
            if (!listed++)
                buffer_format(out, "  %s:\n", role_names[role]);
            buffer_text(out, guesses[i].subject < 0 ? "    - " : "    ");
            buffer_quoted(out, sam_name(sam, i));
            if (guesses[i].subject >= 0) {
                buffer_text(out, ": ");
                buffer_quoted(out, sam_name(sam, guesses[i].subject));
            }
            buffer_format(out, "%s%s\n", guesses[i].doubt ? "  # unsure: " : "",
                          guesses[i].doubt ? guesses[i].doubt : "");
        }
}
