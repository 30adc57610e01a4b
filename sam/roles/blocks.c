/* Groups accounts by their labels, and ties each to the one before it in its group and in the file. */
#include "sam/roles/blocks.h"

#include <math.h>
#include <string.h>

static const double NEARLY_ALL = 0.8; /* of the accounts: a label that more of them share tells nothing */
static const double ALIKE = 0.6;      /* the likeness at which neighbours with no common label are one run */
enum { FEWEST_TIED = 3 };             /* two that share a word are as often an activity and its commodity */

typedef struct {
    Arena *arena;
    const Knowledge *knowledge;
    const Flows *flows;
    AccountBlocks blocks;
    double *shares; /* room for one account's, by partner; otherwise zero */
} Grouper;

/* The sum over partners of sqrt(one's share * the other's), which is 1 if they are the same. */
static double likeness(const Grouper *grouper, int one, int other, Direction direction) {
    Links ones = grouper->flows->links[direction][one], others = grouper->flows->links[direction][other];
    double sum = 0;
    for (int k = 0; k < ones.count; k++)
        grouper->shares[ones.items[k].partner] = ones.items[k].share;
    for (int k = 0; k < others.count; k++)
        sum += sqrt(grouper->shares[others.items[k].partner] * others.items[k].share);
    for (int k = 0; k < ones.count; k++)
        grouper->shares[ones.items[k].partner] = 0;
    return sum;
}

static double likeness_both_ways(const Grouper *grouper, int one, int other) {
    return likeness(grouper, one, other, RECEIVES) * likeness(grouper, one, other, PAYS);
}

static void tie(Grouper *grouper, int one, int other, TieReason reason, double amount) {
    int weight = grouper->knowledge->ties[reason];
    if (amount <= 0)
        return;
    PUSH(grouper->arena, grouper->blocks.ties[one], (Tie){.partner = other, .weight = weight, .amount = amount});
    PUSH(grouper->arena, grouper->blocks.ties[other], (Tie){.partner = one, .weight = weight, .amount = amount});
}

/* By account, how many have its label; 0 if it has none, or nearly all have it. */
static int *sharers(Arena *arena, const char **labels, Ints accounts, int count) {
    int *sizes = NEW(arena, int, count);
    Names uses = {0};
    for (int k = 0; k < accounts.count; k++) {
        const char *label = labels[accounts.items[k]];
        int earlier = label ? names_get(&uses, label) : 0;
        if (label)
            names_put(arena, &uses, label, earlier < 0 ? 1 : earlier + 1);
    }
    for (int k = 0; k < accounts.count; k++) {
        int size = labels[accounts.items[k]] ? names_get(&uses, labels[accounts.items[k]]) : 0;
        sizes[accounts.items[k]] = size <= NEARLY_ALL * accounts.count ? size : 0;
    }
    return sizes;
}

/* By account, its first or its last word, whichever more accounts share. */
static const char **affixes_of(Arena *arena, const Naming *namings, Ints accounts, int count) {
    const char **firsts = NEW(arena, const char *, count), **lasts = NEW(arena, const char *, count);
    for (int i = 0; i < count; i++) {
        Texts words = namings[i].words;
        firsts[i] = words.count ? words.items[0] : NULL;
        lasts[i] = words.count > 1 ? text_format(arena, "-%s", words.items[words.count - 1]) : NULL;
    }
    const int *by_first = sharers(arena, firsts, accounts, count), *by_last = sharers(arena, lasts, accounts, count);
    for (int i = 0; i < count; i++)
        firsts[i] = by_last[i] > by_first[i] ? lasts[i] : firsts[i];
    return firsts;
}

static void join_by_label(Grouper *grouper, const char **labels, Ints accounts, TieReason reason) {
    const int *sizes = sharers(grouper->arena, labels, accounts, grouper->flows->count);
    int *block_of = grouper->blocks.block_of;
    Names latest = {0};
    for (int k = 0; k < accounts.count; k++) {
        int account = accounts.items[k];
        if (sizes[account] < 2)
            continue;
        int before = names_get(&latest, labels[account]);
        names_put(grouper->arena, &latest, labels[account], account);
        block_of[account] = before < 0 ? account : block_of[before];
        if (before < 0 || sizes[account] < FEWEST_TIED)
            continue;
        tie(grouper, account, before, reason, 1);
        if (reason == TIE_PREFIX)
            tie(grouper, account, before, TIE_PREFIX_ALIKE, likeness_both_ways(grouper, account, before));
    }
}

AccountBlocks blocks_of(Arena *arena, const Knowledge *knowledge, const Sam *sam, const Flows *flows,
                        const Naming *namings) {
    int count = flows->count;
    AccountBlocks blocks = {.ties = NEW(arena, Ties, count), .block_of = NEW(arena, int, count)};
    blocks.members = NEW(arena, Ints, count);
    Grouper grouper = {arena, knowledge, flows, blocks, .shares = NEW(arena, double, count)};
    const char **headings = NEW(arena, const char *, count);
    Ints used = {0};
    for (int i = 0; i < count; i++) {
        blocks.block_of[i] = -1;
        headings[i] = sam->accounts.items[i].heading;
        if (flows_size(flows, i) > 0)
            PUSH(arena, used, i);
    }
    join_by_label(&grouper, headings, used, TIE_HEADING);
    join_by_label(&grouper, affixes_of(arena, namings, used, count), used, TIE_PREFIX);
    for (int k = 1; k < used.count; k++) {
        int account = used.items[k], before = used.items[k - 1];
        double alike = likeness_both_ways(&grouper, account, before);
        bool same_initial = namings[account].letters[0] == namings[before].letters[0] &&
                            !text_equal(namings[account].letters, namings[before].letters);
        tie(&grouper, account, before, TIE_NEIGHBOURS_ALIKE, alike * alike);
        tie(&grouper, account, before, TIE_INITIAL, same_initial);
        if (blocks.block_of[account] < 0 && (alike > ALIKE || same_initial))
            blocks.block_of[account] = blocks.block_of[before] < 0 ? before : blocks.block_of[before];
    }
    for (int i = 0; i < count; i++) {
        blocks.block_of[i] = blocks.block_of[i] < 0 ? i : blocks.block_of[i];
        PUSH(arena, blocks.members[blocks.block_of[i]], i);
    }
    return blocks;
}
