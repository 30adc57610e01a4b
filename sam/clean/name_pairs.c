/* Cuts each name into a marker and a stem in every likely way, and pairs the names that have a stem in common. */
#include "sam/clean/name_pairs.h"

#include <ctype.h>
#include <string.h>

#include "base/label.h"

enum {
    MOST_MARKER_WORDS = 3,   /* at either end of a name */
    MOST_MARKER_LETTERS = 3, /* cut off a word, as imp is off impfood */
    MOST_NAMESAKES = 8       /* a stem that more goods share, such as "products", names none of them */
};

typedef struct {
    int account;
    const char *stem, *marker;
    bool splits_a_word;
} Reading;

typedef VECTOR(Reading) Readings;

static bool is_letter(char byte) {
    return isalpha((unsigned char)byte) || (unsigned char)byte > 127;
}

static bool is_digit(char byte) {
    return isdigit((unsigned char)byte);
}

/* The name's words in lower case, one space apart. A capital after a small letter starts a word, as a number does. */
static const char *words_of(Arena *arena, const char *name) {
    Buffer words = buffer_new(arena);
    char last = ' ';
    for (; *name; last = *name++) {
        if (!is_letter(*name) && !is_digit(*name))
            continue;
        bool continues = is_digit(*name) ? is_digit(last) : is_letter(last);
        if (words.length && (!continues || (islower((unsigned char)last) && isupper((unsigned char)*name))))
            buffer_char(&words, ' ');
        buffer_char(&words, *name);
    }
    return label_fold(arena, words.text);
}

/* Where a stem may start or, with a step of -1, end: at the name's edge, at a word's, or a few letters inside. */
static Ints cuts_from_edge(Arena *arena, const char *words, int step) {
    int length = (int)strlen(words), words_passed = 0;
    Ints cuts = {0};
    PUSH(arena, cuts, 0);
    for (int passed = 1; passed < length && words_passed < MOST_MARKER_WORDS; passed++) {
        const char *last = step > 0 ? words + passed - 1 : words + length - passed;
        bool is_near_edge = !words_passed && passed <= (step > 0 ? MOST_MARKER_LETTERS : 1);
        words_passed += *last == ' ';
        if (*last == ' ' || (is_near_edge && isalpha((unsigned char)*last) && is_letter(last[step])))
            PUSH(arena, cuts, passed);
    }
    return cuts;
}

static const char *marker_of(Arena *arena, const char *words, int start, int end) {
    Buffer marker = buffer_new(arena);
    for (int i = 0; words[i]; i++)
        if (i == start)
            buffer_text(&marker, " ~ ");
        else if ((i < start || i >= end) && !is_digit(words[i]))
            buffer_char(&marker, words[i]);
    Texts parts = text_split(arena, marker.text, ' ');
    buffer_clear(&marker);
    for (int i = 0; i < parts.count; i++)
        buffer_format(&marker, "%s%s", i ? " " : "", parts.items[i]);
    return marker.text;
}

static Readings readings_of(Arena *arena, int account, const char *name) {
    Readings readings = {0};
    const char *words = words_of(arena, name ? name : "");
    Ints fronts = cuts_from_edge(arena, words, 1), backs = cuts_from_edge(arena, words, -1);
    for (int f = 0; f < fronts.count; f++)
        for (int b = 0; b < backs.count; b++) {
            int start = fronts.items[f], end = (int)strlen(words) - backs.items[b];
            bool splits = (start && words[start - 1] != ' ') || (words[end] && words[end] != ' ');
            if (end - start >= (splits ? SHORTEST_CUT_STEM : 1))
                PUSH(arena, readings,
                     (Reading){account, text_slice(arena, words + start, (size_t)(end - start)),
                               marker_of(arena, words, start, end), splits});
        }
    return readings;
}

typedef struct {
    Names stems;
    VECTOR(Readings) readings; /* by stem */
} StemIndex;

static void index_readings(Arena *arena, StemIndex *index, Readings readings) {
    for (int r = 0; r < readings.count; r++) {
        const char *stem = readings.items[r].stem;
        if (names_get(&index->stems, stem) < 0) {
            names_put(arena, &index->stems, stem, index->readings.count);
            PUSH(arena, index->readings, (Readings){0});
        }
        PUSH(arena, index->readings.items[names_get(&index->stems, stem)], readings.items[r]);
    }
}

/* The account's pairs are those from `first` on. */
static void keep_longest(Arena *arena, NamePairs *pairs, int first, NamePair pair) {
    for (int i = first; i < pairs->count; i++)
        if (pairs->items[i].good == pair.good) {
            if (pair.stem_length > pairs->items[i].stem_length)
                pairs->items[i] = pair;
            return;
        }
    PUSH(arena, *pairs, pair);
}

static void count_alike(Arena *arena, NamePairs pairs) {
    Names kinds = {0};
    int *kind_of = NEW(arena, int, pairs.count), *counts = NEW(arena, int, pairs.count);
    int *last_counted = NEW(arena, int, pairs.count);
    for (int i = 0; i < pairs.count; i++) {
        const char *key = text_format(arena, "%s|%s", pairs.items[i].marker, pairs.items[i].good_marker);
        if (names_get(&kinds, key) < 0)
            names_put(arena, &kinds, key, i);
        int kind = kind_of[i] = names_get(&kinds, key);
        counts[kind] += !counts[kind] || last_counted[kind] != pairs.items[i].account;
        last_counted[kind] = pairs.items[i].account;
    }
    for (int i = 0; i < pairs.count; i++)
        pairs.items[i].alike = counts[kind_of[i]];
}

static const char *label_of(const Sam *sam, int account, bool by_description) {
    return by_description ? sam->accounts.items[account].description : sam_name(sam, account);
}

NamePairs pairs_by_name(Arena *arena, const Sam *sam, Ints accounts, Ints goods, bool by_description) {
    StemIndex index = {0};
    for (int g = 0; accounts.count && g < goods.count; g++)
        index_readings(arena, &index,
                       readings_of(arena, goods.items[g], label_of(sam, goods.items[g], by_description)));
    NamePairs pairs = {0};
    for (int a = 0; index.readings.count && a < accounts.count; a++) {
        Readings own = readings_of(arena, accounts.items[a], label_of(sam, accounts.items[a], by_description));
        for (int r = 0, first = pairs.count; r < own.count; r++) {
            Reading reading = own.items[r];
            int stem = names_get(&index.stems, reading.stem);
            Readings others = stem < 0 ? (Readings){0} : index.readings.items[stem];
            for (int k = 0; others.count <= MOST_NAMESAKES && k < others.count; k++)
                keep_longest(arena, &pairs, first,
                             (NamePair){.account = reading.account,
                                        .good = others.items[k].account,
                                        .stem_length = (int)strlen(reading.stem),
                                        .marker = reading.marker,
                                        .good_marker = others.items[k].marker,
                                        .splits_a_word = reading.splits_a_word || others.items[k].splits_a_word});
        }
    }
    count_alike(arena, pairs);
    return pairs;
}

/* A marker shows no digits, so several stems may fit. A number before the stem is taken for a code, and one after it
 * for a part of it. */
const char *stem_under(Arena *arena, const char *name, const char *marker) {
    Readings readings = readings_of(arena, 0, name);
    const char *stem = NULL;
    for (int r = 0; r < readings.count; r++) {
        Reading reading = readings.items[r];
        if (text_equal(reading.marker, marker) && (!stem || (is_digit(stem[0]) && is_letter(reading.stem[0]))))
            stem = reading.stem;
    }
    return stem;
}
