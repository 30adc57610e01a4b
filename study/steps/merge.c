/* The step that merges accounts. A run merges before it guesses roles, so it looks ahead at what the guesses would be.
 */
#include "sam/aggregate.h"
#include "sam/group_map.h"
#include "sam/roles/accounts.h"
#include "sam/roles/infer.h"
#include "study/steps/roles.h"

static void work(Study *study, const Settings *settings) {
    if (setting_given(settings, "macro") == setting_given(settings, "map"))
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "give either " SETTING_WITH("map", "FILE") " or " SETTING("macro"));
    Arena *arena = study->arena;
    const File *map = setting_file(settings, "map");
    if (!map)
        accounts_need_roles(study->sam);
    const char **groups = map ? groups_from_map(arena, study->sam, *map) : groups_by_role(arena, study->sam);
    study_take_sam(study, sam_aggregate(arena, study->sam, groups, setting_given(settings, "mix-roles")));
}

static bool role_is_given_later(Run *run, const char *group) {
    Settings later = run_settings_of(run, STEP_GUESS);
    Texts roles = setting_texts(&later, "role");
    for (int i = 0; i < roles.count; i++)
        if (text_starts_with(roles.items[i], text_format(later.arena, "%s=", group)))
            return true;
    return false;
}

/* Kinds of factor may be merged, since the guesser gives the whole a role of its own. */
static void refuse_unlike_guesses(Run *run, File map) {
    Arena *arena = run->study.arena;
    const Sam *sam = run->study.sam;
    const char **groups;
    QUIETLY(groups = groups_from_map(arena, sam, map));
    const Guess *guesses = infer_roles(arena, sam).accounts;
    Names firsts = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (guesses[i].rivals || guesses[i].role == ROLE_NONE)
            continue;
        if (names_get(&firsts, groups[i]) < 0)
            names_put(arena, &firsts, groups[i], i);
        int first = names_get(&firsts, groups[i]);
        Role role = guesses[i].role, first_role = guesses[first].role;
        bool are_alike = role == first_role || (role_is_factor(role) && role_is_factor(first_role));
        bool is_guessed = sam_role(sam, i) == ROLE_NONE || sam_role(sam, first) == ROLE_NONE;
        if (!are_alike && is_guessed && !role_is_given_later(run, groups[i]))
            fail(STATUS_INVALID,
                 CODE("unlike-roles") PLACE(
                     "%s") ": the group %s would merge %s with %s, which seem to be %s and %s" ADVICE
                           "; put them in different groups, or add " REMEDY("mix-roles") " to merge them all the same",
                 map.name, groups[i], sam_name(sam, first), sam_name(sam, i), role_names[first_role], role_names[role]);
    }
}

static void in_run(Run *run, const Settings *settings) {
    if (setting_given(settings, "map") && !setting_given(settings, "mix-roles"))
        refuse_unlike_guesses(run, *setting_file(settings, "map"));
    work(&run->study, settings);
}

const Step merge_step = {.name = "merge",
                         .command = "sam-aggregate",
                         .heading = "Merging",
                         .says_notes = true,
                         .prepares = true,
                         .work = work,
                         .is_wanted = step_has_settings,
                         .in_run = in_run};
