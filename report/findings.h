/* Presenting a check. */
#ifndef REPORT_FINDINGS_H
#define REPORT_FINDINGS_H

#include "sam/check/check.h"

const char *findings_summary(const Check *check); /* its size and verdict, in a line */
void findings_text(Buffer *out, const Check *check);
void findings_json(Buffer *out, const Check *check);

#endif
