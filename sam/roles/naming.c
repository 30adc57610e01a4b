/* Splits each name and description into words, and looks them up in the vocabulary. */
#include "sam/roles/naming.h"

#include <math.h>
#include <string.h>

#include "sam/roles/vocabulary.h"

/* A word says less in a longer label, such as "Government services". An initial is the a of "amaiz". */
static const double CODE = 3, LONE_WORD = 3, WORD = 2, MARK = 1.2, INITIAL = 0.8, QUALIFIER = 1.5, MOST_FOR_KIND = 4;

typedef enum { TERM_CODE, TERM_WORDS, TERM_MARK, TERM_QUALIFIER, TERM_TYPES } TermType;

typedef struct {
    Role role;
    TermType type;
    Texts words;
} Term;

typedef VECTOR(Term) Terms;

enum { LETTERS = 26, ANY_LETTER = LETTERS };

typedef struct {
    Arena *arena;
    Terms by_initial[LETTERS + 1];
    Texts fillers;
} Dictionary;

typedef struct {
    bool found[ROLE_COUNT][TERM_TYPES];
} Matches;

static bool is_lower(char c) {
    return c >= 'a' && c <= 'z';
}

static bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static void add_terms(Dictionary *dictionary, Role role, TermType type, const char *list) {
    Texts entries = text_split(dictionary->arena, list ? list : "", ',');
    for (int i = 0; i < entries.count; i++) {
        char initial = entries.items[i][0];
        Terms *terms = &dictionary->by_initial[is_lower(initial) ? initial - 'a' : ANY_LETTER];
        Term term = {.role = role, .type = type, .words = text_split(dictionary->arena, entries.items[i], ' ')};
        PUSH(dictionary->arena, *terms, term);
    }
}

static Dictionary dictionary_new(Arena *arena) {
    Dictionary dictionary = {.arena = arena, .fillers = text_split(arena, filler_words, ',')};
    for (int i = 0; i < vocabulary_size; i++) {
        add_terms(&dictionary, vocabulary[i].role, TERM_CODE, vocabulary[i].codes);
        add_terms(&dictionary, vocabulary[i].role, TERM_WORDS, vocabulary[i].words);
        add_terms(&dictionary, vocabulary[i].role, TERM_MARK, vocabulary[i].marks);
        add_terms(&dictionary, vocabulary[i].role, TERM_QUALIFIER, vocabulary[i].qualifiers);
    }
    return dictionary;
}

/* The text with the accents taken off its Latin letters, whether composed (U+00C0 to U+00FF) or combining. */
static const char *without_accents(Arena *arena, const char *text) {
    static const char plain[] = "AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuyty";
    char *result = text_copy(arena, text), *end = result;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool continues = (at[1] & 0xC0) == 0x80;
        if (*at == 0xC3 && continues)
            *end++ = plain[*++at & 0x3F];
        else if (*at == 0xCC && continues)
            at++;
        else
            *end++ = (char)*at;
    }
    *end = '\0';
    return result;
}

/* Runs of letters, in lower case. A capital also starts a word, as in SkLab and ITax. */
static Texts words_of(Arena *arena, const char *label) {
    Texts words = {0};
    for (const char *at = without_accents(arena, label); *at;) {
        size_t length = 0;
        while (is_upper(at[length]))
            length++;
        if (length > 1 && is_lower(at[length]) && is_lower(at[length + 1]))
            length--;
        else
            while (is_lower(at[length]))
                length++;
        if (length)
            PUSH(arena, words, text_lower(arena, text_slice(arena, at, length)));
        at += length ? length : 1;
    }
    return words;
}

static const char *joined(Arena *arena, Texts words) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < words.count; i++)
        buffer_text(&text, words.items[i]);
    return text.text;
}

static bool phrase_starts_at(const Dictionary *dictionary, Texts phrase, Texts words, int at) {
    for (int i = 0; i < phrase.count; i++, at++) {
        while (i > 0 && at < words.count &&
               text_position(dictionary->fillers.items, dictionary->fillers.count, words.items[at]) >= 0)
            at++;
        if (at == words.count || !text_matches(phrase.items[i], words.items[at]))
            return false;
    }
    return true;
}

