/* Running a command: its help, its output and its exit status. */
#include "tools/command.h"

#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/system/system.h"
#include "tools/log.h"
#include "tools/options.h"
#include "tools/process.h"
#include "tools/usage.h"

typedef struct {
    Invocation call;
    Log log;
    int argc;
    char **argv;
    Status status;
} Process;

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
                 CODE("unknown-format") PLACE("%s") ": %s does not write %s files" ADVICE
                                                    "; its formats are %s. Change the extension, or give --to",
                 output, call->command->name, extension, call->command->formats);
}

static const char *choose_format(const Invocation *call) {
    static const char *const extensions[][2] = {
        {".xml", "xml"},   {".csv", "csv"},   {".xlsx", "xlsx"}, {".gms", "gams"}, {".txt", "text"},
        {".json", "json"}, {".html", "html"}, {".htm", "html"},  {".gdx", "gdx"},  {".har", "har"}};
    const char *output = setting_text(&call->settings, "output"), *extension = output ? strrchr(output, '.') : NULL;
    Texts formats = text_split(call->arena, call->command->formats, ',');
    if (!extension || setting_given(&call->settings, "to"))
        return setting_text(&call->settings, "to");
    for (int i = 0; i < COUNT_OF(extensions); i++)
        if (strcasecmp(extension, extensions[i][0]) == 0 &&
            text_position(formats.items, formats.count, extensions[i][1]) >= 0)
            return extensions[i][1];
    refuse_extension(call, output, extension);
    return setting_text(&call->settings, "to");
}

static void refuse_as_input(const char *output, const char *input) {
    if (output && system_same_file(output, input))
        fail(STATUS_BAD_INPUT,
             CODE("output-is-input") PLACE("%s") " is both an input and the output" ADVICE
                                                 "; write to another name, so that nothing is lost",
             output);
}

/* A recipe, a model or a workbook may name further files, so each is looked at as it is read. */
static bool watch_input(void *output, Arena *arena, const char *path, File *file) {
    (void)arena;
    (void)file;
    refuse_as_input(output, path);
    return false;
}

static void protect_inputs(const Invocation *call) {
    const char *output = setting_text(&call->settings, "output");
    refuse_as_input(output, NULL);
    for (int i = 0; i < call->settings.given.count; i++)
        if (call->settings.given.items[i].setting.type == SETTING_FILE)
            refuse_as_input(output, call->settings.given.items[i].value);
    files_from((FileSource){.supply = watch_input, .data = (void *)output});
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

/* Even a slip in another option is then told in this form. */
static bool asks_for_json(Texts words) {
    for (int i = 1; i < words.count; i++)
        if (text_equal(words.items[i], "--messages=json") ||
            (text_equal(words.items[i], "json") && text_equal(words.items[i - 1], "--messages")))
            return true;
    return false;
}

static void run_command(void *data) {
    Process *process = data;
    Invocation *call = &process->call;
    call->arena = arena_new(NULL);
    options_gather(call);
    Texts words = system_arguments(call->arena, process->argc, process->argv);
    process->log.is_json = asks_for_json(words);
    if (words.count == 1 && system_was_double_clicked()) {
        explain_double_click(call);
        return;
    }
    options_parse(call, words);
    process->log.is_quiet = setting_given(&call->settings, "quiet");
    Buffer about = buffer_new(call->arena);
    if (setting_given(&call->settings, "help"))
        usage_help(&about, call);
    else if (setting_given(&call->settings, "manual"))
        usage_manual(&about, call);
    else if (setting_given(&call->settings, "completion"))
        usage_completion(&about, call);
    else if (setting_given(&call->settings, "version"))
        buffer_format(&about, "%s (samkit) %s\n", call->command->name, SAMKIT_VERSION);
    if (about.length) {
        file_write(call->arena, NULL, &about);
        return;
    }
    call->format = call->command->formats ? choose_format(call) : NULL;
    protect_inputs(call);
    process->status = call->command->run(call);
}

int command_main(const Command *command, int argc, char **argv) {
    prepare_process();
    Process process = {.call.command = command, .log.call = &process.call, .argc = argc, .argv = argv};
    log_open(&process.log);
    Failure failure;
    if (!attempt(run_command, &process, &failure)) {
        log_failure(&process.log, &failure);
        process.status = failure.status;
    }
    log_close(&process.log);
    end_output();
    files_from((FileSource){0});
    arena_free(process.call.arena);
    return (int)process.status;
}

void command_write(const Invocation *call, const Buffer *content) {
    const char *path = setting_text(&call->settings, "output");
    if (!path && (text_equal(call->format, "gdx") || text_equal(call->format, "har")) &&
        system_is_terminal(STANDARD_OUTPUT))
        fail(STATUS_BAD_INPUT,
             CODE("binary-to-terminal") "a binary file cannot be shown on a terminal" ADVICE "; add -o FILE.%s",
             call->format);
    if (!path && text_equal(call->format, "xlsx") && system_is_terminal(STANDARD_OUTPUT))
        fail(STATUS_BAD_INPUT,
             CODE("binary-to-terminal") "a workbook cannot be shown on a terminal" ADVICE "; add -o FILE.xlsx");
    file_write(call->arena, path, content);
}
