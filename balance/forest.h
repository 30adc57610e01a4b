/* Disjoint sets of numbers from 0, as a forest in which each points to its parent. */
#ifndef BALANCE_FOREST_H
#define BALANCE_FOREST_H

#include "base/arena.h"

static inline int *forest_new(Arena *arena, int count) {
    int *parent = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        parent[i] = i;
    return parent;
}

static inline int forest_root(int *parent, int node) {
    while (parent[node] != node) {
        parent[node] = parent[parent[node]];
        node = parent[node];
    }
    return node;
}

/* Returns whether the two were apart. */
static inline bool forest_join(int *parent, int a, int b) {
    int root_a = forest_root(parent, a), root_b = forest_root(parent, b);
    parent[root_a] = root_b;
    return root_a != root_b;
}

#endif
