/* Makes a command's options from the table of settings, and parses its command line against them. */
#include "tools/options.h"

#include <string.h>

#include "base/message.h"
#include "base/system/system.h"

static const Setting shared_options[] = {
    {"output", 0, SETTING_TEXT, "FILE", "write to FILE instead of standard output; a failure leaves no partial file",
     .is_unrecorded = true},
    {"quiet", .help = "show no notes, but only warnings and errors", .is_unrecorded = true},
    {"messages", 0, SETTING_TEXT, "FORM",
     "how to write messages; json adds the code under which the manual explains each one", "text, json", "text",
     .is_unrecorded = true},
    {"help", .help = "print this help"},
    {"manual", .help = "print the manual page, for man -l -"},
    {"completion", .help = "print a bash script that completes the options"},
    {"version", .help = "print the version"},
    {0}};

static const char *const step_headings[STEPS] = {[STEP_BUILD] = "Building a SAM from supply and use tables",
                                                 [STEP_READ] = "Reading the file",
                                                 [STEP_ROLES] = "Saying what each account is",
                                                 [STEP_CORRECT] = "Correcting cells",
                                                 [STEP_CHECK] = "Checking",
                                                 [STEP_BALANCE] = "Balancing",
                                                 [STEP_SPLIT] = "Dividing accounts",
                                                 [STEP_MERGE] = "Merging accounts",
                                                 [STEP_GUESS] = "Guessing roles",
                                                 [STEP_MULTIPLIERS] = "Multipliers, instead of a model",
                                                 [STEP_CLEAN] =
                                                     "Cleaning (a run chooses the steps that its model needs)",
                                                 [STEP_CALIBRATE] = "The model and its parameters",
                                                 [STEP_SOLVE] = "Scenarios",
                                                 [STEP_REPORT] = "The report, and poverty from a household survey"};

static const Option *option_named(const Invocation *call, const char *name) {
    for (int i = 0; i < call->options.count; i++)
        if (text_equal(call->options.items[i].name, name))
            return &call->options.items[i];
    return NULL;
}

const Option *option_for(const Invocation *call, const char *setting) {
    for (int i = 0; i < call->options.count; i++)
        if (text_equal(call->options.items[i].setting.name, setting))
            return &call->options.items[i];
    return option_named(call, setting);
}

static void add_options(Invocation *call, const Setting *list, const char *heading) {
    for (; list && list->name; list++)
        PUSH(call->arena, call->options, (Option){list->name, *list, heading});
}

static const Alias *alias_of(const Command *command, const char *setting) {
    for (const Alias *alias = command->aliases; alias && alias->setting; alias++)
        if (text_equal(alias->setting, setting))
            return alias;
    return NULL;
}

/* A setting is listed under the first step that reads it. Building and cleaning, which share settings with steps that
 * users know better, list only those that are theirs alone. */
static StepNumber step_of_listing(Setting setting) {
    StepSet others = setting.steps & ~(STEP_BIT(STEP_BUILD) | STEP_BIT(STEP_CLEAN));
    setting.steps = others ? others : setting.steps;
    return setting_first_step(setting);
}

/* Adds the settings that the command takes, of those that are listed under these steps. */
static void add_settings(Invocation *call, StepSet listed_under, const char *heading) {
    for (int i = 0; i < setting_count(); i++) {
        Setting setting = setting_at(i);
        const Alias *alias = alias_of(call->command, setting.name);
        StepSet takers = setting.steps | (setting.borrowers & ~READING_STEPS); /* reading borrows only in a run */
        const char *name = alias ? alias->option : takers & call->command->steps ? setting.name : NULL;
        if (name && !option_named(call, name) && (STEP_BIT(step_of_listing(setting)) & listed_under))
            PUSH(call->arena, call->options, (Option){name, setting, heading});
    }
}

