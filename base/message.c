/* Reads the marks in a text, from left to right. */
#include "base/message.h"

#include <string.h>

enum { MARK_LENGTH = sizeof MARK_END - 1 };

static _Thread_local Wording current_wording;

Wording word_with(Wording wording) {
    Wording before = current_wording;
    current_wording = wording;
    return before;
}

void word_as_option(Buffer *out, NamedValue setting) {
    buffer_format(out, "--%s", setting.name);
    if (setting.value)
        buffer_format(out, " %s", text_for_shell(out->arena, setting.value));
}

typedef struct {
    Arena *arena;
    const char *next;
    Buffer text;
    Message message;
    const char *command; /* of the setting that comes next */
    size_t remedy_end;   /* the length of the text when the last remedy ended */
    size_t cause_start;  /* the length of the text when a leading place ended */
    int open_places;     /* a place may hold another, as when a file's name is given with its sheet */
    size_t place_start;
    size_t cause_end; /* the length of the text when the advice began, or 0 */
} Reader;

static bool take_mark(Reader *reader, const char *mark) {
    if (!text_starts_with(reader->next, mark))
        return false;
    reader->next += MARK_LENGTH;
    return true;
}

/* The text up to the next MARK_END, which is passed. A message that was cut short may lack it. */
static char *take_content(Reader *reader, bool *is_whole) {
    const char *end = strstr(reader->next, MARK_END);
    *is_whole = end != NULL;
    size_t length = end ? (size_t)(end - reader->next) : strlen(reader->next);
    char *content = text_slice(reader->arena, reader->next, length);
    reader->next += length + (end ? MARK_LENGTH : 0);
    return content;
}

static NamedValue named_value(char *content) {
    char *mark = strstr(content, MARK_VALUE);
    if (mark)
        *mark = '\0';
    return (NamedValue){.name = content, .value = mark ? mark + MARK_LENGTH : NULL};
}

static void add_remedy(Reader *reader, NamedValue setting, const char *command, bool joins_the_last) {
    if (!joins_the_last)
        PUSH(reader->arena, reader->message.remedies, (Remedy){.command = command});
    Remedy *remedy = &reader->message.remedies.items[reader->message.remedies.count - 1];
    PUSH(reader->arena, remedy->settings, setting);
    reader->remedy_end = reader->text.length;
}

static void take_setting(Reader *reader, bool is_remedy) {
    const Wording *wording = &current_wording;
    Buffer *text = &reader->text;
    bool is_whole;
    NamedValue setting = named_value(take_content(reader, &is_whole));
    bool follows_a_remedy = reader->message.remedies.count && text->length == reader->remedy_end + 1 &&
                            text->text[reader->remedy_end] == ' ' && !reader->command;
    const char *command = wording->takes && wording->takes(setting.name, wording->data) ? NULL : reader->command;
    reader->command = NULL;
    if (command)
        buffer_format(text, "%s ", command);
    if (wording->word && !command)
        wording->word(text, setting, is_remedy, wording->data);
    else
        word_as_option(text, setting);
    if (is_remedy && is_whole)
        add_remedy(reader, setting, command, follows_a_remedy);
}

static void close_place(Reader *reader) {
    if (!reader->open_places || --reader->open_places || reader->message.place)
        return;
    reader->message.place = text_copy(reader->arena, reader->text.text + reader->place_start);
    if (reader->place_start == 0)
        reader->cause_start = reader->text.length;
}

static void take_next(Reader *reader) {
    bool is_whole;
    if (take_mark(reader, MARK_CODE)) {
        const char *code = take_content(reader, &is_whole);
        reader->message.code = reader->message.code ? reader->message.code : code;
    } else if (take_mark(reader, MARK_COMMAND)) {
        reader->command = take_content(reader, &is_whole);
    } else if (take_mark(reader, MARK_SETTING)) {
        take_setting(reader, false);
    } else if (take_mark(reader, MARK_REMEDY)) {
        take_setting(reader, true);
    } else if (take_mark(reader, MARK_PLACE)) {
        if (!reader->open_places++)
            reader->place_start = reader->text.length;
    } else if (take_mark(reader, MARK_ADVICE)) {
        reader->cause_end = reader->cause_end ? reader->cause_end : reader->text.length;
    } else if (take_mark(reader, MARK_END)) {
        close_place(reader);
    } else {
        buffer_char(&reader->text, *reader->next++);
    }
}

Message message_of(Arena *arena, const char *marked) {
    Reader reader = {.arena = arena, .next = marked, .text = buffer_new(arena)};
    while (*reader.next)
        take_next(&reader);
    Message message = reader.message;
    message.code = message.code ? message.code : "uncoded";
    message.text = reader.text.text;
    size_t cause_end = reader.cause_end > reader.cause_start ? reader.cause_end : reader.text.length;
    message.cause = text_slice(arena, message.text + reader.cause_start, cause_end - reader.cause_start);
    if (reader.cause_start)
        message.cause += strspn(message.cause, ":, ");
    return message;
}

bool message_has_code(const char *marked, const char *code) {
    return text_starts_with(marked, MARK_CODE) && text_starts_with(marked + MARK_LENGTH, code) &&
           text_starts_with(marked + MARK_LENGTH + strlen(code), MARK_END);
}

const char *without_advice(Arena *arena, const char *marked) {
    const char *advice = strstr(marked, MARK_ADVICE);
    return text_slice(arena, marked, advice ? (size_t)(advice - marked) : strlen(marked));
}

const char *worded(Arena *arena, const char *marked) {

    return marked && strstr(marked, MARK_START) ? message_of(arena, marked).text : marked;
}
