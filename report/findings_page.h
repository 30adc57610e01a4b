/* A check as a page. */
#ifndef REPORT_FINDINGS_PAGE_H
#define REPORT_FINDINGS_PAGE_H

#include "sam/check/finding.h"

void findings_html(Buffer *out, const Check *check);

#endif