void options_gather(Invocation *call) {
    static const char main_heading[] = "Options", shared_heading[] = "Output and help";
    const Command *command = call->command;
    add_options(call, command->own, main_heading);
    if (command->steps == EVERY_STEP) {
        for (StepNumber step = 0; step < STEPS; step++)
            add_settings(call, STEP_BIT(step), step_headings[step]);
    } else {
        add_settings(call, EVERY_STEP & ~READING_STEPS, main_heading);
        add_settings(call, READING_STEPS, "Reading the input");
    }
    if (command->formats) {
        const char *first = text_slice(call->arena, command->formats, strcspn(command->formats, ","));
        add_options(call,
                    (const Setting[]){{"to", 0, SETTING_TEXT, "FORMAT",
                                       "the format of the output, if the file name after -o does not tell it",
                                       command->formats, first, .is_unrecorded = true},
                                      {0}},
                    shared_heading);
    }
    add_options(call, shared_options, shared_heading);
    Setting *known = NEW(call->arena, Setting, call->options.count + 1);
    for (int i = 0; i < call->options.count; i++)
        known[i] = call->options.items[i].setting;
    call->settings = (Settings){.arena = call->arena, .own = known};
}

static const Option *option_needed(const Invocation *call, const char *name) {
    if (option_named(call, name))
        return option_named(call, name);
    const char **names = NEW(call->arena, const char *, call->options.count);
    for (int i = 0; i < call->options.count; i++)
        names[i] = call->options.items[i].name;
    fail(STATUS_BAD_INPUT, CODE("unknown-setting") "there is no option --%s%s" ADVICE "; see %s --help", name,
         text_suggestion(call->arena, name, names, call->options.count), call->command->name);
}

/* -oFILE names a file, so -output would name one called utput. */
static void refuse_output_with_one_dash(const char *word) {
    size_t length = strcspn(word, "=");
    if (length > strlen("-ou") && strncmp(word, "-output", length) == 0)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-setting") "%s has one dash" ADVICE "; write --output%s, or -o and the file's name", word,
             word + length);
}

static const char *long_form(Arena *arena, const char *word) {
    refuse_output_with_one_dash(word);
    if (word[1] == 'o')
        return word[2] ? text_format(arena, "output=%s", word + 2) : "output";
    if (word[1] == '-')
        return word + 2;
    return text_equal(word, "-h") ? "help" : text_equal(word, "-q") ? "quiet" : word + 1;
}

/* A remedy that names another method can then be added to the command that failed. */
static void let_later_choice_win(Invocation *call, Setting setting, const char *value) {
    if (!setting.steps || !setting.choices || setting.repeats || !value ||
        !setting_given(&call->settings, setting.name))
        return;
    const char *earlier = setting_text(&call->settings, setting.name);
    if (!text_equal(earlier, value))
        warning(CODE("setting-twice") SETTING("%s") " is given twice, so %s replaces %s", setting.name, value, earlier);
    settings_remove(&call->settings, setting.name);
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
            Setting setting = option_needed(call, text_slice(call->arena, word, length))->setting;
            const char *value = word[length] ? word + length + 1 : NULL;
            if (setting.type != SETTING_SWITCH && !value && i + 1 < words.count)
                value = words.items[++i];
            let_later_choice_win(call, setting, value);
            settings_give(&call->settings, setting, value, NULL);
        }
    }
    int most = call->command->most_operands ? call->command->most_operands : 1;
    if (call->operands.count > most)
        fail(STATUS_BAD_INPUT,
             CODE("too-many-files") "%s is one operand too many, as the command takes no more files" ADVICE
                                    "; see %s --help",
             call->operands.items[most], call->command->name);
}

char *command_line(const Invocation *call) {
    Buffer line = buffer_new(call->arena);
    buffer_text(&line, call->command->name);
    for (int i = 0; i < call->operands.count; i++)
        buffer_format(&line, " %s", text_for_shell(call->arena, call->operands.items[i]));
    for (int i = 0; i < call->settings.given.count; i++) {
        Given given = call->settings.given.items[i];
        if (given.setting.is_unrecorded)
            continue;
        buffer_char(&line, ' ');
        word_as_option(&line, (NamedValue){option_for(call, given.setting.name)->name, given.value});
    }
    return line.text;
}
