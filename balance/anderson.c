/* Extrapolates a fixed-point iteration from its last few steps. */
#include "balance/anderson.h"

#include <math.h>
#include <string.h>

#include "base/sum.h"

/* A change is a new direction if this share of it lies outside the old ones. */
static const double NEW_DIRECTION = 1e-6;
/* A mix is dropped if it multiplies the squared residual by this. */
static const double MUCH_WORSE = 4;
enum { MEMORY = 24 };

struct Anderson {
    int size, count;
    bool started;
    double *image, *residual, length; /* of the last point kept; the length is squared */
    /* Changes in the residual, made orthonormal, and the changes in g that go with them. */
    double *residual_changes[MEMORY], *image_changes[MEMORY];
};

Anderson *anderson_new(Arena *arena, int size) {
    Anderson *anderson = NEW(arena, Anderson, 1);
    *anderson = (Anderson){.size = size, .image = NEW(arena, double, size), .residual = NEW(arena, double, size)};
    for (int k = 0; k < MEMORY; k++) {
        anderson->residual_changes[k] = arena_resize(arena, NULL, (size_t)size, sizeof(double));
        anderson->image_changes[k] = arena_resize(arena, NULL, (size_t)size, sizeof(double));
    }
    return anderson;
}

static void take_off(double *restrict vector, double multiple, const double *restrict other, int size) {
    for (int i = 0; i < size; i++)
        vector[i] -= multiple * other[i];
}

/* Gram-Schmidt. A change that adds no new direction starts the memory again. */
static void remember(Anderson *anderson, const double *image, const double *residual) {
    int size = anderson->size, count = anderson->count % MEMORY;
    double *change = anderson->residual_changes[count], *moved = anderson->image_changes[count];
    for (int i = 0; i < size; i++) {
        change[i] = residual[i] - anderson->residual[i];
        moved[i] = image[i] - anderson->image[i];
    }
    double before = sqrt(dot(change, change, size));
    for (int k = 0; k < count; k++) {
        double overlap = dot(change, anderson->residual_changes[k], size);
        take_off(change, overlap, anderson->residual_changes[k], size);
        take_off(moved, overlap, anderson->image_changes[k], size);
    }
    double length = sqrt(dot(change, change, size));
    anderson->count = length > NEW_DIRECTION * before ? count + 1 : 0;
    for (int i = 0; anderson->count && i < size; i++) {
        change[i] /= length;
        moved[i] /= length;
    }
}

void anderson_step(Anderson *anderson, const double *image, const double *residual, double *next) {
    size_t bytes = (size_t)anderson->size * sizeof(double);
    double length = dot(residual, residual, anderson->size);
    if (anderson->count && !(length < MUCH_WORSE * anderson->length)) {
        anderson->count = 0;
        memcpy(next, anderson->image, bytes);
        return;
    }
    if (anderson->started)
        remember(anderson, image, residual);
    anderson->started = true;
    anderson->length = length;
    memcpy(anderson->image, image, bytes);
    memcpy(anderson->residual, residual, bytes);
    memcpy(next, image, bytes);
    for (int k = 0; k < anderson->count; k++)
        take_off(next, dot(residual, anderson->residual_changes[k], anderson->size), anderson->image_changes[k],
                 anderson->size);
}
