/* Running a command: its shared options, its log on standard error, its output and its exit status. */
#include "tools/command.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/message.h"
#include "base/system/system.h"
#include "tools/process.h"
#include "tools/sam_io.h"
#include "tools/usage.h"

typedef struct {
    Invocation call;
    int argc;
    char **argv;
    bool quiet;
    int progress_width; /* of the line of progress that the terminal shows, or 0 */
    Status status;
} Run;

static const Option shared_options[] = {
    {"output", "FILE", "write to FILE, whole or not at all, instead of standard output", .traits = OPTION_UNRECORDED},
    {"quiet", NULL, "say nothing on standard error but warnings and errors", .traits = OPTION_UNRECORDED},
    {"help", NULL, "print this help"},
    {"manual", NULL, "print the manual page, for man -l -"},
    {"completion", NULL, "print a bash script that completes the options"},
    {"version", NULL, "print the version"},
    {0}};

/* With spaces, since older Windows consoles know no escape sequences. */
static void erase_progress(Run *run) {
    if (!run->progress_width)
        return;
    char line[sizeof(Failure) + 64];
    snprintf(line, sizeof line, "\r%*s\r", run->progress_width, "");
    system_print(STANDARD_ERROR, line, strlen(line));
    run->progress_width = 0;
}

/* Allocates nothing, as it also says that memory has run out. */
static void say(Run *run, const char *label, const char *text, bool is_progress) {
    char line[sizeof(Failure) + 64];
    erase_progress(run);
    snprintf(line, sizeof line, "%s: %s%s%s", run->call.command->name, label, text, is_progress ? "" : "\n");
    system_print(STANDARD_ERROR, line, strlen(line));
    if (is_progress)
        run->progress_width = text_width(line, strlen(line));
}

static void hear(void *data, NoteKind kind, const char *marked) {
    Run *run = data;
    const char *text = worded(run->call.arena, marked);
    if (kind == NOTE_WARNING)
        say(run, "warning: ", text, false);
    else if (!run->quiet && (kind == NOTE_PLAIN || system_is_terminal(STANDARD_ERROR)))
        say(run, "", text, kind == NOTE_PROGRESS);
}

static void add_options(Invocation *call, const Option *table) {
    for (; table && table->name; table++)
        PUSH(call->arena, call->options, table);
}

static void gather_options(Invocation *call) {
    const Command *command = call->command;
    add_options(call, command->options);
    if (!command->reads_no_sam)
        add_options(call, reading_options);
    if (command->formats) {
        const char *first = text_slice(call->arena, command->formats, strcspn(command->formats, ","));
        const Option to[] = {
            {"to", "FORMAT", "output format, else told by -o's extension", command->formats, first, OPTION_UNRECORDED},
            {0}};
        add_options(call, COPY(call->arena, to, 2));
    }
    add_options(call, shared_options);
}

/* Writing another format under such a name would make a file that its program cannot open. Names that any text may
 * have, such as .txt and .dat, pass, and so does .xml, which any command may pass on. */
static void refuse_extension(const Invocation *call, const char *output, const char *extension) {
    static const char *const formats[] = {
        ".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls",   ".ods", ".gms",     ".gdx",    ".har", ".json", ".html",
        ".htm", ".pdf", ".doc",  ".docx", ".odt",  ".rtf",   ".ppt", ".pptx",    ".tex",    ".png", ".jpg",  ".jpeg",
        ".svg", ".dta", ".sav",  ".rds",  ".rda",  ".rdata", ".mat", ".parquet", ".sqlite", ".zip", ".gz"};
    for (int i = 0; i < COUNT_OF(formats); i++)
        if (strcasecmp(extension, formats[i]) == 0)
            fail(STATUS_BAD_INPUT,
                 "%s: %s does not write %s files; its formats are %s. Change the extension, or give --to", output,
                 call->command->name, extension, call->command->formats);
}

