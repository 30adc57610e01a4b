/* The economy that a SAM describes, as in the first tables of a study. */
#ifndef REPORT_PORTRAIT_PORTRAIT_H
#define REPORT_PORTRAIT_PORTRAIT_H

#include "report/document/document.h"

/* Every account with a cell must have a role. `command` ends the pipeline given for reproducing it. */
Document portrait_document(Arena *arena, const Sam *latest, const char *command);

#endif
