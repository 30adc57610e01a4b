/* Writing a study workbook. */
#ifndef STUDY_TEMPLATE_H
#define STUDY_TEMPLATE_H

#include "study/run.h"

/* The xlsx workbook for a request's SAM: its cells as corrected, the roles given or guessed, the model's defaults and
 * then the parameters given, and the scenarios given or an example. A doubt is marked in it, and does not fail. */
void study_template(Buffer *out, const RunRequest *request);

#endif
