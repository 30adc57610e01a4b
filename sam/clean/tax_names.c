/* Takes the ways of naming a tax after a good in turn, the commonest first, and pairs the taxes that are so named. */
#include "sam/clean/tax_names.h"

#include <string.h>

#include "sam/clean/name_pairs.h"

/* The length of the longest ending of the tax's name that stands, letter for letter, in the good's. */
static size_t shared_ending(const char *tax, const char *good) {
    while (*tax && !strstr(good, tax))
        tax++;
    return strlen(tax);
}

/* The one good whose stem is the tax's or, as a name may have been cut short, starts with it; else -1. */
static int good_named(const Sam *sam, int tax, const char *stem, Ints goods, const char *const *good_stems) {
    int best = -1;
    size_t best_fit = 0;
    for (int g = 0; g < goods.count; g++) {
        bool is_whole = text_equal(good_stems[g], stem);
        if (!is_whole && !(good_stems[g] && strlen(stem) >= SHORTEST_CUT_STEM && text_starts_with(good_stems[g], stem)))
            continue;
        size_t fit = 1 + is_whole + 2 * shared_ending(sam_name(sam, tax), sam_name(sam, goods.items[g]));
        if (fit >= best_fit)
            best = fit > best_fit ? goods.items[g] : -1;
        best_fit = fit > best_fit ? fit : best_fit;
    }
    return best;
}

/* Pairs the taxes that have the pattern's marker, and returns the others. */
static Ints pair_by(Arena *arena, const Sam *sam, NamePair pattern, Ints taxes, Ints goods, int *taxed) {
    const char **good_stems = NEW(arena, const char *, goods.count);
    for (int g = 0; g < goods.count; g++)
        good_stems[g] = stem_under(arena, sam_name(sam, goods.items[g]), pattern.good_marker);
    int *claims = NEW(arena, int, sam->accounts.count), paired = 0;
    Ints named = {0}, others = {0};
    for (int t = 0; t < taxes.count; t++) {
        int tax = taxes.items[t];
        const char *stem = stem_under(arena, sam_name(sam, tax), pattern.marker);
        taxed[tax] = stem ? good_named(sam, tax, stem, goods, good_stems) : -1;
        if (!stem) {
            PUSH(arena, others, tax);
        } else if (taxed[tax] >= 0) {
            PUSH(arena, named, tax);
            claims[taxed[tax]]++;
        }
    }
    for (int t = 0; t < named.count; t++)
        paired += claims[taxed[named.items[t]]] == 1;
    for (int t = 0; t < named.count; t++)
        if (paired < 2 || claims[taxed[named.items[t]]] > 1)
            taxed[named.items[t]] = -1;
    return others;
}

int *goods_of_taxes(Arena *arena, const Sam *sam, Ints taxes, Ints goods) {
    int *taxed = NEW(arena, int, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        taxed[i] = -1;
    while (taxes.count > 1) { /* each round leaves fewer */
        NamePairs pairs = pairs_by_name(arena, sam, taxes, goods, false);
        NamePair commonest = {0};
        for (int i = 0; i < pairs.count; i++) {
            NamePair pair = pairs.items[i];
            if (pair.alike > commonest.alike ||
                (pair.alike == commonest.alike && pair.stem_length > commonest.stem_length))
                commonest = pair;
        }
        if (commonest.alike < 2)
            break;
        taxes = pair_by(arena, sam, commonest, taxes, goods, taxed);
    }
    return taxed;
}
