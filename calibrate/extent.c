#include "calibrate/extent.h"

Extent *extent_new(Arena *arena, int arity, int count, Ints members, int accounts) {
    Extent *extent = NEW(arena, Extent, 1);
    size_t size = 4;
    while (arity > 1 && size < 3 * (size_t)count)
        size *= 2;
    *extent = (Extent){arity, count, members, NEW(arena, int, arity == 1 ? (size_t)accounts : size), size - 1};
    for (int element = 0; arity && element < count; element++) {
        const int *member = extent_element(extent, element);
        size_t place = arity == 1 ? (size_t)member[0] : extent_hash(extent, member) & extent->mask;
        while (arity > 1 && extent->table[place])
            place = (place + 1) & extent->mask;
        extent->table[place] = element + 1;
    }
    return extent;
}
