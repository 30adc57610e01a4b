/* What the other public functions use of the runner. */
#ifndef API_RUN_H
#define API_RUN_H

#include "api/call.h"

/* samkit_run(), whose step is the call's first text. */
void call_run_steps(Call *call);
/* Whether the run passed a suspect cell or a doubt about a role. It may have done so only because its own scenarios
 * give the same results either way. */
bool has_passed_a_doubt(const Run *run);
/* samkit_report(), whose format is the call's first text. */
void call_report(Call *call, Buffer *out);

#endif
