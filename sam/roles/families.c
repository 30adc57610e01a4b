/* Learns from a first fit what a SAM's own prefixes mean. */
#include "sam/roles/families.h"

enum { FEWEST_MEMBERS = 5 };
static const double AGREEMENT = 0.8; /* the share of a family that must be of one kind */

typedef struct {
    int members, by_kind[KIND_COUNT];
} Tally;

static const char *prefix_of(const Fit *fit, int account) {
    Texts words = fit->namings[account].words;
    return words.count > 1 && fit->kinds[account] != KIND_UNKNOWN ? words.items[0] : NULL;
}

bool credit_families(Arena *arena, const Fit *fit, Naming *namings) {
    Tally *families = NEW(arena, Tally, fit->flows->count); /* by its first member */
    Names firsts = {0};
    for (int i = 0; i < fit->flows->count; i++) {
        const char *prefix = prefix_of(fit, i);
        if (!prefix)
            continue;
        if (names_get(&firsts, prefix) < 0)
            names_put(arena, &firsts, prefix, i);
        Tally *family = &families[names_get(&firsts, prefix)];
        family->members++;
        family->by_kind[fit->kinds[i]]++;
    }
    bool credited = false;
    for (int i = 0; i < fit->flows->count; i++) {
        const Tally *family = prefix_of(fit, i) ? &families[names_get(&firsts, prefix_of(fit, i))] : NULL;
        for (Kind kind = 0; family && family->members >= FEWEST_MEMBERS && kind < KIND_COUNT; kind++)
            if (kind_is_production(kind) && kind != fit->kinds[i] &&
                family->by_kind[kind] >= AGREEMENT * family->members) {
                namings[i].for_kind[kind] += CLEAR_NAME;
                credited = true;
            }
    }
    return credited;
}
