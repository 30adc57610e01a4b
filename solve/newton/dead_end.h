/* Why a path ends before the shock does. */
#ifndef SOLVE_NEWTON_DEAD_END_H
#define SOLVE_NEWTON_DEAD_END_H

#include "solve/newton/path.h"

/* Fails, saying how far the path got and what was going wrong. `start_is_solution` is whether the closure solves with
 * no shock. */
_Noreturn void explain_dead_end(Arena *arena, const Path *path, bool start_is_solution);

#endif
