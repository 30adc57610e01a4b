/* Judges pairs of names by the words in their markers, and by how many pairs are named in the same way. */
#include "sam/clean/part_names.h"

#include "base/built_in.h"

typedef enum { WORD_IMPORTS, WORD_EXPORTS, WORD_OUTPUT, WORD_GOOD, WORD_KINDS } WordKind;

static Names known_words(Arena *arena) {
    static const char *const kinds[WORD_KINDS] = {"imports", "exports", "output", "good"};
    const File *file = built_in_file("goods/parts.txt");
    Texts lines = text_split(arena, text_slice(arena, file->bytes, file->length), '\n');
    Names known = {0};
    for (int i = 0; i < lines.count; i++) {
        Texts sides = text_split(arena, lines.items[i], ':');
        int kind = text_position(kinds, WORD_KINDS, sides.items[0]);
        Texts words = kind < 0 ? (Texts){0} : text_split(arena, sides.items[1], ',');
        for (int w = 0; w < words.count; w++)
            names_put(arena, &known, words.items[w], kind);
    }
    return known;
}

typedef struct {
    bool names_the_part; /* the account's marker says so, and the good's does not */
    int strange_words;   /* that one marker has, the other lacks, and the list does not explain */
} Verdict;

static Verdict judge(Arena *arena, const Names *known, WordKind part, NamePair pair) {
    Texts sides[] = {text_split(arena, pair.marker, ' '), text_split(arena, pair.good_marker, ' ')};
    Verdict verdict = {0};
    for (int side = 0; side < 2; side++)
        for (int w = 0; w < sides[side].count; w++) {
            const char *word = sides[side].items[w];
            if (text_position(sides[!side].items, sides[!side].count, word) >= 0)
                continue;
            int kind = names_get(known, word);
            if (side == 0 && kind == (int)part)
                verdict.names_the_part = true;
            else if (kind != WORD_GOOD && !(side == 1 && kind == WORD_OUTPUT))
                verdict.strange_words++;
        }
    return verdict;
}

static bool is_repeated(NamePair pair) {
    return pair.alike > 1 && !text_equal(pair.marker, pair.good_marker);
}

/* Strange words are a partner's name, or another language, only if they are no worse than in the commonest way of
 * naming pairs. So m-oil-products, which no one makes, is not the imports of d-oil. */
static NamePairs believable(Arena *arena, NamePairs pairs, WordKind part, bool is_booked_apart) {
    Names known = pairs.count ? known_words(arena) : (Names){0};
    Verdict *verdicts = NEW(arena, Verdict, pairs.count);
    bool *counts = NEW(arena, bool, pairs.count);
    int commonest = -1;
    for (int i = 0; i < pairs.count; i++) {
        NamePair pair = pairs.items[i];
        Verdict verdict = verdicts[i] = judge(arena, &known, part, pair);
        bool is_plain = verdict.names_the_part && !verdict.strange_words;
        counts[i] = is_plain || (is_repeated(pair) && (verdict.names_the_part || is_booked_apart));
        int lead = commonest < 0 ? 1 : pair.alike - pairs.items[commonest].alike;
        if (counts[i] && (lead > 0 || (lead == 0 && verdict.strange_words < verdicts[commonest].strange_words)))
            commonest = i;
    }
    NamePairs kept = {0};
    for (int i = 0; commonest >= 0 && i < pairs.count; i++)
        if (counts[i] && verdicts[i].strange_words <= verdicts[commonest].strange_words)
            PUSH(arena, kept, pairs.items[i]);
    return kept;
}

static NamePairs best_of_each(Arena *arena, const Sam *sam, NamePairs pairs) {
    NamePair *best = NEW(arena, NamePair, sam->accounts.count);
    for (int i = 0; i < pairs.count; i++) {
        NamePair pair = pairs.items[i], *rival = &best[pair.account];
        if (pair.stem_length > rival->stem_length ||
            (pair.stem_length == rival->stem_length && pair.alike > rival->alike))
            *rival = pair;
    }
    NamePairs kept = {0};
    for (int i = 0; i < pairs.count; i++) {
        NamePair pair = pairs.items[i];
        if (pair.stem_length == best[pair.account].stem_length && pair.alike == best[pair.account].alike)
            PUSH(arena, kept, pair);
    }
    return kept;
}

NamePairs parts_by_name(Arena *arena, const Sam *sam, Role part, Ints accounts, Ints goods, bool is_booked_apart) {
    WordKind kind = part == ROLE_IMPORTS_OF ? WORD_IMPORTS : part == ROLE_EXPORTS_OF ? WORD_EXPORTS : WORD_OUTPUT;
    NamePairs pairs = believable(arena, pairs_by_name(arena, sam, accounts, goods, false), kind, is_booked_apart);
    if (!pairs.count)
        pairs = believable(arena, pairs_by_name(arena, sam, accounts, goods, true), kind, is_booked_apart);
    return best_of_each(arena, sam, pairs);
}
