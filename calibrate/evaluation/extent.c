/* Indexes an extent's members, and slices one of pairs by either place. */
#include "calibrate/evaluation/extent.h"

#include <string.h>

/* Three counting sorts. The first groups the pairs; reading each one's result in order sorts the next one's groups. */
static void make_slices(Arena *arena, Extent *extent, int accounts) {
    int *next = NEW(arena, int, accounts + 1);
    for (int k = 0; k < 2; k++) {
        int *starts = extent->starts[k] = NEW(arena, int, accounts + 1);
        extent->beside[k] = NEW(arena, int, extent->count);
        for (int element = 0; element < extent->count; element++)
            starts[extent_element(extent, element)[!k] + 1]++;
        for (int account = 0; account < accounts; account++)
            starts[account + 1] += starts[account];
    }
    memcpy(next, extent->starts[0], (size_t)accounts * sizeof *next);
    for (int element = 0; element < extent->count; element++)
        extent->beside[0][next[extent_element(extent, element)[1]]++] = extent_element(extent, element)[0];
    for (int k = 1; k >= 0; k--) {
        memcpy(next, extent->starts[k], (size_t)accounts * sizeof *next);
        for (int account = 0; account < accounts; account++) {
            Slice others = extent_slice(extent, !k, account);
            for (int i = 0; i < others.count; i++)
                extent->beside[k][next[others.accounts[i]]++] = account;
        }
    }
}

Extent *extent_new(Arena *arena, int arity, int count, Ints members, int accounts) {
    Extent *extent = NEW(arena, Extent, 1);
    size_t size = 4;
    while (arity > 1 && size < 3 * (size_t)count)
        size *= 2;
    *extent = (Extent){.arity = arity, .count = count, .members = members, .mask = size - 1};
    extent->table = NEW(arena, int, arity == 1 ? (size_t)accounts : size);
    for (int element = 0; arity && element < count; element++) {
        const int *member = extent_element(extent, element);
        size_t place = arity == 1 ? (size_t)member[0] : extent_hash(extent, member) & extent->mask;
        while (arity > 1 && extent->table[place])
            place = (place + 1) & extent->mask;
        extent->table[place] = element + 1;
    }
    extent->ascending = arity == 1;
    for (int element = 1; extent->ascending && element < count; element++)
        extent->ascending = members.items[element - 1] < members.items[element];
    if (arity == 2)
        make_slices(arena, extent, accounts);
    return extent;
}
