/* Checks values against their settings, and reads them back. */
#include "study/settings.h"

#include <math.h>

#include "base/message.h"
#include "base/number.h"
#include "calibrate/language/load.h"

typedef struct Loaded {
    Arena *arena;
    File file;
    const Model *model;
} Loaded;

static const char *opening(Arena *arena, const char *place) {
    return place ? text_format(arena, PLACE("%s") ": ", place) : "";
}

static _Noreturn void refuse_value(Arena *arena, Setting setting, const char *value, const char *place,
                                   const char *suggestion, const char *advice) {
    fail(STATUS_BAD_INPUT, CODE("bad-setting") "%s" SETTING("%s") " cannot be %s%s" ADVICE "; %s",
         opening(arena, place), setting.name, value, suggestion, advice);
}

static void check_value(Arena *arena, Setting setting, const char *value, const char *place) {
    Texts choices = text_split(arena, setting.choices ? setting.choices : "", ',');
    if (choices.count && text_position(choices.items, choices.count, value) < 0)
        refuse_value(arena, setting, value, place, text_suggestion(arena, value, choices.items, choices.count),
                     text_format(arena, "choose from %s", setting.choices));
    double number;
    bool is_in_range =
        number_parse(value, &number) && number >= setting.least && (setting.most == 0 || number <= setting.most);
    if (setting.type == SETTING_NUMBER && !is_in_range)
        refuse_value(
            arena, setting, value, place, "",
            setting.most != 0
                ? text_format(arena, "give a number from %g to %g, with a decimal point", setting.least, setting.most)
                : text_format(arena, "give a number from %g up, with a decimal point", setting.least));
    if (setting.type == SETTING_INTEGER && (!is_in_range || number != floor(number)))
        refuse_value(arena, setting, value, place, "",
                     text_format(arena, "give a whole number from %.0f to %.0f", setting.least, setting.most));
}

static const Given *first_given(const Settings *settings, const char *name) {
    for (int i = 0; i < settings->given.count; i++)
        if (text_equal(settings->given.items[i].setting.name, name))
            return &settings->given.items[i];
    return NULL;
}

void settings_give(Settings *settings, Setting setting, const char *value, const char *place) {
    Arena *arena = settings->arena;
    bool is_switch = setting.type == SETTING_SWITCH, is_given = first_given(settings, setting.name) != NULL;
    if (!is_switch && !value)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") "%s" SETTING("%s") " needs a value" ADVICE "; write " SETTING_WITH("%s", "%s"),
             opening(arena, place), setting.name, setting.name, setting.form);
    if (is_switch && value)
        fail(STATUS_BAD_INPUT, CODE("bad-setting") "%s" SETTING("%s") " takes no value" ADVICE "; leave out =%s",
             opening(arena, place), setting.name, value);
    if (is_given && !is_switch && !setting.repeats)
        fail(STATUS_BAD_INPUT, CODE("setting-twice") "%s" SETTING("%s") " is given twice" ADVICE "; keep one",
             opening(arena, place), setting.name);
    if (value)
        check_value(arena, setting, value, place);
    if (!is_switch || !is_given)
        PUSH(arena, settings->given,
             (Given){setting, text_copy(arena, value), text_copy(arena, place),
                     COPY(arena, &(Loaded){.arena = arena}, 1)});
}

Setting setting_needed(Arena *arena, const char *name, const char *place) {
    Setting setting = setting_named(name);
    if (setting.name)
        return setting;
    Texts names = {0};
    for (int i = 0; i < setting_count(); i++)
        PUSH(arena, names, setting_at(i).name);
    fail(STATUS_BAD_INPUT,
         CODE("unknown-setting") "%sthere is no setting %s%s" ADVICE "; the settings are the options of sam-run",
         opening(arena, place), name, text_suggestion(arena, name, names.items, names.count));
}

void settings_give_named(Settings *settings, const char *name, const char *value) {
    settings_give(settings, setting_needed(settings->arena, name, NULL), value, NULL);
}

void settings_give_file(Settings *settings, const char *name, File file) {
    settings_give_named(settings, name, file.name);
    settings->given.items[settings->given.count - 1].loaded->file = file;
}

