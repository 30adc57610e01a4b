/* What is thought of the accounts' roles, and why. */
#ifndef WEB_DESCRIBE_ROLES_H
#define WEB_DESCRIBE_ROLES_H

#include "base/json.h"
#include "study/run.h"

/* Each account, and each doubt as a question. If the run is to guess next, the answers come with their results. */
void describe_roles(json_t *out, Run *run, const char *argument);
/* The evidence for an account's role, as text. */
void write_explanation(Buffer *out, Run *run, const char *account);

#endif
