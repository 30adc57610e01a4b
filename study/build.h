/* sam-build's work. */
#ifndef STUDY_BUILD_H
#define STUDY_BUILD_H

#include "balance/balance.h"
#include "sam/assemble/tables.h"
#include "study/study.h"

typedef struct {
    VECTOR(File) files; /* one recipe, or Eurostat's data sets */
    TableSource source; /* of a recipe's tables */
    Texts where;        /* picks from Eurostat's, as in geo=NL */
    Sam *control;       /* a macro SAM, or NULL. Roles that it lacks come from its names, or are guessed */
    Method method;
    bool keep_gaps; /* the SAM is left as the tables have it, however far they disagree */
} BuildSettings;

/* Gives the study a SAM made from supply and use tables. */
void study_build(Study *study, const BuildSettings *settings);

#endif
