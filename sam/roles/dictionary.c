/* Files the vocabulary by first letter, splits labels into words, and matches the two. */
#include "sam/roles/dictionary.h"

#include <string.h>

#include "base/label.h"

typedef struct {
    RoleSet roles;
    Kinds kinds;
    TermType type;
    const char *text;
    Texts phrase; /* its words, if it has several */
} Term;

typedef VECTOR(Term) Terms;

enum { LETTERS = 26, ANY_LETTER = LETTERS };

struct Dictionary {
    Arena *arena;
    Terms by_initial[LETTERS + 1], scripts;
    Texts grammar[GRAMMAR_LISTS];
};

static bool is_lower(char c) {
    return c >= 'a' && c <= 'z';
}

static bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

/* The roles and kinds of the rule's section. A role's words speak for every sort of its kind. */
static Term meaning_of(Arena *arena, const Knowledge *knowledge, RuleLine rule) {
    Texts names = text_split(arena, rule.section, ' ');
    if (names.count && text_equal(names.items[0], "kind"))
        return (Term){.kinds = kinds_listed(knowledge, rule, names, 1)};
    Role role = role_named(rule.section);
    if (role == ROLE_NONE)
        rule_refuse(rule, rule.section);
    Kind kind = role == ROLE_PASS_THROUGH ? KIND_TRANSFER : kind_of_role(role);
    return (Term){.roles = ROLE_BIT(role), .kinds = sorts_of(knowledge, kind)};
}

static void add_term(Dictionary *dictionary, Term term, const char *text) {
    term.text = text;
    if (strchr(text, ' '))
        term.phrase = text_split(dictionary->arena, text, ' ');
    Terms *terms = &dictionary->by_initial[is_lower(text[0]) ? text[0] - 'a' : ANY_LETTER];
    if (!text_is_ascii(text, strlen(text)))
        terms = &dictionary->scripts;
    PUSH(dictionary->arena, *terms, term);
}

const Dictionary *role_words_read(Arena *arena, const Knowledge *knowledge) {
    static const char *const types[TERM_TYPES] = {"codes",   "words",  "marks",      "qualifiers",
                                                  "general", "groups", "industries", "numbered"};
    static const char *const lists[GRAMMAR_LISTS] = {"fillers", "asides", "joiners", "deniers", "tax affixes"};
    Dictionary *dictionary = NEW(arena, Dictionary, 1);
    dictionary->arena = arena;
    RuleLines rules = rule_lines_read(arena, "roles/words.txt");
    for (const RuleLine *rule = rules.items; rule < rules.items + rules.count; rule++) {
        Texts entries = text_split(arena, rule->value, ',');
        int list = text_position(lists, GRAMMAR_LISTS, rule->key), type = text_position(types, TERM_TYPES, rule->key);
        if (list < 0 && type < 0)
            rule_refuse(*rule, rule->key);
        Term term = list < 0 ? meaning_of(arena, knowledge, *rule) : (Term){0};
        term.type = list < 0 ? (TermType)type : TERM_TYPES;
        for (int k = 0; k < entries.count; k++)
            if (list < 0)
                add_term(dictionary, term, entries.items[k]);
            else
                PUSH(arena, dictionary->grammar[list], entries.items[k]);
    }
    return dictionary;
}

Texts grammar_words(const Dictionary *dictionary, WordList list) {
    return dictionary->grammar[list];
}

bool grammar_has(const Dictionary *dictionary, WordList list, const char *word) {
    for (int i = 0; i < dictionary->grammar[list].count; i++)
        if (text_matches(dictionary->grammar[list].items[i], word))
            return true;
    return false;
}

/* The text with the accents taken off its Latin letters, whether composed (U+00C0 to U+00FF) or combining. */
static const char *without_accents(Arena *arena, const char *text) {
    static const char plain[] = "AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuyty";
    char *result = text_copy(arena, text), *end = result;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool continues = (at[1] & 0xC0) == 0x80;
        if (*at == 0xC3 && continues)
            *end++ = plain[*++at & 0x3F];
        else if (*at == 0xC4 && (at[1] == 0xB0 || at[1] == 0xB1)) /* Turkish dotted I and dotless i */
            *end++ = *++at == 0xB0 ? 'I' : 'i';
        else if (*at == 0xCC && continues)
            at++;
        else
            *end++ = (char)*at;
    }
    *end = '\0';
    return result;
}

/* As RoW and RdM are. */
static bool is_mixed_initials(const char *at) {
    return is_upper(at[0]) && is_lower(at[1]) && is_upper(at[2]) && !is_upper(at[3]) && !is_lower(at[3]);
}

Texts words_of(Arena *arena, const char *label) {
    Texts words = {0};
    for (const char *at = without_accents(arena, label); *at;) {
        size_t length = 0;
        while (is_upper(at[length]))
            length++;
        if (is_mixed_initials(at))
            length = strlen("RoW");
        else if (length > 1 && is_lower(at[length]) && is_lower(at[length + 1]))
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

static bool starts_at(const Dictionary *dictionary, const Term *term, Texts words, int at) {
    if (!term->phrase.count)
        return text_matches(term->text, words.items[at]);
    for (int i = 0; i < term->phrase.count; i++, at++) {
        while (i > 0 && at < words.count && grammar_has(dictionary, FILLERS, words.items[at]))
            at++;
        if (at == words.count || !text_matches(term->phrase.items[i], words.items[at]))
            return false;
    }
    return true;
}

static void add_match(Matches *matches, const Term *term) {
    matches->roles[term->type] |= term->roles;
    matches->kinds[term->type] |= term->kinds;
}

void look_up(const Dictionary *dictionary, Texts words, int at, unsigned types, Matches *matches) {
    const Terms *lists[] = {&dictionary->by_initial[words.items[at][0] - 'a'], &dictionary->by_initial[ANY_LETTER]};
    for (int list = 0; list < COUNT_OF(lists); list++)
        for (int i = 0; i < lists[list]->count; i++) {
            const Term *term = &lists[list]->items[i];
            if (types >> term->type & 1 && starts_at(dictionary, term, words, at))
                add_match(matches, term);
        }
}

void look_up_word(const Dictionary *dictionary, const char *word, unsigned types, Matches *matches) {
    if (is_lower(word[0]))
        look_up(dictionary, (Texts){.items = &word, .count = 1}, 0, types, matches);
}

void look_up_scripts(const Dictionary *dictionary, const char *label, Matches *matches) {
    if (text_is_ascii(label, strlen(label)))
        return;
    const char *folded = label_fold(dictionary->arena, label);
    for (int i = 0; i < dictionary->scripts.count; i++)
        if (strstr(folded, dictionary->scripts.items[i].text))
            add_match(matches, &dictionary->scripts.items[i]);
}
