/* The step that gives accounts the roles that the user wrote. */
#ifndef STUDY_STEPS_ROLES_H
#define STUDY_STEPS_ROLES_H

#include "study/run.h"

/* Keeps the values of `role` that name accounts of the SAM as it was read, or else those that can only name accounts
 * which splitting or merging will make. */
void keep_roles_for(const Run *run, Settings *settings, bool later_accounts);

#endif
