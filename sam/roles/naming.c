/* Splits each name and description into words, and looks them up in the vocabulary. */
#include "sam/roles/naming.h"

#include <math.h>
#include <string.h>

#include "base/label.h"
#include "sam/roles/national_codes.h"
#include "sam/roles/vocabulary.h"

/* A word says less in a longer label, such as "Government services". An initial is the a of "amaiz". */
static const double CODE = 3, LONE_WORD = 3, WORD = 2, MARK = 1.2, INITIAL = 0.8, QUALIFIER = 1.5, MOST_FOR_KIND = 4;
/* Less than a clear name, as a heading may be carried down past the rows that it was meant for. */
static const double HEADING = 1.5;

typedef enum { TERM_CODE, TERM_WORDS, TERM_MARK, TERM_QUALIFIER, TERM_GENERAL, TERM_GROUP, TERM_TYPES } TermType;

typedef struct {
    Role role;
    TermType type;
    Texts words;
} Term;

typedef VECTOR(Term) Terms;

enum { LETTERS = 26, ANY_LETTER = LETTERS, LONGEST_ABBREVIATION = 7, LONG_SERIES = 3, SHORTEST_WORD = 4 };

typedef struct {
    Arena *arena;
    Terms by_initial[LETTERS + 1];
    Terms scripts;
    Texts fillers, asides, joiners, deniers, tax_affixes, industries;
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
    Dictionary dictionary = {.arena = arena,
                             .fillers = text_split(arena, filler_words, ','),
                             .asides = text_split(arena, aside_words, ','),
                             .joiners = text_split(arena, joining_words, ','),
                             .deniers = text_split(arena, denying_words, ','),
                             .tax_affixes = text_split(arena, tax_affixes, ','),
                             .industries = text_split(arena, industry_words, ',')};
    for (int i = 0; i < vocabulary_size; i++) {
        add_terms(&dictionary, vocabulary[i].role, TERM_CODE, vocabulary[i].codes);
        add_terms(&dictionary, vocabulary[i].role, TERM_WORDS, vocabulary[i].words);
        add_terms(&dictionary, vocabulary[i].role, TERM_MARK, vocabulary[i].marks);
        add_terms(&dictionary, vocabulary[i].role, TERM_QUALIFIER, vocabulary[i].qualifiers);
        add_terms(&dictionary, vocabulary[i].role, TERM_GENERAL, vocabulary[i].general);
        add_terms(&dictionary, vocabulary[i].role, TERM_GROUP, vocabulary[i].groups);
        if (vocabulary[i].scripts) {
            Term stems = {.role = vocabulary[i].role, .words = text_split(arena, vocabulary[i].scripts, ',')};
            PUSH(arena, dictionary.scripts, stems);
        }
    }
    return dictionary;
}

