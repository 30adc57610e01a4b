/* sam-check's work. */
#ifndef STUDY_CHECK_H
#define STUDY_CHECK_H

#include "sam/check/finding.h"
#include "study/study.h"

/* With a model, which may be NULL, it also tries to calibrate that. */
const Check *study_check(Study *study, const Model *model, double tolerance);

#endif
