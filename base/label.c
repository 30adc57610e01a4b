/* Reduces a label to the form in which it is matched, with utf8proc. */
#include "base/label.h"

#include <string.h>
#include <utf8proc.h>

enum {
    COMPOSING = UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE,
    FOLDING = COMPOSING | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE
};

enum { DOTLESS_I = 0x131, DOT_ABOVE = 0x307, CURLY_APOSTROPHE = 0x2019, HYPHEN = 0x2010, EN_DASH = 0x2013 };

/* Beyond Unicode's folding: Turkish pairs I with a dotless i and i with a dotted I, so the four count as one; and word
 * processors curl apostrophes and lengthen hyphens. Returns the new count. */
static utf8proc_ssize_t fold_typography(int32_t *characters, utf8proc_ssize_t count) {
    utf8proc_ssize_t kept = 0;
    for (utf8proc_ssize_t i = 0; i < count; i++) {
        int32_t character = characters[i];
        if (character == DOT_ABOVE && kept && characters[kept - 1] == 'i')
            continue;
        if (character == DOTLESS_I)
            character = 'i';
        else if (character == CURLY_APOSTROPHE)
            character = '\'';
        else if (character >= HYPHEN && character <= EN_DASH)
            character = '-';
        characters[kept++] = character;
    }
    return kept;
}

/* The label itself if it is not UTF-8 or does not fit. */
static const char *normalise(LabelRoom *room, const char *label, utf8proc_option_t options) {
    utf8proc_ssize_t most = COUNT_OF(room->characters) - 1;
    utf8proc_ssize_t count = utf8proc_decompose((const uint8_t *)label, 0, room->characters, most, options);
    if (count < 0 || count > most)
        return label;
    if (options & UTF8PROC_CASEFOLD)
        count = fold_typography(room->characters, count);
    return utf8proc_reencode(room->characters, count, options) < 0 ? label : (const char *)room->characters;
}

const char *label_fold_in(LabelRoom *room, const char *label) {
    char *lower = (char *)room->characters;
    for (size_t i = 0; i < sizeof room->characters && (unsigned char)label[i] < 0x80; i++) {
        lower[i] = (char)(label[i] >= 'A' && label[i] <= 'Z' ? label[i] - 'A' + 'a' : label[i]);
        if (!label[i])
            return lower;
    }
    return normalise(room, label, (utf8proc_option_t)FOLDING);
}

char *label_fold(Arena *arena, const char *label) {
    LabelRoom room;
    return text_copy(arena, label_fold_in(&room, label));
}

char *label_key(Arena *arena, const char *label) {
    char *key = label_fold(arena, label), *to = key;
    for (const char *at = key; *at; at++)
        if (*at != ' ')
            *to++ = *at;
    *to = '\0';
    return key;
}

bool label_same(const char *a, const char *b) {
    LabelRoom for_a, for_b;
    return a && b && text_equal(label_fold_in(&for_a, a), label_fold_in(&for_b, b));
}

bool label_matches(const char *pattern, const char *label, bool any_case) {
    LabelRoom for_pattern, for_label;
    if (any_case)
        return text_matches(label_fold_in(&for_pattern, pattern), label_fold_in(&for_label, label));
    if (text_matches(pattern, label))
        return true;
    if (text_is_ascii(pattern, strlen(pattern)) && text_is_ascii(label, strlen(label)))
        return false;
    return text_matches(normalise(&for_pattern, pattern, (utf8proc_option_t)COMPOSING),
                        normalise(&for_label, label, (utf8proc_option_t)COMPOSING));
}

int label_position(const char *const *items, int count, const char *label) {
    int position = text_position(items, count, label);
    if (position >= 0)
        return position;
    for (int i = 0; i < count; i++)
        if (label_same(items[i], label))
            position = position == LABEL_ABSENT ? i : LABEL_AMBIGUOUS;
    return position;
}
