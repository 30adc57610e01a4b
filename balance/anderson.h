/* Anderson's acceleration of a fixed-point iteration x <- g(x): the next x mixes the recent values of g so that the
 * same mix of the residuals is least. */
#ifndef BALANCE_ANDERSON_H
#define BALANCE_ANDERSON_H

#include "base/arena.h"

typedef struct Anderson Anderson;

Anderson *anderson_new(Arena *arena, int size);
/* Given g(x) and the residual g(x) - x, weighted as the caller likes, writes the next x. A mix that made the residual
 * much worse, or not a number, is dropped for a plain step. */
void anderson_step(Anderson *anderson, const double *image, const double *residual, double *next);

#endif
