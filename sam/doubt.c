/* Tells when a doubt about a role would change a selection, and words the question. */
#include "sam/doubt.h"

#include <stdio.h>

const char *roles_in_words(Arena *arena, RoleSet roles) {
    Buffer words = buffer_new(arena);
    while (roles) {
        Role role = role_set_first(roles);
        roles &= ~ROLE_BIT(role);
        if (words.length)
            buffer_text(&words, roles ? ", " : " or ");
        buffer_text(&words, role_names[role]);
    }
    return words.text;
}

const char *role_option(Arena *arena, const char *account, Role role, const char *subject) {
    const char *value =
        text_format(arena, "%s=%s%s%s", account, role_names[role], subject ? ":" : "", subject ? subject : "");
    return text_format(arena, REMEDY_WITH("role", "%s"), value);
}

bool selection_in_doubt(Role selector, Role role, RoleSet rivals) {
    RoleSet possible = ROLE_BIT(role) | rivals, selected = roles_selected_by(selector);
    return (possible & selected) && (possible & ~selected);
}

void doubted_add(Doubted *doubted, const char *name, RoleSet rivals) {
    if (doubted->count < MOST_DOUBTED_NAMES)
        doubted->names[doubted->count] = name;
    doubted->count++;
    doubted->rivals |= rivals;
}

/* Threads may select at once, so the words are made in an arena of their own. */
void fail_in_doubt(const Doubted *doubted, Role selector, const char *user) {
    Arena *arena = arena_new(NULL);
    Failure failure = {.status = STATUS_INVALID};
    snprintf(failure.message, sizeof failure.message,
             CODE("role-in-doubt") "%s depends on what is %s, but %s may be %s" ADVICE
                                   "; say which%s, as in " SETTING_WITH("role", "%s=%s"),
             user ? user : "the result", role_names[selector],
             text_list(arena, doubted->names, doubted->count, MOST_DOUBTED_NAMES),
             roles_in_words(arena, doubted->rivals), doubted->count > 1 ? " for each" : "", doubted->names[0],
             role_names[selector]);
    arena_free(arena);
    fail_again(&failure);
}
