/* Takes marked texts apart into the public structures, and words their settings as the caller wishes. */
#include "api/log.h"

#include "api/arguments.h"
#include "study/setting.h"

static bool takes(const char *name, void *data) {
    (void)data;
    return setting_named(name).name != NULL;
}

static void word(Buffer *out, NamedValue setting, bool is_remedy, void *data) {
    (void)is_remedy;
    const CallLog *log = data;
    const char *words = log->wording ? log->wording(log->wording_data, setting.name, setting.value) : NULL;
    if (words)
        buffer_text(out, words);
    else if (log->language != SAMKIT_OPTIONS)
        word_as_argument(out, log->language, setting);
    else
        word_as_option(out, setting);
}

Wording call_log_wording(CallLog *log) {
    return (Wording){.word = word, .takes = takes, .data = log};
}

/* A remedy that only a command can follow has no values. */
static SamkitRemedy public_remedy(Arena *arena, Remedy remedy) {
    SamkitValue *values = NEW(arena, SamkitValue, remedy.settings.count);
    for (int i = 0; i < remedy.settings.count; i++) {
        NamedValue setting = remedy.settings.items[i];
        if (!takes(setting.name, NULL))
            return (SamkitRemedy){0};
        values[i] = (SamkitValue){.name = setting.name, .value = setting.value ? setting.value : "yes"};
    }
    return (SamkitRemedy){.values = values, .count = remedy.settings.count};
}

SamkitMessage public_message(Arena *arena, SamkitLanguage language, const char *level, const char *marked) {
    Message message = message_of(arena, marked);
    SamkitRemedy *remedies = NEW(arena, SamkitRemedy, message.remedies.count);
    int count = 0;
    for (int r = 0; r < message.remedies.count; r++) {
        remedies[count] = public_remedy(arena, message.remedies.items[r]);
        count += remedies[count].count > 0;
        if (language != SAMKIT_OPTIONS)
            message.text = with_arguments_joined(arena, language, message.text, message.remedies.items[r]);
    }
    return (SamkitMessage){.level = level,
                           .code = message.code,
                           .text = message.text,
                           .place = message.place ? message.place : "",
                           .cause = message.cause,
                           .remedies = remedies,
                           .remedy_count = count};
}

Arena *call_log_restart(CallLog *log) {
    Arena *arena = log->arena;
    *log = (CallLog){.listener = log->listener,
                     .listener_data = log->listener_data,
                     .wording = log->wording,
                     .language = log->language,
                     .wording_data = log->wording_data};
    return arena;
}

void call_log_clear(CallLog *log) {
    arena_free(call_log_restart(log));
}

const SamkitMessage *call_log_add(CallLog *log, const char *level, const char *marked) {
    if (!log->arena)
        log->arena = arena_new(NULL);
    SamkitMessage message = public_message(log->arena, log->language, level, marked);
    PUSH(log->arena, log->messages, message);
    return &log->messages.items[log->messages.count - 1];
}

typedef struct {
    CallLog *log;
    const Failure *failure;
} LastWords;

static void add_failure(void *data) {
    const LastWords *words = data;
    words->log->failure = call_log_add(words->log, "error", words->failure->message);
}

void call_log_fail(CallLog *log, const Failure *failure) {
    static const SamkitMessage out_of_memory = {.level = "error",
                                                .code = "out-of-memory",
                                                .text = OUT_OF_MEMORY_TEXT,
                                                .place = "",
                                                .cause = OUT_OF_MEMORY_TEXT};
    Failure second;
    if (attempt(add_failure, &(LastWords){log, failure}, &second))
        return;
    call_log_clear(log);
    log->failure = &out_of_memory;
}
