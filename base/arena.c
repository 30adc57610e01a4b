/* Tracks blocks, child arenas and deferred releases, so that one call frees them all. */
#include "base/arena.h"

#include <limits.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/system/system.h"

/* Each block is its own malloc, on a ring, so that sanitizers see its bounds. */
typedef struct Block {
    alignas(max_align_t) struct Block *newer;
    struct Block *older;
} Block;

typedef struct Release {
    void (*release)(void *resource);
    void *resource;
    struct Release *older;
} Release;

struct Arena {
    Block ring;
    Release *releases;
    Arena *parent, *youngest_child, *older_sibling, *younger_sibling;
};

Arena *arena_new(Arena *parent) {
    Arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        fail_out_of_memory();
    arena->ring.newer = arena->ring.older = &arena->ring;
    arena->parent = parent;
    if (parent) {
        arena->older_sibling = parent->youngest_child;
        if (arena->older_sibling)
            arena->older_sibling->younger_sibling = arena;
        parent->youngest_child = arena;
    }
    return arena;
}

static void release_contents(Arena *arena) {
    for (Arena *child = arena->youngest_child, *next; child; child = next) {
        next = child->older_sibling;
        release_contents(child);
    }
    for (const Release *entry = arena->releases; entry; entry = entry->older)
        entry->release(entry->resource);
    for (Block *block = arena->ring.older, *next; block != &arena->ring; block = next) {
        next = block->older;
        free(block);
    }
    free(arena);
}

void arena_free(Arena *arena) {
    if (!arena)
        return;
    if (arena->older_sibling)
        arena->older_sibling->younger_sibling = arena->younger_sibling;
    if (arena->younger_sibling)
        arena->younger_sibling->older_sibling = arena->older_sibling;
    else if (arena->parent)
        arena->parent->youngest_child = arena->older_sibling;
    release_contents(arena);
}

static size_t block_size(size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX - sizeof(Block))
        fail_out_of_memory();
    return sizeof(Block) + bytes;
}

static void *adopt(Arena *arena, Block *block) {
    if (!block)
        fail_out_of_memory();
    block->newer = &arena->ring;
    block->older = arena->ring.older;
    block->older->newer = block;
    arena->ring.older = block;
    return block + 1;
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    return adopt(arena, calloc(1, block_size(count, size)));
}

void *arena_resize(Arena *arena, void *block, size_t count, size_t size) {
    if (!block)
        return adopt(arena, malloc(block_size(count, size)));
    Block *moved = realloc((Block *)block - 1, block_size(count, size));
    if (!moved)
        fail_out_of_memory();
    moved->newer->older = moved->older->newer = moved;
    return moved + 1;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_resize(arena, NULL, count, size);
    if (count)
        memcpy(copy, items, count * size);
    return copy;
}

void arena_defer(Arena *arena, void (*release)(void *resource), void *resource) {
    Block *block = malloc(block_size(1, sizeof(Release)));
    if (!block)
        release(resource);
    Release *entry = adopt(arena, block);
    *entry = (Release){.release = release, .resource = resource, .older = arena->releases};
    arena->releases = entry;
}

void *vector_grow(Arena *arena, void *items, int *capacity, size_t size) {
    if (*capacity > INT_MAX / 2)
        fail_out_of_memory();
    int larger = *capacity ? 2 * *capacity : 4;
    items = arena_resize(arena, items, (size_t)larger, size);
    *capacity = larger;
    return items;
}

bool memory_is_limited(void) {
    return system_limits_memory();
}

bool memory_has_room(size_t bytes) {
    void *volatile room = malloc(bytes); /* volatile, or the compiler would drop the trial */
    bool granted = room != NULL;
    free(room);
    return granted;
}