static bool is_among(Texts patterns, const char *word) {
    for (int i = 0; i < patterns.count; i++)
        if (text_matches(patterns.items[i], word))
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

/* Runs of letters, in lower case. A capital also starts a word, as in SkLab and ITax. */
static Texts words_of(Arena *arena, const char *label) {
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

static void look_up_scripts(const Dictionary *dictionary, const char *label, Matches *matches) {
    const char *folded = label_fold(dictionary->arena, label);
    for (int i = 0; i < dictionary->scripts.count; i++) {
        const Term *stems = &dictionary->scripts.items[i];
        for (int k = 0; k < stems->words.count; k++)
            if (strstr(folded, stems->words.items[k]))
                matches->found[stems->role][TERM_WORDS] = true;
    }
}

static const Kind savers[] = {KIND_HOUSEHOLD, KIND_ENTERPRISE, KIND_GOVERNMENT, KIND_WORLD};

static void add_evidence(Naming *naming, const Matches *matches, double per_word) {
    double for_kind[KIND_COUNT] = {0};
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        const bool *found = matches->found[role];
        double evidence = fmax(found[TERM_CODE] * CODE, fmax(found[TERM_WORDS] * per_word, found[TERM_MARK] * MARK));
        Kind kind = role == ROLE_PASS_THROUGH ? KIND_TRANSFER : kind_of_role(role);
        for_kind[kind] = fmax(for_kind[kind], evidence);
        Kind group = role == ROLE_PASS_THROUGH ? KIND_BUNDLE : kind;
        for_kind[group] = fmax(for_kind[group], found[TERM_GROUP] * per_word);
        bool qualified = found[TERM_QUALIFIER] || found[TERM_GENERAL];
        naming->for_role[role] += fmax(evidence, qualified * QUALIFIER);
        if (found[TERM_WORDS] || (qualified && !found[TERM_CODE]))
            naming->spelt_out[role] = true;
        if (evidence > 0 || found[TERM_QUALIFIER])
            naming->exact[role] = true;
    }
    if (matches->found[ROLE_TAX][TERM_WORDS] && !naming->joins) {
        for_kind[KIND_FACTOR] = 0; /* as in "taxes on labour" */
        for_kind[KIND_WORLD] /= 2; /* as in "taxes on the rest of the world" */
    }
    naming->names_saving = naming->names_saving || matches->found[ROLE_SAVINGS][TERM_WORDS];
    if (matches->found[ROLE_SAVINGS][TERM_QUALIFIER]) /* cap-gov may be an institution's capital account */
        for (int i = 0; i < COUNT_OF(savers); i++)
            for_kind[KIND_SAVINGS] = fmax(for_kind[KIND_SAVINGS], for_kind[savers[i]]);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        naming->for_kind[kind] = fmin(naming->for_kind[kind] + for_kind[kind], MOST_FOR_KIND);
}

/* Those before any aside, such as "except VAT". */
static Texts main_words(const Dictionary *dictionary, const char *label) {
    Texts words = words_of(dictionary->arena, label);
    for (int at = 1; at < words.count; at++)
        if (is_among(dictionary->asides, words.items[at]))
            words.count = at;
    return words;
}

static bool joins_things(const Dictionary *dictionary, const char *label, Texts words) {
    for (int at = 1; at < words.count - 1; at++)
        if (is_among(dictionary->joiners, words.items[at]))
            return true;
    return strpbrk(label, "&+/") != NULL;
}

static void read_label(const Dictionary *dictionary, Naming *naming, const char *label, bool is_name) {
    Texts words = main_words(dictionary, label);
    Matches matches = {0};
    naming->joins = naming->joins || joins_things(dictionary, label, words);
    look_up_scripts(dictionary, label, &matches);
    for (int at = 0; at < words.count; at++) {
        if (at > 0 && is_among(dictionary->deniers, words.items[at - 1])) {
            naming->denies = true;
            continue;
        }
        bool at_an_end = at == 0 || at == words.count - 1;
        unsigned types = 1U << TERM_WORDS | 1U << TERM_GROUP;
        if (at_an_end || words.items[at][1]) /* a lone letter within a phrase is an article or a conjunction */
            types |= 1U << TERM_QUALIFIER | 1U << TERM_GENERAL;
        if (at_an_end && is_name && words.count > 1)
            types |= 1U << TERM_MARK;
        look_up(dictionary, words, at, types, &matches);
    }
    const char *last_part = strrchr(label, '.');
    if (is_name || (words.count == 1 && strlen(words.items[0]) >= SHORTEST_WORD))
        look_up_code(dictionary, words, &matches);
    if (is_name && last_part && strlen(last_part) > 2)
        look_up_code(dictionary, words_of(dictionary->arena, last_part), &matches);
    add_evidence(naming, &matches, words.count == 1 ? LONE_WORD : WORD);
}

/* A heading tells the kind, and which factor it is if the account's own name does not. */
static void read_heading(const Dictionary *dictionary, Naming *naming, const char *text) {
    Naming heading = {0};
    read_label(dictionary, &heading, text, false);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        naming->for_kind[kind] = fmin(naming->for_kind[kind] + fmin(heading.for_kind[kind], HEADING), MOST_FOR_KIND);
    RoleSet factors = roles_selected_by(ROLE_FACTOR), named = best_named(&heading, factors & ~ROLE_BIT(ROLE_FACTOR));
    if (role_set_is_single(named) && !best_named(naming, factors) && !naming->denies && !heading.names_saving)
        naming->for_role[role_set_first(named)] = HEADING;
    if (heading.for_kind[KIND_SAVINGS] + heading.for_role[ROLE_SAVINGS] > 0 &&
        naming->for_kind[KIND_WORLD] < CLEAR_NAME)
        naming->names_saving = true;
}

/* "Household saving" and "Capital account / Government" are no institutions. */
static void give_way_to_saving(Naming *naming) {
    for (int i = 0; naming->names_saving && i < COUNT_OF(savers); i++) {
        naming->for_kind[KIND_SAVINGS] = fmax(naming->for_kind[KIND_SAVINGS], naming->for_kind[savers[i]]);
        naming->for_kind[savers[i]] = fmin(naming->for_kind[savers[i]], INITIAL);
    }
}

static void read_initial(Naming *naming) {
    char initial = naming->words.count ? naming->words.items[0][0] : '\0';
    if (initial != 'a' && initial != 'c')
        return;
    Kind kind = initial == 'a' ? KIND_ACTIVITY : KIND_COMMODITY;
    naming->for_kind[kind] = fmax(naming->for_kind[kind], INITIAL);
}

/* Alone, or after one letter as in S_Agr. */
static void read_industry(const Dictionary *dictionary, Naming *naming) {
    Texts words = naming->words;
    bool is_short = words.count == 1 || (words.count == 2 && !words.items[0][1] && naming->for_kind[KIND_TAX] == 0);
    if (!is_short || !is_among(dictionary->industries, words.items[words.count - 1]))
        return;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kind_is_production(kind))
            naming->for_kind[kind] = fmax(naming->for_kind[kind], MARK);
}

