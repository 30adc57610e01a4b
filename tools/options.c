/* Parsing a command line against its table of options, and reading the values. */
#include "tools/options.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/system/system.h"
#include "tools/usage.h"

static const Option *find_option(const Invocation *call, const char *name) {
    const char **names = NEW(call->arena, const char *, call->options.count);
    for (int i = 0; i < call->options.count; i++) {
        names[i] = call->options.items[i]->name;
        if (text_equal(names[i], name))
            return call->options.items[i];
    }
    fail(STATUS_BAD_INPUT, "there is no option --%s%s; see %s --help", name,
         text_suggestion(call->arena, name, names, call->options.count), call->command->name);
}

static void take_option(Invocation *call, const Option *option, const char *value) {
    if (option->value && !value)
        fail(STATUS_BAD_INPUT, "--%s needs a value; write --%s %s", option->name, option->name, option->value);
    if (!option->value && value)
        fail(STATUS_BAD_INPUT, "--%s takes no value; leave out =%s", option->name, value);
    if (option->value && !(option->traits & OPTION_REPEATS) && option_given(call, option->name))
        fail(STATUS_BAD_INPUT, "--%s is given twice; keep one", option->name);
    Texts choices = text_split(call->arena, option->choices ? option->choices : "", ',');
    if (value && choices.count && text_position(choices.items, choices.count, value) < 0)
        fail(STATUS_BAD_INPUT, "--%s cannot be %s%s; choose from %s", option->name, value,
             text_suggestion(call->arena, value, choices.items, choices.count), option->choices);
    PUSH(call->arena, call->given, (GivenOption){option, value});
}

static const char *long_form(Arena *arena, const char *word) {
    if (word[1] == 'o')
        return word[2] ? text_format(arena, "output=%s", word + 2) : "output";
    if (word[1] == '-')
        return word + 2;
    return text_equal(word, "-h") ? "help" : text_equal(word, "-q") ? "quiet" : word + 1;
}

void options_parse(Invocation *call, Texts words) {
    bool only_operands = false;
    for (int i = 1; i < words.count; i++) {
        const char *typed = words.items[i];
        if (only_operands || typed[0] != '-' || !typed[1]) {
            system_add_files(call->arena, &call->operands, typed);
        } else if (text_equal(typed, "--")) {
            only_operands = true;
        } else {
            const char *word = long_form(call->arena, typed);
            size_t length = strcspn(word, "=");
            const Option *option = find_option(call, text_slice(call->arena, word, length));
            const char *value = word[length] ? word + length + 1 : NULL;
            if (option->value && !value && i + 1 < words.count)
                value = words.items[++i];
            take_option(call, option, value);
        }
    }
    int most = call->command->most_operands ? call->command->most_operands : 1;
    if (call->operands.count > most)
        fail(STATUS_BAD_INPUT, "%s is one operand too many; see %s --help", call->operands.items[most],
             call->command->name);
}

bool option_given(const Invocation *call, const char *name) {
    return option_texts(call, name).count > 0;
}

Texts option_texts(const Invocation *call, const char *name) {
    const Option *option = find_option(call, name);
    Texts values = {0};
    for (int i = 0; i < call->given.count; i++)
        if (call->given.items[i].option == option)
            PUSH(call->arena, values, call->given.items[i].value);
    return values;
}

const char *option_text(const Invocation *call, const char *name) {
    Texts values = option_texts(call, name);
    return values.count ? values.items[0] : find_option(call, name)->fallback;
}

Texts option_list(const Invocation *call, const char *name) {
    return option_given(call, name) ? text_split(call->arena, option_text(call, name), ',') : (Texts){0};
}

static const char *option_needed(const Invocation *call, const char *name) {
    const char *value = option_text(call, name);
    if (!value)
        fail(STATUS_BAD_INPUT, "--%s is missing; see %s --help", name, call->command->name);
    return value;
}

const File *option_file(const Invocation *call, const char *name) {
    if (!option_given(call, name))
        return NULL;
    File file = file_read(call->arena, option_text(call, name));
    return COPY(call->arena, &file, 1);
}

double option_number(const Invocation *call, const char *name, double least) {
    const char *text = option_needed(call, name);
    double value;
    if (!number_parse(text, &value) || value < least)
        fail(STATUS_BAD_INPUT, "--%s cannot be %s; give a number from %g up, with a decimal point", name, text, least);
    return value;
}

int option_integer(const Invocation *call, const char *name, int least, int most) {
    const char *text = option_needed(call, name);
    double value;
    if (!number_parse(text, &value) || value < least || value > most || value != floor(value))
        fail(STATUS_BAD_INPUT, "--%s cannot be %s; give a whole number from %d to %d", name, text, least, most);
    return (int)value;
}

char *command_line(const Invocation *call) {
    Buffer line = buffer_new(call->arena);
    buffer_text(&line, call->command->name);
    for (int i = 0; i < call->operands.count; i++)
        buffer_format(&line, " %s", text_for_shell(call->arena, call->operands.items[i]));
    for (int i = 0; i < call->given.count; i++) {
        GivenOption given = call->given.items[i];
        if (given.option->traits & OPTION_UNRECORDED)
            continue;
        buffer_format(&line, " --%s", given.option->name);
        if (given.value)
            buffer_format(&line, " %s", text_for_shell(call->arena, given.value));
    }
    return line.text;
}
