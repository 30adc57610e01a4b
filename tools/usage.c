/* Prints a command's help, manual page and completion script from its table of options. */
#include "tools/usage.h"

#include <string.h>

static const char exit_statuses[] =
    "The exit status is 0 on success, 1 when the data or the model fails, and 2 on bad usage or unreadable input.";

static const char *operands_of(const Command *command) {
    return command->operands ? command->operands : "[FILE]";
}

static char *option_form(Arena *arena, const Option *option) {
    return text_format(arena, "%s--%s%s%s",
                       text_equal(option->name, "output")  ? "-o, "
                       : text_equal(option->name, "quiet") ? "-q, "
                       : text_equal(option->name, "help")  ? "-h, "
                                                           : "",
                       option->name, option->setting.form ? " " : "", option->setting.form ? option->setting.form : "");
}

static char *option_meaning(Arena *arena, const Option *option) {
    Buffer meaning = buffer_new(arena);
    buffer_text(&meaning, option->setting.help);
    Texts rules = {0};
    if (option->setting.choices)
        PUSH(arena, rules, option->setting.choices);
    if (option->setting.fallback)
        PUSH(arena, rules, text_format(arena, "default %s", option->setting.fallback));
    if (option->setting.repeats)
        PUSH(arena, rules, "may be repeated");
    for (int i = 0; i < rules.count; i++)
        buffer_format(&meaning, "%s%s%s", i ? "; " : " (", rules.items[i], i == rules.count - 1 ? ")" : "");
    return meaning.text;
}

static bool starts_a_group(const Invocation *call, int option) {
    return !option || !text_equal(call->options.items[option].heading, call->options.items[option - 1].heading);
}

void usage_help(Buffer *out, const Invocation *call) {
    enum { HELP_COLUMN = 26 };
    const Command *command = call->command;
    buffer_wrapped(out, text_format(out->arena, "%s: %s", command->name, command->summary), 0, 2);
    buffer_format(out, "\nUsage: %s [OPTION]... %s\n\n", command->name, operands_of(command));
    Texts paragraphs = text_split(out->arena, command->description, '\n');
    for (int i = 0; i < paragraphs.count; i++) {
        buffer_wrapped(out, paragraphs.items[i], 0, 0);
        buffer_char(out, '\n');
    }
    buffer_text(out, "Example:\n");
    Texts lines = text_split(out->arena, command->example, '\n');
    for (int i = 0; i < lines.count; i++)
        buffer_format(out, "  %s\n", lines.items[i]);
    for (int i = 0; i < call->options.count; i++) {
        if (starts_a_group(call, i))
            buffer_format(out, "\n%s:\n", call->options.items[i].heading);
        const char *form = option_form(out->arena, &call->options.items[i]);
        if (strlen(form) + 4 > HELP_COLUMN)
            buffer_format(out, "  %s\n%*s", form, HELP_COLUMN, "");
        else
            buffer_format(out, "  %-*s", HELP_COLUMN - 2, form);
        buffer_wrapped(out, option_meaning(out->arena, &call->options.items[i]), HELP_COLUMN, HELP_COLUMN);
    }
    buffer_char(out, '\n');
    buffer_wrapped(out, exit_statuses, 0, 0);
}

static void roff_line(Buffer *out, const char *request, const char *text) {
    buffer_format(out, "%s\\&", request);
    for (; *text; text++)
        if (*text == '-' || *text == '\\' || *text == '\'')
            buffer_text(out, *text == '-' ? "\\-" : *text == '\\' ? "\\e" : "\\(aq");
        else
            buffer_text(out, *text == '\n' ? "\n\\&" : (char[]){*text, '\0'});
    buffer_char(out, '\n');
}

void usage_manual(Buffer *out, const Invocation *call) {
    const Command *command = call->command;
    Arena *arena = out->arena;
    buffer_format(out, ".TH %s 1 \"\" \"samkit %s\" \"samkit manual\"\n", command->name, SAMKIT_VERSION);
    roff_line(out, ".SH NAME\n", text_format(arena, "%s - %s", command->name, command->summary));
    roff_line(out, ".SH SYNOPSIS\n", text_format(arena, "%s [OPTION]... %s", command->name, operands_of(command)));
    Texts paragraphs = text_split(arena, command->description, '\n');
    for (int i = 0; i < paragraphs.count; i++)
        roff_line(out, i ? ".PP\n" : ".SH DESCRIPTION\n", paragraphs.items[i]);
    buffer_text(out, ".SH OPTIONS\n");
    for (int i = 0; i < call->options.count; i++) {
        if (i && starts_a_group(call, i))
            roff_line(out, ".SS ", call->options.items[i].heading);
        roff_line(out, ".TP\n.B ", option_form(arena, &call->options.items[i]));
        roff_line(out, "", option_meaning(arena, &call->options.items[i]));
    }
    roff_line(out, ".SH EXAMPLE\n.nf\n", command->example);
    roff_line(out, ".fi\n.SH EXIT STATUS\n", exit_statuses);
}

/* Where nothing is offered, bash falls back on file names. */
void usage_completion(Buffer *out, const Invocation *call) {
    const char *name = call->command->name;
    Buffer names = buffer_new(out->arena);
    buffer_format(out, "_%s() {\n    local words=\n    case $3 in\n", name);
    for (int i = 0; i < call->options.count; i++) {
        const Option *option = &call->options.items[i];
        buffer_format(&names, "%s--%s", i ? " " : "", option->name);
        if (option->setting.choices)
            buffer_format(out, "    --%s) words='%s' ;;\n", option->name, option->setting.choices);
    }
    buffer_format(out, "    *) [[ $2 != -* ]] || words='%s' ;;\n    esac\n", names.text);
    buffer_text(out, "    COMPREPLY=($(compgen -W \"${words//,/}\" -- \"$2\"))\n}\n");
    buffer_format(out, "complete -o default -F _%s %s\n", name, name);
}
