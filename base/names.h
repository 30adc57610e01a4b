/* A hash table from names to numbers that are not negative, empty when zeroed. The names are not copied. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/arena.h"

typedef struct {
    const char *name;
    int number;
} NameEntry;

typedef struct {
    NameEntry *entries;
    size_t count, capacity;
} Names;

void names_put(Arena *arena, Names *names, const char *name, int number);
int names_get(const Names *names, const char *name); /* -1 if absent */

#endif
