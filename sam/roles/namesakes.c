/* Matches the end of an account's name with a factor's name. */
#include "sam/roles/namesakes.h"

#include <string.h>

#include "sam/roles/guesser.h"

enum { SHORT_NAME = 3 }; /* in words: the last word of a longer name need not be what tells it */

/* 2 if the tax's name is the factor's after a prefix, as tfland is fland's. 1 if the two end in one word, as "Factor
 * tax / Labour" and "Factors / Labour" do. Else 0. */
static int likeness(const Naming *tax, const Naming *factor) {
    static const char *const prefixes[] = {"t", "tf", "tx", "tax"};
    if (!tax->words.count || !factor->words.count)
        return 0;
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(tax->letters, prefixes[i]) &&
            text_equal(tax->letters + strlen(prefixes[i]), factor->letters))
            return 2;
    return tax->words.count > 1 && factor->words.count <= SHORT_NAME &&
           text_equal(tax->words.items[tax->words.count - 1], factor->words.items[factor->words.count - 1]);
}

/* Or, if it is named as a tax, to a relay such as a regional household. */
static bool hands_to_government(const Fit *fit, int account) {
    const double *to = fit->profiles[account].share[PAYS];
    bool is_named_tax = fit->namings[account].for_kind[KIND_TAX] > 0;
    return to[KIND_GOVERNMENT] + (is_named_tax ? to[KIND_UNKNOWN] : 0) > ALL;
}

int taxed_namesake(const Fit *fit, int account) {
    if (share_from_producers(fit, account) < ALL || !hands_to_government(fit, account))
        return -1;
    int found = -1, best = 0;
    for (int i = 0; i < fit->flows->count; i++) {
        if (fit->kinds[i] != KIND_FACTOR || hands_to_government(fit, i))
            continue;
        int like = likeness(&fit->namings[account], &fit->namings[i]);
        if (like >= best) {
            found = like > best ? i : -1;
            best = like;
        }
    }
    return found;
}
