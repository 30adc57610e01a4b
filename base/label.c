/* Reduces a label to the key by which it is matched. */
#include "base/label.h"

char *label_key(Arena *arena, const char *label) {
    char *key = text_copy(arena, label), *to = key;
    for (const char *at = label; *at; at++) {
        bool latin_capital = at > label && at[-1] == '\xC3' && (unsigned char)*at < 0x9F;
        if (*at != ' ')
            *to++ = (char)((*at >= 'A' && *at <= 'Z') || latin_capital ? *at | 0x20 : *at);
    }
    *to = '\0';
    return key;
}
