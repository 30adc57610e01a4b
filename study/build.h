/* sam-build's work. */
#ifndef STUDY_BUILD_H
#define STUDY_BUILD_H

#include "balance/balance.h"
#include "sam/assemble/sources.h"
#include "study/study.h"

typedef struct {
    VECTOR(File) files; /* a recipe, tables in a standard layout, or a recipe and tables for it */
    TableSource source; /* of a recipe's tables */
    Texts where;        /* picks from the files, as in year=2014 or geo=NL */
    Sam *control;       /* a macro SAM, or NULL. Roles that it lacks come from its names, or are guessed */
    Method method;
    bool keep_gaps;       /* the SAM is left as the tables have it, however far they disagree */
    bool sector_accounts; /* Eurostat's are kept in full */
    bool spread;          /* purchases by visitors and the c.i.f./f.o.b. adjustment are spread over the goods */
} BuildSettings;

/* Whether a file is a recipe, or is in a standard layout, and so is for study_build(). */
bool file_needs_building(Arena *arena, File file, GridSettings settings);
/* For any other file that gives no SAM: a marked text that says what it is and what to do next, if it looks like a
 * supply, use or input-output table. Else NULL. */
const char *supply_and_use_advice(Arena *arena, File file, GridSettings settings);

/* Gives the study a SAM made from supply and use tables. */
void study_build(Study *study, const BuildSettings *settings);

#endif
