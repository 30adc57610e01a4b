/* Reads a text from left to right, taking the longest known phrase at each word. */
#include "calibrate/published/words.h"

#include <string.h>

#include "base/built_in.h"

SectorWords sector_words_new(Arena *arena) {
    SectorWords known = {.table = known_table(arena, built_in_file("elasticities/words.csv"))};
    for (int row = 0; row < known.table.rows.count; row++) {
        Texts phrases = text_split(arena, known_cell(&known.table, row, "words"), ';');
        for (int i = 0; i < phrases.count; i++)
            PUSH(arena, known.phrases, (KnownPhrase){.words = text_split(arena, phrases.items[i], ' '), .row = row});
    }
    return known;
}

static bool is_upper(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

/* The bytes of other alphabets count too, so that their words are unknown and not passed over. */
static bool is_lower(char byte) {
    return (byte >= 'a' && byte <= 'z') || (unsigned char)byte >= 0x80;
}

/* A capital starts a word after a small letter, or as the last of several before a small letter. */
static size_t word_length(const char *word) {
    size_t length = 1;
    while (is_lower(word[length]) ||
           (is_upper(word[length]) && is_upper(word[length - 1]) && !is_lower(word[length + 1])))
        length++;
    return length;
}

Texts words_in(Arena *arena, const char *text) {
    static const char DASHES[] = "\xE2\x80"; /* the first bytes of typographic dashes and quotes */
    Texts words = {0};
    for (int depth = 0; *text;) {
        depth += (*text == '(' || *text == '[') - (depth && (*text == ')' || *text == ']'));
        bool is_dash = text_starts_with(text, DASHES) && text[2];
        bool is_word = !is_dash && (is_lower(*text) || is_upper(*text));
        size_t length = is_word ? word_length(text) : is_dash ? sizeof DASHES : 1;
        if (is_word && length > 1 && !depth)
            PUSH(arena, words, text_lower(arena, text_slice(arena, text, length)));
        text += length;
    }
    return words;
}

static bool phrase_fits(const KnownPhrase *phrase, Texts words, int first) {
    for (int k = 0; k < phrase->words.count; k++)
        if (first + k == words.count || !text_matches(phrase->words.items[k], words.items[first + k]))
            return false;
    return true;
}

/* Adds the rows of the longest phrases that start at a word, and returns their length, or 0. */
static int take_phrase(Arena *arena, const SectorWords *known, Texts words, int first, Ints *rows) {
    int longest = 0, earlier = rows->count;
    for (int i = 0; i < known->phrases.count; i++) {
        const KnownPhrase *phrase = &known->phrases.items[i];
        if (phrase->words.count < longest || !phrase_fits(phrase, words, first))
            continue;
        rows->count = phrase->words.count > longest ? earlier : rows->count;
        longest = phrase->words.count;
        PUSH(arena, *rows, phrase->row);
    }
    return longest;
}

WordsRead sectors_in_words(Arena *arena, const SectorWords *known, const char *text) {
    const KnownTable *table = &known->table;
    Texts words = words_in(arena, text), alone = {0};
    WordsRead read = {0};
    Ints rows = {0};
    for (int first = 0; first < words.count;) {
        int length = take_phrase(arena, known, words, first, &rows);
        if (!length && !read.unknown)
            read.unknown = words.items[first];
        first += length ? length : 1;
    }
    bool is_processed = false;
    for (int i = 0; i < rows.count; i++)
        is_processed = is_processed || text_equal(known_cell(table, rows.items[i], "kind"), "processing");
    for (int i = 0; i < rows.count; i++) {
        const char *processed = known_cell(table, rows.items[i], "processed");
        add_codes(arena, text_equal(known_cell(table, rows.items[i], "kind"), "alone") ? &alone : &read.codes,
                  is_processed && *processed ? processed : known_cell(table, rows.items[i], "codes"));
    }
    read.codes = read.codes.count ? read.codes : alone;
    return read;
}
