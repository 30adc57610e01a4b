/* Independent pieces of work on several threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/arena.h"

/* Calls work for each item from 0 to count - 1, with a scratch arena and the number of its thread, below `jobs`.
 * If any fail, so does this, with the failure of the lowest item. Only the calling thread's notes are heard. */
void parallel_for(Arena *arena, int jobs, int count, void (*work)(void *data, Arena *scratch, int item, int thread),
                  void *data);

/* Calls work(data), which must not fail(), on a new thread and waits for it. False, with nothing done, if no thread
 * can be started, as in a browser. */
bool run_on_new_thread(void (*work)(void *data), void *data);

#endif
