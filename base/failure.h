/* How the library stops and speaks. It never prints or exits: fail() unwinds to the nearest attempt(), and arenas
 * release whatever was held on the way. Notes go to the calling thread's listener. Every text is marked, as
 * base/marks.h shows. */
#ifndef BASE_FAILURE_H
#define BASE_FAILURE_H

#include <stdbool.h>

#include "base/marks.h"

#ifdef __MINGW32__ /* where printf names Microsoft's older formats */
#define PRINTF_LIKE(format_index) __attribute__((format(gnu_printf, format_index, (format_index) + 1)))
#else
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#endif

/* The values are the commands' exit statuses. */
typedef enum {
    STATUS_OK = 0,
    STATUS_INVALID = 1,  /* the data or the model fails: invalid, infeasible, no solution */
    STATUS_BAD_INPUT = 2 /* bad usage, unreadable input, or no memory or disk */
} Status;

typedef struct {
    Status status;
    bool is_fatal;      /* memory ran out or the user cancelled; whoever recovers from a failure passes this kind on */
    char message[4096]; /* "place: cause; remedy", on one line or several */
} Failure;

#define OUT_OF_MEMORY_TEXT "out of memory; raise the memory limit or use a smaller SAM"

/* Runs work(data). Returns false, with the failure filled in, if it failed. */
bool attempt(void (*work)(void *data), void *data, Failure *failure);
/* A trial: the same with no notes or warnings, and a fatal failure is passed on. The failure may be NULL. */
bool attempt_quietly(void (*work)(void *data), void *data, Failure *failure);

_Noreturn void fail(Status status, const char *format, ...) PRINTF_LIKE(2);
_Noreturn void fail_again(const Failure *failure);
_Noreturn void fail_out_of_memory(void);
void fail_if_fatal(const Failure *failure);

typedef enum { NOTE_PLAIN, NOTE_WARNING, NOTE_PROGRESS } NoteKind;

typedef struct {
    void (*hear)(void *data, NoteKind kind, const char *text); /* NULL discards notes */
    void *data;
} Listener;

/* Sets this thread's listener and returns the one before. A failure restores the listener that its attempt saw. */
Listener listen_with(Listener listener);

/* Runs a statement with no notes or warnings. */
#define QUIETLY(...)                                                                                                   \
    do {                                                                                                               \
        const Listener listener_before = listen_with((Listener){0});                                                   \
        __VA_ARGS__;                                                                                                   \
        listen_with(listener_before);                                                                                  \
    } while (0)

void note(const char *format, ...) PRINTF_LIKE(1);
void warning(const char *format, ...) PRINTF_LIKE(1);
void progress(const char *format, ...) PRINTF_LIKE(1);

/* How a front end cancels. It belongs to the calling thread, and is heeded even in quiet work. */
typedef struct {
    bool (*is_wanted)(void *data); /* NULL never cancels */
    void *data;
} Cancellation;

Cancellation cancel_with(Cancellation cancellation); /* returns the one before */
/* Fails fatally if the user has cancelled. progress() calls it, and so does each round of a long loop. */
void stop_if_cancelled(void);

#endif