static const char *choose_format(const Invocation *call) {
    static const char *const extensions[][2] = {
        {".xml", "xml"},   {".csv", "csv"},   {".xlsx", "xlsx"}, {".gms", "gams"}, {".txt", "text"},
        {".json", "json"}, {".html", "html"}, {".htm", "html"},  {".gdx", "gdx"},  {".har", "har"}};
    const char *output = option_text(call, "output"), *extension = output ? strrchr(output, '.') : NULL;
    Texts formats = text_split(call->arena, call->command->formats, ',');
    if (!extension || option_given(call, "to"))
        return option_text(call, "to");
    for (int i = 0; i < COUNT_OF(extensions); i++)
        if (strcasecmp(extension, extensions[i][0]) == 0 &&
            text_position(formats.items, formats.count, extensions[i][1]) >= 0)
            return extensions[i][1];
    refuse_extension(call, output, extension);
    return option_text(call, "to");
}

static bool is_an_input(const Invocation *call, const char *output) {
    for (int i = 0; i < call->operands.count; i++)
        if (system_same_file(output, call->operands.items[i]))
            return true;
    for (int i = 0; i < call->given.count; i++) {
        GivenOption given = call->given.items[i];
        bool may_name_a_file = given.value && !given.option->choices && given.value != output;
        if (may_name_a_file && system_same_file(output, given.value))
            return true;
    }
    return system_same_file(output, NULL);
}

static void protect_inputs(const Invocation *call) {
    const char *path = option_text(call, "output");
    if (path && is_an_input(call, path))
        fail(STATUS_BAD_INPUT, "%s is both an input and the output; write to another name, so that nothing is lost",
             path);
}

/* The window would close before any message could be read. */
static void explain_double_click(const Invocation *call) {
    Buffer text = buffer_new(call->arena);
    usage_help(&text, call);
    buffer_format(&text,
                  "\n%s is a command to type, with the name of a file after it.\n"
                  "Double-click samkit.cmd, in the folder above this one, for a prompt at which to type it.\n\n"
                  "Press Enter to close this window.\n",
                  call->command->name);
    file_write(call->arena, NULL, &text);
    system_wait_for_enter();
}

static bool takes_option(const char *name, void *data) {
    const Invocation *call = data;
    for (int i = 0; i < call->options.count; i++)
        if (text_equal(call->options.items[i]->name, name))
            return true;
    return false;
}

static void run_command(void *data) {
    Run *run = data;
    Invocation *call = &run->call;
    call->arena = arena_new(NULL);
    gather_options(call);
    word_with((Wording){.takes = takes_option, .data = call});
    Texts words = system_arguments(call->arena, run->argc, run->argv);
    if (words.count == 1 && system_was_double_clicked()) {
        explain_double_click(call);
        return;
    }
    options_parse(call, words);
    run->quiet = option_given(call, "quiet");
    Buffer about = buffer_new(call->arena);
    if (option_given(call, "help"))
        usage_help(&about, call);
    else if (option_given(call, "manual"))
        usage_manual(&about, call);
    else if (option_given(call, "completion"))
        usage_completion(&about, call);
    else if (option_given(call, "version"))
        buffer_format(&about, "%s (samkit) %s\n", call->command->name, SAMKIT_VERSION);
    if (about.length) {
        file_write(call->arena, NULL, &about);
        return;
    }
    call->format = call->command->formats ? choose_format(call) : NULL;
    protect_inputs(call);
    run->status = call->command->run(call);
}

int command_main(const Command *command, int argc, char **argv) {
    prepare_process();
    Run run = {.call.command = command, .argc = argc, .argv = argv};
    listen_with((Listener){.hear = hear, .data = &run});
    Failure failure;
    if (!attempt(run_command, &run, &failure)) {
        say(&run, "error: ",
            failure.is_fatal ? strstr(failure.message, MARK_END) + strlen(MARK_END)
                             : worded(run.call.arena, failure.message),
            false);
        run.status = failure.status;
    }
    erase_progress(&run);
    arena_free(run.call.arena);
    return (int)run.status;
}

void command_write(const Invocation *call, const Buffer *content) {
    const char *path = option_text(call, "output");
    if (!path && (text_equal(call->format, "gdx") || text_equal(call->format, "har")) &&
        system_is_terminal(STANDARD_OUTPUT))
        fail(STATUS_BAD_INPUT, "a binary file cannot be shown on a terminal; add -o FILE.%s", call->format);
    if (!path && text_equal(call->format, "xlsx") && system_is_terminal(STANDARD_OUTPUT))
        fail(STATUS_BAD_INPUT, "a workbook cannot be shown on a terminal; add -o FILE.xlsx");
    file_write(call->arena, path, content);
}
