/* What every command shares. Its options are the settings of its steps, and a few of its own. */
#ifndef TOOLS_COMMAND_H
#define TOOLS_COMMAND_H

#include "study/settings.h"

/* The steps that read a SAM and give it roles, whose settings most commands take. */
#define READING_STEPS (STEP_BIT(STEP_READ) | STEP_BIT(STEP_ROLES))

typedef struct {
    const char *name; /* without the dashes; it is the setting's own unless the command has an alias */
    Setting setting;
    const char *heading; /* under which the help lists it */
} Option;

/* A command's own name for a setting of the table. With a NULL option, it does not take that setting. */
typedef struct {
    const char *setting, *option;
} Alias;

typedef struct Invocation Invocation;

typedef struct {
    const char *name, *summary;
    const char *description; /* paragraphs, with a newline between them */
    const char *example;
    const char *operands; /* for the usage line; NULL is "[FILE]" */
    int most_operands;    /* 0 is one */
    const char *formats;  /* for --to, "a, b, c", the default first */
    StepSet steps;        /* whose settings it takes */
    const Alias *aliases; /* also settings of other steps that it takes; a NULL setting ends the list */
    const Setting *own;   /* options that choose what it prints; a NULL name ends the list */
    Status (*run)(Invocation *call);
} Command;

struct Invocation {
    Arena *arena;
    const Command *command;
    VECTOR(Option) options;
    Settings settings; /* in the order typed */
    Texts operands;
    const char *format;   /* from --to, else the extension of -o, else the default */
    bool runs_a_workbook; /* so a remedy is also worded as a cell of its sheet of settings */
};

int command_main(const Command *command, int argc, char **argv);

/* Writes to -o, else to standard output. */
void command_write(const Invocation *call, const Buffer *content);

#endif
