/* Looks up the words of each account's labels, and sums up what they say. */
#include "sam/roles/naming.h"

#include <string.h>

#include "sam/roles/national_codes.h"

enum {
    SHORT_CODE = 2,           /* letters: so short a name is often a code by chance */
    LONG_LABEL = 4,           /* words: one of so many says less, as in "Land transport and pipelines" */
    LONGEST_ABBREVIATION = 7, /* letters */
    LONG_SERIES = 3           /* accounts whose names differ only in a number */
};

static const Kinds INSTITUTIONS = KIND_BIT(KIND_HOUSEHOLD) | KIND_BIT(KIND_ENTERPRISE) | KIND_BIT(KIND_GOVERNMENT) |
                                  KIND_BIT(KIND_WORLD) | KIND_BIT(KIND_CLEARING) | KIND_BIT(KIND_IMPORT_POOL);

static const char *joined(Arena *arena, Texts words) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < words.count; i++)
        buffer_text(&text, words.items[i]);
    return text.text;
}

static void raise_signs(Sign *signs, Kinds kinds, Sign sign) {
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kinds & KIND_BIT(kind) && signs[kind] < sign)
            signs[kind] = sign;
}

static void lower_signs(Sign *signs, Kinds kinds, Sign sign) {
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        if (kinds & KIND_BIT(kind) && signs[kind] > sign)
            signs[kind] = sign;
}

static Sign strongest(const Sign *signs, Kinds kinds) {
    Sign most = SIGN_NONE;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        most = kinds & KIND_BIT(kind) && signs[kind] > most ? signs[kind] : most;
    return most;
}

static void add_matches(Naming *naming, const Matches *matches, Sign of_code, Sign of_word) {
    Sign signs[KIND_COUNT] = {0};
    raise_signs(signs, matches->kinds[TERM_INDUSTRY], SIGN_INDUSTRY);
    raise_signs(signs, matches->kinds[TERM_MARK], SIGN_MARK);
    raise_signs(signs, matches->kinds[TERM_WORD] | matches->kinds[TERM_GROUP], of_word);
    raise_signs(signs, matches->kinds[TERM_CODE] | matches->kinds[TERM_NUMBERED], of_code);
    if (matches->kinds[TERM_WORD] & KIND_BIT(KIND_TAX) && !naming->joins) { /* as in "taxes on labour" */
        lower_signs(signs, KIND_BIT(KIND_FACTOR), SIGN_NONE);
        lower_signs(signs, INSTITUTIONS | KIND_BIT(KIND_BUNDLE), SIGN_MARK);
    }
    if (role_set_has(matches->roles[TERM_QUALIFIER], ROLE_SAVINGS)) /* cap-gov may be a capital account */
        raise_signs(signs, KIND_BIT(KIND_SAVINGS), strongest(signs, INSTITUTIONS));
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        if (signs[kind] >= SIGN_CLEAR && naming->signs[kind] >= SIGN_CLEAR)
            naming->agreed |= KIND_BIT(kind);
        raise_signs(naming->signs, KIND_BIT(kind), signs[kind]);
    }
    for (TermType type = 0; type < TERM_TYPES; type++)
        naming->roles[type == TERM_NUMBERED ? TERM_WORD : type] |= matches->roles[type];
}

/* Those before any aside, such as "except VAT". */
static Texts main_words(Arena *arena, const Dictionary *dictionary, const char *label) {
    Texts words = words_of(arena, label);
    for (int at = 1; at < words.count; at++)
        if (grammar_has(dictionary, ASIDES, words.items[at]))
            words.count = at;
    return words;
}

/* The types of term that a word may be, where it stands. */
static unsigned types_at(Texts words, int at, bool is_name) {
    bool is_last = at == words.count - 1, at_an_end = at == 0 || is_last;
    unsigned types = 1U << TERM_WORD | 1U << TERM_GROUP;
    if (at_an_end || words.items[at][1]) /* a lone letter within a phrase is an article or a conjunction */
        types |= 1U << TERM_QUALIFIER | 1U << TERM_GENERAL;
    if (at_an_end && is_name && words.count > 1)
        types |= 1U << TERM_MARK;
    if (is_last && words.count <= 2)
        types |= 1U << TERM_INDUSTRY;
    return types;
}

static void read_label(Arena *arena, const Dictionary *dictionary, Naming *naming, const char *label, bool is_name) {
    Texts words = main_words(arena, dictionary, label);
    Matches matches = {0};
    int content = 0; /* how many of the words are no fillers */
    naming->joins = naming->joins || strpbrk(label, "&+/");
    look_up_scripts(dictionary, label, &matches);
    for (int at = 0; at < words.count; at++) {
        content += !grammar_has(dictionary, FILLERS, words.items[at]);
        if (at > 0 && at < words.count - 1 && grammar_has(dictionary, JOINERS, words.items[at]))
            naming->joins = true;
        if (at > 0 && grammar_has(dictionary, DENIERS, words.items[at - 1]))
            naming->denies = true;
        else
            look_up(dictionary, words, at, types_at(words, at, is_name), &matches);
    }
    const char *code = joined(arena, words), *last_part = strrchr(label, '.');
    if (is_name || (words.count == 1 && strlen(code) > SHORT_CODE))
        look_up_word(dictionary, code, 1U << TERM_CODE, &matches);
    if (is_name && last_part && strlen(last_part) > 2 && !matches.kinds[TERM_CODE]) {
        code = joined(arena, words_of(arena, last_part));
        look_up_word(dictionary, code, 1U << TERM_CODE, &matches);
    }
    Sign of_word = content >= LONG_LABEL ? SIGN_WORD_AMONG_MANY : SIGN_WORD;
    add_matches(naming, &matches, strlen(code) > SHORT_CODE ? SIGN_CODE : SIGN_SHORT_CODE,
                words.count == 1 ? SIGN_LONE_WORD : of_word);
}

