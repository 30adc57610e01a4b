/* What the last call on a study said, as the public structures. */
#ifndef API_LOG_H
#define API_LOG_H

#include "api/samkit.h"
#include "base/message.h"

typedef struct {
    Arena *arena; /* made when the first message comes */
    VECTOR(SamkitMessage) messages;
    const SamkitMessage *failure; /* or NULL */
    SamkitListener *listener;
    SamkitWording *wording;
    SamkitLanguage language;
    void *listener_data, *wording_data;
} CallLog;

/* Empties the log, and returns the arena of what it held, for the caller to free. */
Arena *call_log_restart(CallLog *log);
void call_log_clear(CallLog *log);
const SamkitMessage *call_log_add(CallLog *log, const char *level, const char *marked);
/* This cannot fail itself: with no memory to word the failure, that is the failure. */
void call_log_fail(CallLog *log, const Failure *failure);
/* A study takes every setting of the table. */
Wording call_log_wording(CallLog *log);

SamkitMessage public_message(Arena *arena, SamkitLanguage language, const char *level, const char *marked);

#endif
