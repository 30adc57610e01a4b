/* Words each message for the command line, and prints it. */
#include "tools/log.h"

#include <stdio.h>
#include <string.h>

#include "base/json.h"
#include "base/message.h"
#include "base/system/system.h"
#include "tools/options.h"

static bool takes(const char *name, void *data) {
    return option_for(data, name) != NULL;
}

static const char *option_name(const Invocation *call, const char *setting) {
    const Option *option = option_for(call, setting);
    return option ? option->name : setting;
}

static void word(Buffer *out, NamedValue setting, bool is_remedy, void *data) {
    (void)is_remedy;
    word_as_option(out, (NamedValue){option_name(data, setting.name), setting.value});
}

static void print(const char *text) {
    system_print(STANDARD_ERROR, text, strlen(text));
}

/* With spaces, since older Windows consoles know no escape sequences. */
static void erase_progress(Log *log) {
    char line[sizeof(Failure) + 64];
    snprintf(line, sizeof line, "\r%*s\r", log->progress_width, "");
    if (log->progress_width)
        print(line);
    log->progress_width = 0;
}

static bool can_be_added(const Invocation *call, Remedy remedy) {
    for (int i = 0; i < remedy.settings.count; i++)
        if (!option_for(call, remedy.settings.items[i].name))
            return false;
    return true;
}

/* `remedies` are words to add to this command. `commands` are other commands to run on the data first. */
static void put_json(Buffer *out, const Invocation *call, const char *level, Message message) {
    json_t *line = json_new_object(out->arena);
    json_add_text(line, "level", level);
    json_add_text(line, "code", message.code);
    json_add_text(line, "text", message.text);
    json_add_text(line, "place", message.place);
    json_add_text(line, "cause", message.cause);
    json_t *remedies = json_add_list(line, "remedies"), *commands = json_add_list(line, "commands");
    for (int r = 0; r < message.remedies.count; r++) {
        Remedy remedy = message.remedies.items[r];
        bool is_own = !remedy.command && can_be_added(call, remedy);
        if (!is_own && !remedy.command)
            continue;
        json_t *words = json_add_list(is_own ? remedies : commands, NULL);
        if (!is_own)
            json_add_text(words, NULL, remedy.command);
        for (int i = 0; i < remedy.settings.count; i++) {
            NamedValue setting = remedy.settings.items[i];
            json_add_text(words, NULL,
                          text_format(out->arena, "--%s", is_own ? option_name(call, setting.name) : setting.name));
            if (setting.value)
                json_add_text(words, NULL, setting.value);
        }
    }
    buffer_json(out, line, 0);
}

static void put_remedies_as_cells(Buffer *out, Message message) {
    for (int r = 0; r < message.remedies.count; r++) {
        Remedy remedy = message.remedies.items[r];
        if (!setting_named(remedy.settings.items[0].name).name)
            continue;
        buffer_text(out, "  or, on the sheet 'settings', give");
        for (int i = 0; i < remedy.settings.count; i++) {
            NamedValue setting = remedy.settings.items[i];
            buffer_format(out, "%s %s the value %s", i ? ", and" : "", setting.name,
                          setting.value ? setting.value : "yes");
        }
        buffer_char(out, '\n');
    }
}

static void say(Log *log, const char *level, const char *marked) {
    const Invocation *call = log->call;
    Arena *scratch = arena_new(call->arena);
    Message message = message_of(scratch, marked);
    Buffer out = buffer_new(scratch);
    bool is_note = text_equal(level, "note");
    if (log->is_json)
        put_json(&out, call, level, message);
    else
        buffer_format(&out, "%s: %s%s%s\n", call->command->name, is_note ? "" : level, is_note ? "" : ": ",
                      message.text);
    if (call->runs_a_workbook && !log->is_json && !is_note)
        put_remedies_as_cells(&out, message);
    erase_progress(log);
    print(out.text);
    arena_free(scratch);
}

static void show_progress(Log *log, const char *text) {
    char line[sizeof(Failure) + 64];
    erase_progress(log);
    snprintf(line, sizeof line, "%s: %s", log->call->command->name, text);
    print(line);
    log->progress_width = text_width(line, strlen(line));
}

static void hear(void *data, NoteKind kind, const char *text) {
    Log *log = data;
    if (kind == NOTE_WARNING)
        say(log, "warning", text);
    else if (kind == NOTE_PLAIN && !log->is_quiet)
        say(log, "note", text);
    else if (!log->is_quiet && !log->is_json && system_is_terminal(STANDARD_ERROR))
        show_progress(log, text);
}

void log_open(Log *log) {
    listen_with((Listener){.hear = hear, .data = log});
    word_with((Wording){.word = word, .takes = takes, .data = (void *)log->call});
}

typedef struct {
    Log *log;
    const Failure *failure;
} Farewell;

static void say_failure(void *data) {
    const Farewell *farewell = data;
    say(farewell->log, "error", farewell->failure->message);
}

/* Wording a failure takes memory, so the lack of it is said without any. */
void log_failure(Log *log, const Failure *failure) {
    Failure second;
    if (attempt(say_failure, &(Farewell){log, failure}, &second))
        return;
    erase_progress(log);
    if (log->is_json) {
        print("{\"level\": \"error\", \"code\": \"out-of-memory\", \"text\": \"" OUT_OF_MEMORY_TEXT
              "\", \"remedies\": []}\n");
        return;
    }
    print(log->call->command->name);
    print(": error: " OUT_OF_MEMORY_TEXT "\n");
}

void log_close(Log *log) {
    erase_progress(log);
}
