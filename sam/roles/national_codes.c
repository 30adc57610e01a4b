/* Tells the national accounts' codes from a numbered series, as D1 may be wages or the first decile. */
#include "sam/roles/national_codes.h"

#include <string.h>

#include "sam/roles/vocabulary.h"

enum { LETTERS = 26, MOST_DIGITS = 4, FEWEST_CODES = 2 };

typedef struct {
    const char *text; /* such as d21 for "D.21"; NULL if the name is no letter and number */
    int letter, number;
} Code;

/* Of the names that start with one letter. */
typedef struct {
    int count, known, highest;
} Tally;

/* A letter may follow the number, as in B2g. */
static Code code_of(Arena *arena, const char *name) {
    const char *text = text_lower(arena, name);
    if (text[0] < 'a' || text[0] > 'z')
        return (Code){0};
    const char *rest = text + (text[1] == '.' ? 2 : 1);
    size_t digits = strspn(rest, "0123456789");
    if (!digits || digits > MOST_DIGITS || strlen(rest) > digits + 1)
        return (Code){0};
    Code code = {.text = text_format(arena, "%c%s", text[0], rest), .letter = text[0] - 'a'};
    for (size_t i = 0; i < digits; i++)
        code.number = 10 * code.number + (rest[i] - '0');
    return code;
}

static RoleSet roles_of_code(const Texts *lists, const char *code) {
    RoleSet roles = 0;
    for (int i = 0; i < vocabulary_size; i++)
        if (text_position(lists[i].items, lists[i].count, code) >= 0)
            roles |= ROLE_BIT(vocabulary[i].role);
    return roles;
}

/* Most are known, and they do not simply count up. */
static bool are_codes(Tally tally) {
    return 2 * tally.known > tally.count && tally.highest > tally.count;
}

const RoleSet *roles_of_national_codes(Arena *arena, const Sam *sam) {
    Texts *lists = NEW(arena, Texts, vocabulary_size);
    for (int i = 0; i < vocabulary_size; i++)
        lists[i] = text_split(arena, vocabulary[i].numbered ? vocabulary[i].numbered : "", ',');
    RoleSet *roles = NEW(arena, RoleSet, sam->accounts.count);
    Code *codes = NEW(arena, Code, sam->accounts.count);
    Tally tallies[LETTERS] = {{0}};
    for (int i = 0; i < sam->accounts.count; i++) {
        codes[i] = code_of(arena, sam_name(sam, i));
        if (!codes[i].text)
            continue;
        roles[i] = roles_of_code(lists, codes[i].text);
        Tally *tally = &tallies[codes[i].letter];
        tally->count++;
        tally->known += roles[i] != 0;
        if (codes[i].number > tally->highest)
            tally->highest = codes[i].number;
    }
    int believed = 0;
    for (int letter = 0; letter < LETTERS; letter++)
        believed += are_codes(tallies[letter]) ? tallies[letter].known : 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (believed < FEWEST_CODES || !are_codes(tallies[codes[i].letter]))
            roles[i] = 0;
    return roles;
}
