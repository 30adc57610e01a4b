/* Gives study/build.h its settings. */
#include "study/steps/build.h"

#include "study/build.h"
#include "study/stream.h"

bool files_are_tables(Arena *arena, SettingFiles files) {
    (void)arena;
    return files.count > 1;
}

static File open_table(Arena *arena, const char *path, const void *data) {
    (void)data;
    return file_read(arena, path);
}

static Sam *read_control(Arena *arena, const Settings *settings) {
    const File *file = setting_file(settings, "control");
    bool gives_roles = setting_given(settings, "control-accounts") || setting_given(settings, "control-role");
    if (!file && gives_roles)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") SETTING("control-accounts") " and " SETTING(
                 "control-role") " are for the accounts of " SETTING("control") ADVICE "; add that, or leave them out");
    if (!file)
        return NULL;
    Study control = study_read(arena, *file, &(ReadSettings){0});
    if (gives_roles)
        study_give_roles(&control, setting_file(settings, "control-accounts"), setting_texts(settings, "control-role"));
    return control.sam;
}

static Method method_of(const Settings *settings) {
    const char *name = setting_text(settings, "method");
    Method method = (Method)text_position(method_names, METHODS, name);
    if (method == METHOD_RAS || method == METHOD_COEFFICIENT_ENTROPY)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("method") " cannot be %s for supply and use tables" ADVICE
                                                   "; choose from entropy, entropy-lp, least-squares",
             name);
    return method;
}

void build_with_settings(Study *study, SettingFiles files, const Settings *settings) {
    BuildSettings build = {.source = {.open = open_table,
                                      .settings = {.decimal = setting_text(settings, "decimal"),
                                                   .encoding = setting_text(settings, "encoding")}},
                           .where = setting_texts(settings, "where"),
                           .control = read_control(study->arena, settings),
                           .method = method_of(settings),
                           .keep_gaps = setting_given(settings, "keep-gaps")};
    for (int i = 0; i < files.count; i++)
        PUSH(study->arena, build.files, files.items[i]);
    study_build(study, &build);
}

static bool is_wanted(const Run *run, const Settings *settings) {
    (void)settings;
    return run->is_of_tables;
}

static void in_run(Run *run, const Settings *settings) {
    build_with_settings(&run->study, run->files, settings);
}

const Step build_step = {.name = "build",
                         .command = "sam-build",
                         .heading = "Read",
                         .says_notes = true,
                         .is_wanted = is_wanted,
                         .in_run = in_run};