bool switch_is_on(Arena *arena, Setting setting, const char *value, const char *place) {
    static const char *const on[] = {"yes", "true", "on", "1"}, *const off[] = {"no", "false", "off", "0"};
    const char *word = text_lower(arena, value);
    if (text_position(on, COUNT_OF(on), word) < 0 && text_position(off, COUNT_OF(off), word) < 0)
        refuse_value(arena, setting, value, place, "", "write yes or no");
    return text_position(on, COUNT_OF(on), word) >= 0;
}

void settings_remove(Settings *settings, const char *name) {
    int kept = 0;
    for (int i = 0; i < settings->given.count; i++)
        if (!text_equal(settings->given.items[i].setting.name, name))
            settings->given.items[kept++] = settings->given.items[i];
    settings->given.count = kept;
}

Settings settings_of_steps(Arena *arena, const Settings *settings, StepSet steps) {
    Settings chosen = {.arena = arena};
    for (int i = 0; i < settings->given.count; i++)
        if (settings->given.items[i].setting.steps & steps)
            PUSH(arena, chosen.given, settings->given.items[i]);
    return chosen;
}

Settings settings_overriding(Arena *arena, const Settings *earlier, const Settings *later) {
    Settings all = {.arena = arena};
    for (int i = 0; i < earlier->given.count; i++) {
        Setting setting = earlier->given.items[i].setting;
        if (setting.repeats || !first_given(later, setting.name))
            PUSH(arena, all.given, earlier->given.items[i]);
    }
    for (int i = 0; i < later->given.count; i++)
        PUSH(arena, all.given, later->given.items[i]);
    return all;
}

/* Asking for a setting that does not exist is a slip in our code, which must not pass for "not given". */
static Setting known_setting(const Settings *settings, const char *name) {
    for (const Setting *own = settings->own; own && own->name; own++)
        if (text_equal(own->name, name))
            return *own;
    return setting_needed(settings->arena, name, NULL);
}

bool setting_given(const Settings *settings, const char *name) {
    return first_given(settings, known_setting(settings, name).name) != NULL;
}

const char *setting_text(const Settings *settings, const char *name) {
    const Given *given = first_given(settings, name);
    return given ? given->value : known_setting(settings, name).fallback;
}

Texts setting_texts(const Settings *settings, const char *name) {
    Texts values = {0};
    known_setting(settings, name);
    for (int i = 0; i < settings->given.count; i++)
        if (text_equal(settings->given.items[i].setting.name, name))
            PUSH(settings->arena, values, settings->given.items[i].value);
    return values;
}

Texts setting_list(const Settings *settings, const char *name) {
    const char *text = setting_text(settings, name);
    return text ? text_split(settings->arena, text, ',') : (Texts){0};
}

double setting_number(const Settings *settings, const char *name) {
    const char *text = setting_text(settings, name);
    double number;
    return text && number_parse(text, &number) ? number : 0;
}

int setting_integer(const Settings *settings, const char *name) {
    return (int)setting_number(settings, name);
}

static const File *file_of(const Given *given) {
    Loaded *loaded = given->loaded;
    if (!loaded->file.name)
        loaded->file = file_read(loaded->arena, given->value);
    return &loaded->file;
}

const Model *setting_model(const Settings *settings, const char *name) {
    const Given *given = setting_given(settings, name) ? first_given(settings, name) : NULL;
    if (given && !given->loaded->model)
        given->loaded->model = model_load(given->loaded->arena, given->value);
    return given ? given->loaded->model : NULL;
}

const File *setting_file(const Settings *settings, const char *name) {
    return setting_given(settings, name) ? file_of(first_given(settings, name)) : NULL;
}

SettingFiles setting_files(const Settings *settings, const char *name) {
    SettingFiles files = {0};
    known_setting(settings, name);
    for (int i = 0; i < settings->given.count; i++)
        if (text_equal(settings->given.items[i].setting.name, name))
            PUSH(settings->arena, files, *file_of(&settings->given.items[i]));
    return files;
}

void settings_as_options(Buffer *out, const Settings *settings) {
    for (int i = 0; i < settings->given.count; i++) {
        buffer_char(out, ' ');
        word_as_option(out, (NamedValue){settings->given.items[i].setting.name, settings->given.items[i].value});
    }
}