/* Returns whether it speaks of saving. */
static bool read_heading(Arena *arena, const Dictionary *dictionary, Naming *naming, const char *text) {
    Naming heading = {0};
    read_label(arena, dictionary, &heading, text, false);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        naming->headed |= heading.signs[kind] >= SIGN_CLEAR ? KIND_BIT(kind) : 0;
    if (!naming->denies && !(roles_named(naming) & roles_selected_by(ROLE_FACTOR)))
        naming->heading_roles = roles_named(&heading);
    return role_set_has(roles_named(&heading), ROLE_SAVINGS) && naming->signs[KIND_WORLD] < SIGN_CLEAR;
}

static void read_taxed_factors(Arena *arena, const Dictionary *dictionary, Naming *naming) {
    const unsigned types = 1U << TERM_CODE | 1U << TERM_WORD;
    Texts affixes = grammar_words(dictionary, TAX_AFFIXES);
    const char *name = naming->letters;
    Matches matches = {0};
    for (int i = 0; i < affixes.count; i++) {
        size_t length = strlen(affixes.items[i]);
        if (strlen(name) <= length)
            continue;
        size_t rest = strlen(name) - length;
        if (text_starts_with(name, affixes.items[i]) && rest <= LONGEST_ABBREVIATION)
            look_up_word(dictionary, name + length, types, &matches);
        if (length > 1 && text_equal(name + rest, affixes.items[i]))
            look_up_word(dictionary, text_slice(arena, name, rest), types, &matches);
    }
    naming->taxed_factors = (matches.roles[TERM_CODE] | matches.roles[TERM_WORD]) & roles_selected_by(ROLE_FACTOR);
}

static const char *telling_name(const Account *account) {
    bool is_number = !account->name[strspn(account->name, "0123456789. ")];
    return is_number && account->description ? account->description : account->name;
}

static void read_other_labels(Arena *arena, const Dictionary *dictionary, Naming *naming, const Account *account) {
    if (account->description && !text_equal(account->description, naming->name))
        read_label(arena, dictionary, naming, account->description, false);
    bool under_saving = account->heading && read_heading(arena, dictionary, naming, account->heading);
    if (under_saving || role_set_has(naming->roles[TERM_WORD], ROLE_SAVINGS)) {
        /* "Household saving" and "Capital account / Government" are no institutions. */
        raise_signs(naming->signs, KIND_BIT(KIND_SAVINGS), strongest(naming->signs, INSTITUTIONS));
        lower_signs(naming->signs, INSTITUTIONS, SIGN_INITIAL);
        naming->agreed &= ~INSTITUTIONS;
    }
}

Naming *namings_of(Arena *arena, const Knowledge *knowledge, const Sam *sam) {
    const Dictionary *dictionary = role_words_read(arena, knowledge);
    Naming *namings = NEW(arena, Naming, sam->accounts.count);
    const Matches *coded = national_codes(arena, dictionary, sam);
    Names uses = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        namings[i].name = telling_name(&sam->accounts.items[i]);
        namings[i].words = words_of(arena, namings[i].name);
        namings[i].letters = joined(arena, namings[i].words);
        int earlier = names_get(&uses, namings[i].letters);
        names_put(arena, &uses, namings[i].letters, earlier < 0 ? 1 : earlier + 1);
    }
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        Naming *naming = &namings[i];
        if (account->role != ROLE_NONE)
            continue;
        if (coded[i].roles[TERM_NUMBERED]) {
            add_matches(naming, &coded[i], SIGN_CODE, SIGN_CODE);
        } else {
            read_label(arena, dictionary, naming, naming->name, true);
            bool is_in_series = names_get(&uses, naming->letters) >= LONG_SERIES;
            if (is_in_series && naming->words.count && strlen(naming->letters) <= SHORT_CODE) /* S1 to S40 */
                lower_signs(naming->signs, KIND_BIT(KIND_SAVINGS) | KIND_BIT(KIND_GOVERNMENT) | KIND_BIT(KIND_WORLD),
                            SIGN_NONE);
        }
        read_other_labels(arena, dictionary, naming, account);
        if (naming->letters[0] == 'a' || naming->letters[0] == 'c')
            raise_signs(naming->signs, sorts_of(knowledge, naming->letters[0] == 'a' ? KIND_ACTIVITY : KIND_COMMODITY),
                        SIGN_INITIAL);
        read_taxed_factors(arena, dictionary, naming);
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            naming->for_kind[kind] = naming_evidence(knowledge, naming, kind, NULL);
    }
    return namings;
}

double naming_evidence(const Knowledge *knowledge, const Naming *naming, Kind kind, double *ledger) {
    const RuleWeights *weights = knowledge->weights;
    return weighed(weights, knowledge->signs[naming->signs[kind]], 1, ledger) +
           weighed(weights, knowledge->labels_agree, naming->agreed >> kind & 1, ledger) +
           weighed(weights, knowledge->heading, naming->headed >> kind & 1, ledger);
}

RoleSet roles_named(const Naming *naming) {
    RoleSet roles = 0;
    for (TermType type = 0; type <= TERM_GENERAL; type++)
        roles |= naming->roles[type];
    return roles;
}
