/* Joins like remarks on years that follow each other. */
#include "solve/studies/spells.h"

#include <string.h>

static bool are_alike(const char *a, const char *b) {
    size_t length = strcspn(a, ":");
    return length == strcspn(b, ":") && strncmp(a, b, length) == 0;
}

void spells_add(Arena *arena, Spells *spells, Texts remarks, int year) {
    for (int i = 0; i < remarks.count; i++) {
        int s = 0;
        while (s < spells->count &&
               !(spells->items[s].last == year - 1 && are_alike(spells->items[s].text, remarks.items[i])))
            s++;
        if (s < spells->count)
            spells->items[s].last = year;
        else
            PUSH(arena, *spells, (Spell){.text = text_copy(arena, remarks.items[i]), .first = year, .last = year});
    }
}

void spells_describe(Arena *arena, Spells spells, Texts *lines) {
    for (int s = 0; s < spells.count; s++) {
        Spell spell = spells.items[s];
        const char *until = spell.last > spell.first ? text_format(arena, " to %d", spell.last) : "";
        PUSH(arena, *lines, text_format(arena, "%d%s: %s", spell.first, until, spell.text));
    }
}
