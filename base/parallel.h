/* Independent pieces of work on several threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/arena.h"

/* Calls work for each item from 0 to count - 1, with a scratch arena and the number of its thread, below `jobs`.
 * If any fail, so does this, with the failure of the lowest item. Only the calling thread's notes are heard. */
void parallel_for(Arena *arena, int jobs, int count, void (*work)(void *data, Arena *scratch, int item, int thread),
                  void *data);

#endif
