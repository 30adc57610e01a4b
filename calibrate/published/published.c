/* Takes a source's value for each matched account, where the account's sectors agree on it. */
#include "calibrate/published/published.h"

#include <math.h>

#include "calibrate/published/match.h"
#include "calibrate/published/sources.h"

/* An account that spans several sectors takes their mean, if the highest is at most this multiple of the lowest. Any
 * weights would then give a value within an eighth of that mean or so. Otherwise it is in doubt. */
static const double WIDEST_SPREAD = 1.25;
enum { MOST_SECTORS_NAMED = 4 };

typedef struct {
    Arena *arena;
    const Model *model;
    const Sam *sam;
    Concordance concordance;
    const SectorMatch *matches;
    Inputs inputs;
} Giver;

/* What one source makes of one input, account by account. */
typedef struct {
    const PublishedSource *source;
    const char *key;
    Buffer matched, doubted;
    Texts unmatched;
} KeyMatches;

static Texts sectors_of(const Giver *giver, const PublishedSource *source, const SectorMatch *match) {
    Texts sectors = {0};
    if (match->settled && known_row(&source->table, "sector", match->settled) >= 0)
        PUSH(giver->arena, sectors, match->settled);
    return sectors.count ? sectors : sectors_for(giver->arena, &giver->concordance, match->codes, source->name);
}

static void assign(Giver *giver, const KeyMatches *found, const char *account, double value, const char *origin) {
    PUSH(giver->arena, giver->inputs,
         (Assignment){.key = found->key,
                      .selectors = {account},
                      .depth = account != NULL,
                      .value = value,
                      .place = origin,
                      .source = origin});
}

static void give_value(Giver *giver, KeyMatches *found, int account) {
    Arena *arena = giver->arena;
    const SectorMatch *match = &giver->matches[account];
    const char *name = sam_name(giver->sam, account);
    Texts sectors = sectors_of(giver, found->source, match);
    double low = INFINITY, high = -INFINITY, sum = 0;
    for (int i = 0; i < sectors.count; i++) {
        double value = published_value(arena, found->source, sectors.items[i], found->key);
        low = fmin(low, value);
        high = fmax(high, value);
        sum += value;
    }
    const char *codes = text_list(arena, sectors.items, sectors.count, MOST_SECTORS_NAMED);
    if (match->doubt) {
        buffer_format(&found->doubted, "\n  %s: %s", name, match->doubt);
    } else if (!sectors.count || isnan(sum)) {
        PUSH(arena, found->unmatched, name);
    } else if (high > WIDEST_SPREAD * low && !match->settled) {
        buffer_format(&found->doubted, "\n  %s: it may be %s, from %g to %g", name, codes, low, high);
    } else {
        double value = low == high ? low : sum / sectors.count;
        const char *origin = published_origin(arena, found->source, sectors);
        assign(giver, found, name, value, low == high ? origin : text_format(arena, "%s, their mean", origin));
        buffer_format(&found->matched, "\n  %s %.4g: %s%s, %s", name, value, low == high ? "" : "the mean of ", codes,
                      match->how);
    }
}

static void tell(Arena *arena, const KeyMatches *found) {
    enum { MOST_NAMED = 12 };
    const char *source = found->source->name;
    if (found->matched.length)
        note(CODE("published-matches") "%s from %s:%s", found->key, source, found->matched.text);
    if (!found->doubted.length && !found->unmatched.count)
        return;
    Texts unmatched = found->unmatched;
    warning(CODE("published-unmatched") "%s gives no %s for these accounts:%s%s%s" ADVICE
                                        "\n  to settle them, list each account with its sector in " SETTING("sectors"),
            source, found->key, found->doubted.text, unmatched.count ? "\n  no match: " : "",
            text_list(arena, unmatched.items, unmatched.count, MOST_NAMED));
}

static bool takes_account(const Giver *giver, const Statement *input, int account) {
    Roles roles = giver->model->index_roles[(input - giver->model->statements.items) * MOST_INDICES];
    Role role = sam_role(giver->sam, account);
    return (role == ROLE_COMMODITY || role == ROLE_ACTIVITY || role == ROLE_SECTOR) && (roles >> role & 1);
}

static void give_input(Giver *giver, const PublishedSource *source, const Statement *input) {
    Arena *arena = giver->arena;
    KeyMatches found = {
        .source = source, .key = input->name, .matched = buffer_new(arena), .doubted = buffer_new(arena)};
    const char *every = EVERY_ACCOUNT;
    double common = published_value(arena, source, every, found.key);
    if (!isnan(common)) {
        assign(giver, &found, NULL, common, published_origin(arena, source, (Texts){.items = &every, .count = 1}));
        buffer_format(&found.matched, " %g throughout", common);
    }
    for (int account = 0; isnan(common) && input->domain.arity && account < giver->sam->accounts.count; account++)
        if (takes_account(giver, input, account))
            give_value(giver, &found, account);
    tell(arena, &found);
}

static void give_source(Giver *giver, const PublishedSource *source) {
    Texts lacking = {0};
    for (int k = 0; k < source->keys.count; k++) {
        const Statement *input = model_symbol(giver->model, source->keys.items[k]);
        if (input && input->kind == STATEMENT_INPUT)
            give_input(giver, source, input);
        else
            PUSH(giver->arena, lacking, source->keys.items[k]);
    }
    if (lacking.count)
        warning(CODE("line-not-used") "%s has no input %s, so those figures of %s are not used", giver->model->name,
                text_list(giver->arena, lacking.items, lacking.count, lacking.count), source->name);
}

Inputs published_inputs(Arena *arena, PublishedChoice choice, const Model *model, const Sam *sam) {
    if (!choice.sources.count && choice.sectors)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing")
                 SETTING("sectors") " only settles matches with published elasticities" ADVICE
                                    "; add " REMEDY_WITH("elasticities", "gtap") " or another source");
    if (!choice.sources.count)
        return (Inputs){0};
    Giver giver = {.arena = arena, .model = model, .sam = sam, .concordance = concordance_new(arena)};
    giver.matches = match_sectors(arena, &giver.concordance, sam, choice.sectors);
    for (int i = 0; i < choice.sources.count; i++) {
        PublishedSource source = published_source(arena, choice.sources.items[i]);
        give_source(&giver, &source);
    }
    return giver.inputs;
}
