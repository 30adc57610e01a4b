/* Hands numbered items to threads, and keeps the lowest item's failure. */
#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

#include "base/system/system.h"

typedef struct {
    void (*work)(void *data, Arena *scratch, int item, int thread);
    void *data;
    int count;
    atomic_int next;
    Locale locale;
} Queue;

typedef struct {
    Queue *queue;
    pthread_t handle;
    int thread, item;
    bool started, failed;
    Arena *scratch;
    Failure failure;
} Worker;

static void do_item(void *data) {
    Worker *worker = data;
    worker->scratch = arena_new(NULL);
    worker->queue->work(worker->queue->data, worker->scratch, worker->item, worker->thread);
}

static void *drain(void *data) {
    Worker *worker = data;
    Queue *queue = worker->queue;
    system_use_locale(queue->locale);
    while (!worker->failed && (worker->item = atomic_fetch_add(&queue->next, 1)) < queue->count) {
        worker->failed = !attempt(do_item, worker, &worker->failure);
        arena_free(worker->scratch);
        worker->scratch = NULL;
    }
    if (worker->failed)
        atomic_store(&queue->next, queue->count);
    return NULL;
}

void parallel_for(Arena *arena, int jobs, int count, void (*work)(void *data, Arena *scratch, int item, int thread),
                  void *data) {
    Queue queue = {.work = work, .data = data, .count = count, .locale = system_use_locale(NULL)};
    Worker *workers = NEW(arena, Worker, jobs);
    for (int i = 0; i < jobs; i++) {
        workers[i] = (Worker){.queue = &queue, .thread = i};
        workers[i].started = i > 0 && i < count && pthread_create(&workers[i].handle, NULL, drain, &workers[i]) == 0;
    }
    drain(&workers[0]); /* also does the share of any thread that could not start */
    const Worker *first_failed = NULL;
    for (int i = 0; i < jobs; i++) {
        if (workers[i].started)
            pthread_join(workers[i].handle, NULL);
        if (workers[i].failed && (!first_failed || workers[i].item < first_failed->item))
            first_failed = &workers[i];
    }
    if (first_failed)
        fail_again(&first_failed->failure);
}

typedef struct {
    void (*work)(void *data);
    void *data;
} Task;

static void *do_task(void *data) {
    const Task *task = data;
    task->work(task->data);
    return NULL;
}

bool run_on_new_thread(void (*work)(void *data), void *data) {
    Task task = {.work = work, .data = data};
    pthread_t thread;
    if (pthread_create(&thread, NULL, do_task, &task) != 0)
        return false;
    pthread_join(thread, NULL);
    return true;
}
