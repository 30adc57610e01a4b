/* A marked text (base/marks.h) as data, and in the words of the front end. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H

#include "base/text.h"

typedef struct {
    const char *name;
    const char *value; /* NULL for a switch, or for a setting that is only named */
} NamedValue;

typedef struct {
    VECTOR(NamedValue) settings;
    const char *command; /* the one that takes these settings, if the front end does not; else NULL */
} Remedy;

typedef struct {
    const char *code;  /* "uncoded" if the text has none */
    const char *place; /* or NULL */
    const char *text;  /* all of it, worded */
    const char *cause; /* the text between its place and its advice */
    VECTOR(Remedy) remedies;
} Message;

/* How a front end speaks of settings. All zero words them as options, and takes none itself. */
typedef struct {
    void (*word)(Buffer *out, NamedValue setting, bool is_remedy, void *data);
    bool (*takes)(const char *name, void *data);
    void *data;
} Wording;

/* Sets this thread's wording and returns the one before. */
Wording word_with(Wording wording);
/* Appends "--name value", with the value quoted for the shell. */
void word_as_option(Buffer *out, NamedValue setting);

Message message_of(Arena *arena, const char *marked);
/* Whether the text begins with this code. */
bool message_has_code(const char *marked, const char *code);
/* The marked text before its advice, for a caller that has advice of its own. */
const char *without_advice(Arena *arena, const char *marked);
/* The text for a person to read. Any marked text that goes into a report or a file passes through this. */
const char *worded(Arena *arena, const char *marked);

#endif
