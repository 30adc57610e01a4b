/* An arena owns memory, other arenas and outside resources, and releases them together, also after a failure.
 * Scratch work takes a child arena and frees it when done. One thread uses an arena at a time. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>

#include "base/failure.h"

typedef struct Arena Arena;

Arena *arena_new(Arena *parent); /* the parent may be NULL */
void arena_free(Arena *arena);   /* accepts NULL */

/* Zeroed memory for count items. Never NULL: these fail when memory runs out. */
void *arena_allocate(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) __attribute__((returns_nonnull));
/* Resizes a block, or allocates one if it is NULL. The added part is not zeroed. */
void *arena_resize(Arena *arena, void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* Calls release(resource) when the arena is freed, newest first, or at once if that cannot be recorded. */
void arena_defer(Arena *arena, void (*release)(void *resource), void *resource);

/* Whether the process has a limit on its address space or data, as from ulimit -v. */
bool memory_is_limited(void);
/* Whether so many bytes could be had now: a test before calling a library that does not survive running out. */
bool memory_has_room(size_t bytes);

#define NEW(arena, type, count) ((type *)arena_allocate(arena, (size_t)(count), sizeof(type)))
#define COPY(arena, items, count) arena_copy(arena, items, (size_t)(count), sizeof *(items))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

/* A growing array, empty when zeroed. PUSH may move the items, so the value pushed must not itself push to it. */
#define VECTOR(type)                                                                                                   \
    struct {                                                                                                           \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                                          \
        int count, capacity;                                                                                           \
    }
#define PUSH(arena, vector, ...)                                                                                       \
    ((vector).count == (vector).capacity                                                                               \
         ? (void)((vector).items = vector_grow(arena, (vector).items, &(vector).capacity, sizeof *(vector).items))     \
         : (void)0,                                                                                                    \
     (vector).items[(vector).count] = (__VA_ARGS__), (void)(vector).count++)

void *vector_grow(Arena *arena, void *items, int *capacity, size_t size) __attribute__((returns_nonnull));

typedef VECTOR(int) Ints;
typedef VECTOR(double) Doubles;
typedef VECTOR(const char *) Texts;

#endif
