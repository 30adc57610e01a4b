/* The mistakes that would explain the gaps. */
#ifndef SAM_CHECK_DIAGNOSE_H
#define SAM_CHECK_DIAGNOSE_H

#include "sam/check/finding.h"

/* Adds the likely causes of the gaps. */
void diagnose(Check *check);

#endif
