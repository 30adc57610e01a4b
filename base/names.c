/* Looks names up in an open-addressed hash table. */
#include "base/names.h"

#include <stdint.h>
#include <string.h>

/* FNV-1a with linear probing; the capacity is a power of two. */
static NameEntry *place_of(const Names *names, const char *name) {
    uint64_t hash = 14695981039346656037U;
    for (const char *at = name; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 1099511628211U;
    for (size_t i = (size_t)(hash ^ (hash >> 32));; i++) {
        NameEntry *entry = &names->entries[i & (names->capacity - 1)];
        if (!entry->name || strcmp(entry->name, name) == 0)
            return entry;
    }
}

void names_put(Arena *arena, Names *names, const char *name, int number) {
    if (2 * names->count >= names->capacity) {
        Names larger = {.count = names->count, .capacity = names->capacity ? 4 * names->capacity : 16};
        larger.entries = NEW(arena, NameEntry, larger.capacity);
        for (size_t i = 0; i < names->capacity; i++)
            if (names->entries[i].name)
                *place_of(&larger, names->entries[i].name) = names->entries[i];
        *names = larger;
    }
    NameEntry *entry = place_of(names, name);
    if (!entry->name)
        names->count++;
    *entry = (NameEntry){.name = name, .number = number};
}

int names_get(const Names *names, const char *name) {
    if (!names->capacity)
        return -1;
    const NameEntry *entry = place_of(names, name);
    return entry->name ? entry->number : -1;
}