/* The factors whose code or word this is. */
static RoleSet factors_called(const Dictionary *dictionary, const char *word) {
    Matches matches = {0};
    look_up(dictionary, (Texts){.items = &word, .count = 1}, 0, 1U << TERM_CODE | 1U << TERM_WORDS, &matches);
    RoleSet factors = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (role_is_factor(role) && role != ROLE_FACTOR &&
            (matches.found[role][TERM_CODE] || matches.found[role][TERM_WORDS]))
            factors |= ROLE_BIT(role);
    return factors;
}

static void read_taxed_factors(const Dictionary *dictionary, Naming *naming) {
    const char *name = naming->letters;
    for (int i = 0; i < dictionary->tax_affixes.count; i++) {
        const char *affix = dictionary->tax_affixes.items[i];
        size_t length = strlen(affix);
        if (strlen(name) <= length)
            continue;
        size_t rest = strlen(name) - length;
        if (text_starts_with(name, affix) && rest <= LONGEST_ABBREVIATION)
            naming->taxed_factors |= factors_called(dictionary, name + length);
        if (length > 1 && text_equal(name + rest, affix))
            naming->taxed_factors |= factors_called(dictionary, text_slice(dictionary->arena, name, rest));
    }
}

static void read_national_code(Naming *naming, RoleSet roles) {
    Matches matches = {0};
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        matches.found[role][TERM_WORDS] = role_set_has(roles, role);
    add_evidence(naming, &matches, CODE);
}

/* S1 to S40 are sectors, and G1 to G9 goods: a SAM has few accounts for savings, government or the world. */
static void forget_rare_kinds(Naming *naming) {
    if (naming->words.count && strlen(naming->letters) <= 2)
        naming->for_kind[KIND_SAVINGS] = naming->for_kind[KIND_GOVERNMENT] = naming->for_kind[KIND_WORLD] = 0;
}

Naming *namings_of(Arena *arena, const Sam *sam) {
    Dictionary dictionary = dictionary_new(arena);
    Naming *namings = NEW(arena, Naming, sam->accounts.count);
    const RoleSet *coded = roles_of_national_codes(arena, sam);
    Names uses = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        namings[i].words = words_of(arena, sam_name(sam, i));
        namings[i].letters = namings[i].words.count ? joined(arena, namings[i].words) : "";
        int earlier = names_get(&uses, namings[i].letters);
        names_put(arena, &uses, namings[i].letters, earlier < 0 ? 1 : earlier + 1);
    }
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        if (account->role != ROLE_NONE)
            continue;
        if (coded[i])
            read_national_code(&namings[i], coded[i]);
        else
            read_label(&dictionary, &namings[i], account->name, true);
        if (!coded[i] && names_get(&uses, namings[i].letters) >= LONG_SERIES)
            forget_rare_kinds(&namings[i]);
        if (account->description && !text_equal(account->description, account->name))
            read_label(&dictionary, &namings[i], account->description, false);
        if (account->heading)
            read_heading(&dictionary, &namings[i], account->heading);
        give_way_to_saving(&namings[i]);
        read_initial(&namings[i]);
        read_industry(&dictionary, &namings[i]);
        read_taxed_factors(&dictionary, &namings[i]);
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
