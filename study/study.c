/* Changing a study's SAM, its history and its roles. */
#include "study/study.h"

#include <string.h>

#include "base/element.h"
#include "sam/roles/accounts.h"

static bool has_parameters(const Study *study) {
    if (study->calibrated)
        return study->calibrated->inputs.count > 0;
    const Element *calibration = study->stored ? element_child(study->stored, "calibration") : NULL;
    return calibration && element_child(calibration, "input");
}

void study_take_sam(Study *study, Sam *sam) {
    if (has_parameters(study))
        warning(CODE("parameters-dropped") "the parameters in the stream are dropped with its calibration" ADVICE
                                           "; give " SETTING("parameters") " to sam-calibrate again");
    *study = (Study){.arena = study->arena, .sam = sam, .io_table = sam == study->sam ? study->io_table : NULL};
}

Sam *sam_copy_as_read(Arena *arena, const Sam *sam) {
    Sam *copy = sam_copy(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++) {
        copy->accounts.items[i].printed_row_total = sam->accounts.items[i].printed_row_total;
        copy->accounts.items[i].printed_column_total = sam->accounts.items[i].printed_column_total;
    }
    return copy;
}

void study_record(Study *study, const char *command) {
    PUSH(study->sam->arena, study->sam->history, command);
}

static bool same_role(const Account *before, const Account *after) {
    return after->role == before->role && after->subject == before->subject;
}

/* No step has selected by a role that was in doubt, so choosing one of its rivals changes nothing that was made. */
static bool settles_doubt(const Account *before, const Account *after) {
    return role_set_has(before->rivals, after->role) && role_is_factor(before->role) && role_is_factor(after->role);
}

static bool same_members(AccountSet before, AccountSet after) {
    Ints a = before.members, b = after.members;
    return a.count == b.count && (!a.count || !memcmp(a.items, b.items, (size_t)a.count * sizeof *a.items));
}

/* Whether the stored model has a set of this name, and so would take the SAM's. */
static bool is_model_set(const Study *study, const char *name) {
    const Element *sets = study->stored ? element_child(study->stored, "sets") : NULL;
    for (int i = 0; sets && i < sets->children.count; i++)
        if (text_equal(element_get(sets->children.items[i], "name"), name))
            return true;
    return false;
}

static bool model_still_holds(const Study *study, const Sam *before) {
    const Sam *after = study->sam;
    for (int i = 0; i < after->accounts.count; i++) {
        const Account *was = &before->accounts.items[i], *is = &after->accounts.items[i];
        if (!same_role(was, is) && !settles_doubt(was, is))
            return false;
    }
    for (int s = 0; s < after->sets.count; s++) {
        AccountSet set = after->sets.items[s];
        if (s < before->sets.count ? !same_members(before->sets.items[s], set) : is_model_set(study, set.name))
            return false;
    }
    return true;
}

void study_give_roles(Study *study, const File *accounts, Texts roles) {
    const Sam *before = sam_like(study->arena, study->sam);
    accounts_give(study->sam, accounts, roles);
    bool in_memory = study->calibrated || study->sets; /* such a model has its own copy of the old roles and sets */
    if (in_memory || !model_still_holds(study, before))
        study_take_sam(study, study->sam);
}
