/* Changing a study's SAM. */
#include "study/study.h"

#include "sam/roles/accounts.h"

void study_take_sam(Study *study, Sam *sam) {
    *study = (Study){.arena = study->arena, .sam = sam};
}

void study_record(Study *study, const char *command) {
    PUSH(study->sam->arena, study->sam->history, command);
}

void study_apply_accounts(Study *study, File accounts) {
    accounts_apply(study->sam, accounts);
    study_take_sam(study, study->sam); /* the model rested on the old roles */
}
