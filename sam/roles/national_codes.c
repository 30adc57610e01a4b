/* Tells the national accounts' codes from a numbered series, as D1 may be wages or the first decile. */
#include "sam/roles/national_codes.h"

#include <string.h>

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

/* Most are known, and they do not simply count up. */
static bool are_codes(Tally tally) {
    return 2 * tally.known > tally.count && tally.highest > tally.count;
}

const Matches *national_codes(Arena *arena, const Dictionary *dictionary, const Sam *sam) {
    Matches *matches = NEW(arena, Matches, sam->accounts.count);
    Code *codes = NEW(arena, Code, sam->accounts.count);
    Tally tallies[LETTERS] = {{0}};
    for (int i = 0; i < sam->accounts.count; i++) {
        codes[i] = code_of(arena, sam_name(sam, i));
        if (!codes[i].text)
            continue;
        look_up_word(dictionary, codes[i].text, 1U << TERM_NUMBERED, &matches[i]);
        Tally *tally = &tallies[codes[i].letter];
        tally->count++;
        tally->known += matches[i].roles[TERM_NUMBERED] != 0;
        if (codes[i].number > tally->highest)
            tally->highest = codes[i].number;
    }
    int believed = 0;
    for (int letter = 0; letter < LETTERS; letter++)
        believed += are_codes(tallies[letter]) ? tallies[letter].known : 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (believed < FEWEST_CODES || !are_codes(tallies[codes[i].letter]))
            matches[i] = (Matches){0};
    return matches;
}
