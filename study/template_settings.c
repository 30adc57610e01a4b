/* Chooses the settings that a workbook must hold so that it runs alone. */
#include "study/template_settings.h"

#include <string.h>

#include "base/system/system.h"
#include "study/steps/roles.h"

const char *path_from_workbook(Arena *arena, const char *book, const char *path) {
    const char *whole = system_real_path(arena, path);
    const char *folder = system_real_path(arena, text_format(arena, "%s.", path_folder(arena, book)));
    if (!whole || !folder)
        return path;
    size_t length = strlen(folder);
    bool is_under =
        strncmp(whole, folder, length) == 0 && whole[length] && strchr(system_path_separators(), whole[length]);
    return is_under ? text_format(arena, "%s%s", strchr(whole + length, '.') ? "" : "./", whole + length + 1) : whole;
}

/* The sheet SAM holds what reading and correcting made, and three more sheets hold the rest of these. */
static bool is_held_elsewhere(Setting setting) {
    static const char *const on_own_sheets[] = {"parameters", "defaults", "scenarios", "shock"};
    const StepSet done = STEP_BIT(STEP_CORRECT + 1) - 1;
    return !(setting.steps & ~done) || text_position(on_own_sheets, COUNT_OF(on_own_sheets), setting.name) >= 0;
}

static const char *value_to_keep(Run *run, const char *book, Given given) {
    bool is_path = given.setting.type == SETTING_FILE ||
                   (given.setting.type == SETTING_MODEL && system_same_file(given.value, given.value));
    return is_path ? path_from_workbook(run_arena(run), book, given.value) : given.value ? given.value : "yes";
}

/* The first step after those whose work is on the other sheets. */
static StepNumber step_on_sheet(Setting setting) {
    setting.steps &= ~(STEP_BIT(STEP_CORRECT + 1) - 1);
    return setting_first_step(setting);
}

SettingLines setting_lines(Run *run, const char *book) {
    Arena *arena = run_arena(run);
    Settings kept = settings_of_steps(arena, &run->settings, EVERY_STEP);
    keep_roles_for(run, &kept, true);
    if (run->is_of_tables)
        settings_remove(&kept, "control");
    if (!setting_given(&kept, "model") && !text_equal(run_model(run)->name, DEFAULT_MODEL))
        settings_give_named(&kept, "model", run_model(run)->name);
    SettingLines lines = {0};
    for (StepNumber step = 0; step < STEPS; step++)
        for (int number = 0; number < setting_count(); number++) {
            Setting setting = setting_at(number);
            if (is_held_elsewhere(setting) || step_on_sheet(setting) != step)
                continue;
            setting.steps = STEP_BIT(step);
            for (int i = 0; i < kept.given.count; i++)
                if (text_equal(kept.given.items[i].setting.name, setting.name))
                    PUSH(arena, lines, (SettingLine){setting, value_to_keep(run, book, kept.given.items[i])});
            if (!setting_given(&kept, setting.name))
                PUSH(arena, lines, (SettingLine){setting});
        }
    return lines;
}
