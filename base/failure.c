/* Unwinds a failure to its attempt, and passes notes to the thread's listener. */
#include "base/failure.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

typedef struct Handler {
    jmp_buf landing;
    Failure *failure;
    struct Handler *outer;
} Handler;

static _Thread_local Handler *innermost;
static _Thread_local Listener current_listener;
static _Thread_local Cancellation current_cancellation;

bool attempt(void (*work)(void *data), void *data, Failure *failure) {
    Handler handler;
    handler.failure = failure;
    handler.outer = innermost;
    const Listener listener = current_listener;
    if (setjmp(handler.landing)) {
        innermost = handler.outer;
        current_listener = listener;
        return false;
    }
    innermost = &handler;
    work(data);
    innermost = handler.outer;
    return true;
}

bool attempt_quietly(void (*work)(void *data), void *data, Failure *failure) {
    Failure unwanted;
    failure = failure ? failure : &unwanted;
    bool succeeded;
    QUIETLY(succeeded = attempt(work, data, failure));
    if (!succeeded)
        fail_if_fatal(failure);
    return succeeded;
}

void fail_again(const Failure *failure) {
    if (!innermost)
        abort(); /* every entry to the library is inside an attempt */
    if (innermost->failure != failure)
        *innermost->failure = *failure;
    longjmp(innermost->landing, 1);
}

/* A text too long for its room ends in "...", cut between UTF-8 characters. */
static void format_within(char *text, size_t room, const char *format, va_list arguments) {
    if ((size_t)vsnprintf(text, room, format, arguments) < room)
        return;
    size_t end = room - sizeof "...";
    while (end > 0 && utf8_continues(text[end]))
        end--;
    memcpy(text + end, "...", sizeof "...");
}

void fail(Status status, const char *format, ...) {
    Failure failure = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    format_within(failure.message, sizeof failure.message, format, arguments);
    va_end(arguments);
    fail_again(&failure);
}

void fail_out_of_memory(void) {
    static const Failure failure = {
        .status = STATUS_BAD_INPUT, .is_fatal = true, .message = CODE("out-of-memory") OUT_OF_MEMORY_TEXT};
    fail_again(&failure);
}

void fail_if_fatal(const Failure *failure) {
    if (failure->is_fatal)
        fail_again(failure);
}

Listener listen_with(Listener listener) {
    Listener before = current_listener;
    current_listener = listener;
    return before;
}

Cancellation cancel_with(Cancellation cancellation) {
    Cancellation before = current_cancellation;
    current_cancellation = cancellation;
    return before;
}

void stop_if_cancelled(void) {
    static const Failure failure = {
        .status = STATUS_BAD_INPUT, .is_fatal = true, .message = CODE("cancelled") "the work was cancelled"};
    if (current_cancellation.is_wanted && current_cancellation.is_wanted(current_cancellation.data))
        fail_again(&failure);
}

static void tell(NoteKind kind, const char *format, va_list arguments) {
    if (kind == NOTE_PROGRESS)
        stop_if_cancelled();
    if (!current_listener.hear)
        return;
    char text[4096];
    format_within(text, sizeof text, format, arguments);
    current_listener.hear(current_listener.data, kind, text);
}

#define DEFINE_NOTE(name, kind)                                                                                        \
    void name(const char *format, ...) {                                                                               \
        va_list arguments;                                                                                             \
        va_start(arguments, format);                                                                                   \
        tell(kind, format, arguments);                                                                                 \
        va_end(arguments);                                                                                             \
    }

DEFINE_NOTE(note, NOTE_PLAIN)
DEFINE_NOTE(warning, NOTE_WARNING)
DEFINE_NOTE(progress, NOTE_PROGRESS)
