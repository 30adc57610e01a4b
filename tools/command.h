/* What every command shares. One table of options feeds parsing, --help, the manual page and completion. */
#ifndef TOOLS_COMMAND_H
#define TOOLS_COMMAND_H

#include "base/text.h"

typedef enum {
    OPTION_REPEATS = 1,   /* may be given several times */
    OPTION_UNRECORDED = 2 /* does not change the result, so it is left out of the history */
} OptionTraits;

typedef struct {
    const char *name;  /* without the dashes; NULL ends a table */
    const char *value; /* what it takes, such as "FILE"; NULL for a switch */
    const char *help;
    const char *choices;  /* "a, b, c" if the value must be one of these, else NULL */
    const char *fallback; /* the default, or NULL */
    unsigned traits;
} Option;

typedef struct Invocation Invocation;

typedef struct {
    const char *name, *summary;
    const char *description; /* paragraphs, with a newline between them */
    const char *example;
    const char *operands; /* for the usage line; NULL is "[FILE]" */
    int most_operands;    /* 0 is one */
    const char *formats;  /* for --to, "a, b, c", the default first */
    const Option *options;
    bool reads_no_sam; /* then it does not take the reading options */
    Status (*run)(Invocation *call);
} Command;

typedef struct {
    const Option *option;
    const char *value;
} GivenOption;

struct Invocation {
    Arena *arena;
    const Command *command;
    VECTOR(const Option *) options; /* its own, then those shared */
    VECTOR(GivenOption) given;      /* in the order typed */
    Texts operands;
    const char *format; /* from --to, else the extension of -o, else the default */
};

int command_main(const Command *command, int argc, char **argv);

/* Writes to -o, else to standard output. */
void command_write(const Invocation *call, const Buffer *content);

#endif
