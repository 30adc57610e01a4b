/* Matches a matrix's rows with its columns, by CXSparse's Dulmage-Mendelsohn decomposition. */
#include "solve/newton/matching.h"

#define NCOMPLEX
#include <cs.h>

static void release(void *decomposition) {
    cs_di_dfree(decomposition);
}

/* CXSparse stores by columns, so it decomposes the transpose: its rows p are our columns, and its columns q our rows.
 * Its unmatched columns come first in q, and its unmatched rows last in p. */
Matching match_pattern(Arena *arena, SparseRows matrix) {
    int size = matrix.size;
    cs_di transpose = {.nzmax = matrix.starts[size],
                       .m = size,
                       .n = size,
                       .p = (int *)matrix.starts,
                       .i = (int *)matrix.columns,
                       .nz = -1};
    cs_did *parts = cs_di_dmperm(&transpose, 0);
    if (!parts)
        fail_out_of_memory();
    arena_defer(arena, release, parts);
    Matching matching = {.partner = NEW(arena, int, size)};
    for (int k = 0; k < size; k++) {
        matching.partner[parts->q[(k + parts->cc[1]) % size]] = parts->p[k];
        if (k < parts->cc[2])
            PUSH(arena, matching.spare_rows, parts->q[k]);
        if (k >= parts->rr[2])
            PUSH(arena, matching.spare_columns, parts->p[k]);
    }
    return matching;
}
