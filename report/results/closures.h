/* How the scenarios' closures differ from the model's default and from each other. */
#ifndef REPORT_RESULTS_CLOSURES_H
#define REPORT_RESULTS_CLOSURES_H

#include "report/document/document.h"
#include "report/report.h"

/* A line of a closure, such as "factors flab: unemployed (its price is fixed)". */
typedef struct {
    const char *line;
    const char *family, *members, *option; /* of a fix, free or tie, the family is "overrides" */
    const char *words;                     /* for people */
    bool is_default;
    bool is_shared; /* by every scenario */
} Rule;

typedef VECTOR(Rule) Rules;

/* By outcome. */
Rules *closure_rules(const Report *report);
/* A card that says, for each family in which scenarios differ, which has what. Adds nothing if none differ. */
void add_closure_differences(Document *document, const Report *report, const Rules *rules);

#endif
