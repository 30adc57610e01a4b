/* Strips a name of its affixes, and looks the rest up. */
#include "calibrate/published/codes.h"

#include <string.h>

#include "base/built_in.h"

const char *const classification_names[CLASSIFICATION_COUNT] = {
    [CODES_GTAP] = "GTAP", [CODES_NEXUS] = "Nexus", [CODES_ISIC] = "ISIC", [CODES_OECD] = "ISIC"};

static const char JOINTS[] = "-_. :", DIGITS[] = "0123456789";

Concordance concordance_new(Arena *arena) {
    return (Concordance){.codes = known_table(arena, built_in_file("elasticities/codes.csv")),
                         .divisions = known_table(arena, built_in_file("elasticities/divisions.csv"))};
}

/* The length of a first part that only says what kind of account this is, or 0. */
static size_t affix_length(const char *part) {
    static const char *const words[] = {"com", "comm", "commodity", "act", "activity", "sec", "sector",
                                        "cpa", "nace", "isic",      "ttl", "ind",      "prod"};
    size_t length = strcspn(part, JOINTS);
    for (int i = 0; i < COUNT_OF(words); i++)
        if (length == strlen(words[i]) && text_starts_with(part, words[i]))
            return length;
    return length == 1 && !strchr(DIGITS, *part) ? 1 : 0;
}

/* The name, and what is left of it as each prefix is taken off. */
static Texts without_prefixes(Arena *arena, const char *name) {
    Texts forms = {0};
    for (const char *rest = text_lower(arena, name); *rest; rest += strspn(rest, JOINTS)) {
        PUSH(arena, forms, rest);
        if (!affix_length(rest))
            break;
        rest += affix_length(rest);
    }
    return forms;
}

static bool is_only_suffixes(const char *rest) {
    while (*rest) {
        size_t joints = strspn(rest, JOINTS);
        size_t length = affix_length(rest + joints) ? affix_length(rest + joints) : strspn(rest + joints, DIGITS);
        if (!joints || !length)
            return false;
        rest += joints + length;
    }
    return true;
}

static bool is_code(const char *form, const char *code) {
    return text_starts_with(form, code) && is_only_suffixes(form + strlen(code));
}

/* A commodity's code may follow a c, and an activity's an a. */
static NameRead read_code(Arena *arena, const KnownTable *table, const char *classification, const char *form) {
    NameRead read = {0};
    for (int row = 0; row < table->rows.count && !read.codes.count; row++) {
        const char *code = known_cell(table, row, "code");
        bool fits = is_code(form, code) || (strchr("ca", *form) && is_code(form + 1, code));
        if (fits && text_equal(known_cell(table, row, "classification"), classification))
            PUSH(arena, read.codes, code);
    }
    return read;
}

/* Two digits. Any more, as in C101 or C10.1, are a group within the division. -1 if there are none. */
static int scan_division(const char **at) {
    if (strspn(*at, DIGITS) < 2)
        return -1;
    int division = 10 * ((*at)[0] - '0') + (*at)[1] - '0';
    *at += strspn(*at, DIGITS);
    if (**at == '.' && strspn(*at + 1, DIGITS))
        *at += 1 + strspn(*at + 1, DIGITS);
    return division;
}

static int number_in(const KnownTable *table, int row, const char *heading) {
    const char *cell = known_cell(table, row, heading);
    return cell[1] ? scan_division(&cell) : *cell - '0';
}

/* A section, as F; a division, as C10; or a run of them, as C10-C12, C10T12 or C31_32. */
static NameRead read_divisions(Arena *arena, const KnownTable *table, bool is_oecd, const char *form) {
    enum { LAST_DIVISION = 99 };
    const char *at = form + 1;
    int first = scan_division(&at), last = first;
    bool is_section = first < 0;
    const char *end = at + (*at && strchr("-_t", *at));
    end += end > at && *end == *form;
    if (!is_section && end > at && strspn(end, DIGITS) >= 2) {
        last = scan_division(&end);
        at = end;
    }
    NameRead read = {.section = *form, .is_range = last > first};
    at += is_section ? 0 : strspn(at, "abcdefghijklmnopqrstuvwxyz"); /* as in L68A and C23OTHER */
    if (!is_only_suffixes(at) || (is_oecd && (*form != 'd' || is_section)))
        return (NameRead){0};
    for (int row = 0; row < table->rows.count; row++) {
        bool is_in_section = is_oecd || *known_cell(table, row, "section") - 'A' + 'a' == *form;
        if (is_in_section && number_in(table, row, "last") >= first &&
            number_in(table, row, "first") <= (is_section ? LAST_DIVISION : last))
            add_codes(arena, &read.codes, known_cell(table, row, "codes"));
    }
    return read;
}

/* A list, as in F41, F42 & F43. A single letter is both a prefix and a section, so only each part's last form is read.
 */
static NameRead read_list_of_divisions(Arena *arena, const KnownTable *table, bool is_oecd, const char *name) {
    char *list = text_copy(arena, name);
    for (char *joint = strchr(list, '&'); joint; joint = strchr(joint, '&'))
        *joint = ',';
    Texts parts = text_split(arena, list, ',');
    NameRead all = {0};
    for (int i = 0; i < parts.count; i++) {
        Texts forms = without_prefixes(arena, parts.items[i]);
        const char *form = forms.items[forms.count - 1];
        bool follows_ttl = forms.count > 1 && text_starts_with(forms.items[forms.count - 2], "ttl");
        if (is_oecd && follows_ttl && strchr(DIGITS, *form))
            form = text_format(arena, "d%s", form);
        NameRead part = read_divisions(arena, table, is_oecd, form);
        if (!part.codes.count)
            return part;
        for (int k = 0; k < all.codes.count; k++)
            add_codes(arena, &part.codes, all.codes.items[k]);
        all = part;
    }
    return all;
}

NameRead name_read(Arena *arena, const Concordance *concordance, Classification classification, const char *name) {
    if (classification >= CODES_ISIC)
        return read_list_of_divisions(arena, &concordance->divisions, classification == CODES_OECD, name);
    Texts forms = without_prefixes(arena, name);
    NameRead read = {0};
    for (int i = 0; i < forms.count && !read.codes.count; i++)
        read = read_code(arena, &concordance->codes, classification_names[classification], forms.items[i]);
    return read;
}

Texts sectors_for(Arena *arena, const Concordance *concordance, Texts codes, const char *source) {
    Texts sectors = {0};
    for (int i = 0; i < codes.count; i++) {
        int row = known_row(&concordance->codes, "code", codes.items[i]);
        const char *cell = row < 0 ? "" : known_cell(&concordance->codes, row, source);
        if (!*cell)
            return (Texts){0};
        add_codes(arena, &sectors, cell);
    }
    return sectors;
}
