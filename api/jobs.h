/* What the jobs share with samkit_vary(). */
#ifndef API_JOBS_H
#define API_JOBS_H

#include "api/call.h"

/* A run of its own, in the call's arena, on the study's files and settings. Fails if the job does not take one. */
Run *call_new_run(const Call *call, const char *job);

#endif
