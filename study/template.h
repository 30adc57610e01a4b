/* Writing a study workbook. */
#ifndef STUDY_TEMPLATE_H
#define STUDY_TEMPLATE_H

#include "study/run.h"

/* The xlsx workbook for a run, to be kept at `path`: its SAM as corrected, the roles given or guessed, the model's
 * defaults and then the parameters given, the scenarios given or an example, and every other setting. A doubt is marked
 * in it, and does not fail. */
void study_template(Buffer *out, Run *run, const char *path);

#endif
