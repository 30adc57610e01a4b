/* Spells a setting's name and values in each language. */
#include "api/arguments.h"

#include <string.h>

#include "study/setting.h"

typedef struct {
    const char *equals, *truth, *list_start, *list_end;
} Syntax;

static Syntax syntax_of(SamkitLanguage language) {
    static const Syntax python = {.equals = "=", .truth = "True", .list_start = "[", .list_end = "]"};
    static const Syntax r = {.equals = " = ", .truth = "TRUE", .list_start = "c(", .list_end = ")"};
    return language == SAMKIT_R ? r : python;
}

/* Both languages reserve the word "for". */
static void put_name(Buffer *out, const char *name) {
    for (const char *at = name; *at; at++)
        buffer_char(out, (char)(*at == '-' ? '_' : *at));
    if (text_equal(name, "for"))
        buffer_char(out, '_');
}

static void put_value(Buffer *out, Syntax syntax, NamedValue setting) {
    SettingType type = setting_named(setting.name).type;
    if (!setting.value || type == SETTING_NUMBER || type == SETTING_INTEGER) {
        buffer_text(out, setting.value ? setting.value : syntax.truth);
        return;
    }
    buffer_char(out, '"');
    for (const char *at = setting.value; *at; at++) {
        if (*at == '"' || *at == '\\')
            buffer_char(out, '\\');
        buffer_char(out, *at);
    }
    buffer_char(out, '"');
}

void word_as_argument(Buffer *out, SamkitLanguage language, NamedValue setting) {
    Setting known = setting_named(setting.name);
    if (!known.name) {
        word_as_option(out, setting);
    } else if (!setting.value && known.type != SETTING_SWITCH) {
        buffer_char(out, '`');
        put_name(out, setting.name);
        buffer_char(out, '`');
    } else {
        put_name(out, setting.name);
        buffer_text(out, syntax_of(language).equals);
        put_value(out, syntax_of(language), setting);
    }
}

static int times_named(Remedy remedy, const char *name, int among_first) {
    int times = 0;
    for (int i = 0; i < among_first; i++)
        times += text_equal(remedy.settings.items[i].name, name);
    return times;
}

static void put_with_all_values(Buffer *out, Syntax syntax, Remedy remedy, const char *name) {
    bool is_list = times_named(remedy, name, remedy.settings.count) > 1;
    put_name(out, name);
    buffer_format(out, "%s%s", syntax.equals, is_list ? syntax.list_start : "");
    for (int i = 0; i < remedy.settings.count; i++)
        if (text_equal(remedy.settings.items[i].name, name)) {
            buffer_text(out, times_named(remedy, name, i) ? ", " : "");
            put_value(out, syntax, remedy.settings.items[i]);
        }
    buffer_text(out, is_list ? syntax.list_end : "");
}

const char *with_arguments_joined(Arena *arena, SamkitLanguage language, const char *text, Remedy remedy) {
    if (remedy.settings.count < 2)
        return text;
    Buffer apart = buffer_new(arena), joined = buffer_new(arena);
    for (int i = 0; i < remedy.settings.count; i++) {
        NamedValue setting = remedy.settings.items[i];
        buffer_text(&apart, i ? " " : "");
        word_as_argument(&apart, language, setting);
        if (!times_named(remedy, setting.name, i)) {
            buffer_text(&joined, i ? ", " : "");
            put_with_all_values(&joined, syntax_of(language), remedy, setting.name);
        }
    }
    const char *found = strstr(text, apart.text);
    return found ? text_format(arena, "%.*s%s%s", (int)(found - text), text, joined.text, found + apart.length) : text;
}
