/* Gives study/build.h its settings. */
#include "study/steps/build.h"

#include "study/build.h"
#include "study/stream.h"

static GridSettings grid_settings(const Settings *settings) {
    return (GridSettings){.decimal = setting_text(settings, "decimal"), .encoding = setting_text(settings, "encoding")};
}

/* Whoever says where in a file the matrix lies takes it for a SAM. */
static bool says_where_matrix_is(const Settings *settings) {
    return setting_given(settings, "sheet") || setting_given(settings, "range") || setting_given(settings, "symbol");
}

bool files_need_building(Arena *arena, SettingFiles files, const Settings *settings) {
    return files.count > 1 ||
           (!says_where_matrix_is(settings) && file_needs_building(arena, files.items[0], grid_settings(settings)));
}

const char *advice_on_tables(Arena *arena, File file, const Settings *settings) {
    GridSettings reading = grid_settings(settings);
    reading.sheet = setting_text(settings, "sheet");
    return setting_given(settings, "range") ? NULL : supply_and_use_advice(arena, file, reading);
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
             CODE("setting-missing") SETTING("control-accounts") " and " SETTING(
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
    BuildSettings build = {.source = {.open = open_table, .settings = grid_settings(settings)},
                           .where = setting_texts(settings, "where"),
                           .control = read_control(study->arena, settings),
                           .method = method_of(settings),
                           .keep_gaps = setting_given(settings, "keep-gaps"),
                           .sector_accounts = setting_given(settings, "sector-accounts"),
                           .spread = setting_given(settings, "spread")};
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
