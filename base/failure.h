/* How the library stops and speaks. It never prints or exits: fail() unwinds to the nearest attempt(), and arenas
 * release whatever was held on the way. Notes go to the calling thread's listener. */
#ifndef BASE_FAILURE_H
#define BASE_FAILURE_H

#include <stdbool.h>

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
    bool out_of_memory; /* whoever recovers from a failure must pass this kind on: see fail_if_fatal() */
    char message[4096]; /* "place: cause; remedy", on one line or several */
} Failure;

/* Runs work(data). Returns false, with the failure filled in, if it failed. */
bool attempt(void (*work)(void *data), void *data, Failure *failure);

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

void note(const char *format, ...) PRINTF_LIKE(1);
void warning(const char *format, ...) PRINTF_LIKE(1);
void progress(const char *format, ...) PRINTF_LIKE(1);

#endif