/* Notes the terms that start at a word and are of the types wanted, which are given as bits. */
static void look_up(const Dictionary *dictionary, Texts words, int at, unsigned types, Matches *matches) {
    const Terms *lists[] = {&dictionary->by_initial[words.items[at][0] - 'a'], &dictionary->by_initial[ANY_LETTER]};
    for (int list = 0; list < COUNT_OF(lists); list++)
        for (int i = 0; i < lists[list]->count; i++) {
            const Term *term = &lists[list]->items[i];
            if (types >> term->type & 1 && phrase_starts_at(dictionary, term->words, words, at))
                matches->found[term->role][term->type] = true;
        }
}

static void look_up_code(const Dictionary *dictionary, Texts words, Matches *matches) {
    const char *code = joined(dictionary->arena, words);
    if (words.count)
        look_up(dictionary, (Texts){.items = &code, .count = 1}, 0, 1U << TERM_CODE, matches);
}

static void add_evidence(Naming *naming, const Matches *matches, double per_word) {
    double for_kind[KIND_COUNT] = {0};
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        const bool *found = matches->found[role];
        double evidence = fmax(found[TERM_CODE] * CODE, fmax(found[TERM_WORDS] * per_word, found[TERM_MARK] * MARK));
        Kind kind = role == ROLE_PASS_THROUGH ? KIND_TRANSFER : kind_of_role(role);
        for_kind[kind] = fmax(for_kind[kind], evidence);
        naming->for_role[role] += fmax(evidence, found[TERM_QUALIFIER] * QUALIFIER);
        naming->spelt_out[role] |= found[TERM_WORDS] || (found[TERM_QUALIFIER] && !found[TERM_CODE]);
    }
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        naming->for_kind[kind] = fmin(naming->for_kind[kind] + for_kind[kind], MOST_FOR_KIND);
}

static void read_label(const Dictionary *dictionary, Naming *naming, const char *label, bool is_name) {
    Texts words = words_of(dictionary->arena, label);
    Matches matches = {0};
    for (int at = 0; at < words.count; at++) {
        bool at_an_end = at == 0 || at == words.count - 1;
        unsigned types = 1U << TERM_WORDS;
        if (at_an_end || words.items[at][1]) /* a lone letter within a phrase is an article or a conjunction */
            types |= 1U << TERM_QUALIFIER;
        if (at_an_end && is_name && words.count > 1)
            types |= 1U << TERM_MARK;
        look_up(dictionary, words, at, types, &matches);
    }
    const char *last_part = strrchr(label, '.');
    if (is_name)
        look_up_code(dictionary, words, &matches);
    if (is_name && last_part && strlen(last_part) > 2)
        look_up_code(dictionary, words_of(dictionary->arena, last_part), &matches);
    add_evidence(naming, &matches, words.count == 1 ? LONE_WORD : WORD);
}

static void read_initial(Naming *naming) {
    char initial = naming->words.count ? naming->words.items[0][0] : '\0';
    if (initial != 'a' && initial != 'c')
        return;
    Kind kind = initial == 'a' ? KIND_ACTIVITY : KIND_COMMODITY;
    naming->for_kind[kind] = fmax(naming->for_kind[kind], INITIAL);
}

Naming *namings_of(Arena *arena, const Sam *sam) {
    Dictionary dictionary = dictionary_new(arena);
    Naming *namings = NEW(arena, Naming, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        namings[i].words = words_of(arena, account->name);
        if (account->role != ROLE_NONE)
            continue;
        read_label(&dictionary, &namings[i], account->name, true);
        if (account->description && !text_equal(account->description, account->name))
            read_label(&dictionary, &namings[i], account->description, false);
        read_initial(&namings[i]);
    }
    return namings;
}

RoleSet best_named(const Naming *naming, RoleSet offered) {
    double most = 0;
    RoleSet best = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        double evidence = role_set_has(offered, role) ? naming->for_role[role] : 0;
        if (evidence > most)
            best = 0;
        if (evidence > 0 && evidence >= most) {
            most = evidence;
            best |= ROLE_BIT(role);
        }
    }
    return best;
}
