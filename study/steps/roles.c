/* Applies an accounts file and single roles. */
#include "study/steps/roles.h"

#include <string.h>

#include "base/label.h"

static bool names_an_account(Arena *arena, const Sam *sam, const char *role) {
    const char *equals = strrchr(role, '=');
    if (!equals)
        return true; /* so it is refused at once */
    const char *whole = text_slice(arena, role, (size_t)(equals - role));
    Texts names = text_split(arena, whole, ',');
    for (int n = 0; n < names.count; n++) {
        bool is_found = false;
        for (int i = 0; i < sam->accounts.count && !is_found; i++)
            is_found = label_same(whole, sam_name(sam, i)) || label_matches(names.items[n], sam_name(sam, i), true);
        if (!is_found)
            return false;
    }
    return true;
}

void keep_roles_for(const Run *run, Settings *settings, bool later_accounts) {
    const Sam *as_read = run->states[STEP_READ].study.sam;
    bool makes_accounts =
        settings_of_steps(settings->arena, &run->settings, STEP_BIT(STEP_SPLIT) | STEP_BIT(STEP_MERGE)).given.count > 0;
    int kept = 0;
    for (int i = 0; i < settings->given.count; i++) {
        Given given = settings->given.items[i];
        bool is_role = text_equal(given.setting.name, "role");
        if (!is_role ||
            later_accounts == (makes_accounts && as_read && !names_an_account(settings->arena, as_read, given.value)))
            settings->given.items[kept++] = given;
    }
    settings->given.count = kept;
}

static void work(Study *study, const Settings *settings) {
    if (setting_given(settings, "accounts") || setting_given(settings, "role"))
        study_give_roles(study, setting_file(settings, "accounts"), setting_texts(settings, "role"));
}

static void adapt(Run *run, Settings *settings) {
    keep_roles_for(run, settings, false);
}

const Step roles_step = {.name = "roles",
                         .command = "sam-read",
                         .heading = "Read",
                         .says_notes = true,
                         .work = work,
                         .is_wanted = step_has_settings,
                         .adapt = adapt};
