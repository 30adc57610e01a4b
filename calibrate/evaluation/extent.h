/* An ordered set of accounts, or of tuples of up to four of them, that finds a member in constant time. */
#ifndef CALIBRATE_EVALUATION_EXTENT_H
#define CALIBRATE_EVALUATION_EXTENT_H

#include <stdint.h>

#include "base/arena.h"

typedef struct {
    int arity, count;
    Ints members; /* arity accounts for each element */
    int *table;   /* an element's number plus 1: by account if the arity is 1, else hashed */
    size_t mask;
    bool ascending;             /* of arity 1: it is in the SAM's order */
    int *starts[2], *beside[2]; /* of arity 2, for extent_slice() */
} Extent;

/* Some accounts in the SAM's order; with NULL, all of them. */
typedef struct {
    const int *accounts;
    int count;
} Slice;

/* Takes over the members, of which none may repeat. With arity 0 the count is 0 or 1. */
Extent *extent_new(Arena *arena, int arity, int count, Ints members, int accounts);

static inline const int *extent_element(const Extent *extent, int element) {
    return extent->arity ? extent->members.items + element * extent->arity : &extent->arity;
}

/* Of arity 2: the accounts in place k of the pairs that have `other` in the other place. */
static inline Slice extent_slice(const Extent *extent, int k, int other) {
    const int *starts = extent->starts[k] + other;
    return (Slice){extent->beside[k] + starts[0], starts[1] - starts[0]};
}

static inline size_t extent_hash(const Extent *extent, const int *accounts) {
    uint64_t hash = 0;
    for (int k = 0; k < extent->arity; k++)
        hash = (hash + (uint64_t)accounts[k] + 1) * 0x9E3779B97F4A7C15U;
    return (size_t)(hash >> 32);
}

/* The element's number, or -1. */
static inline int extent_find(const Extent *extent, const int *accounts) {
    if (extent->arity < 2)
        return (extent->arity ? extent->table[accounts[0]] : extent->count) - 1;
    for (size_t place = extent_hash(extent, accounts);; place++) {
        int element = extent->table[place & extent->mask] - 1;
        if (element < 0)
            return -1;
        const int *member = extent_element(extent, element);
        if (member[0] == accounts[0] && member[1] == accounts[1] && (extent->arity < 3 || member[2] == accounts[2]) &&
            (extent->arity < 4 || member[3] == accounts[3]))
            return element;
    }
}

#endif
