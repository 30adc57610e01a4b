/* A check in progress, and what it has found. */
#ifndef SAM_CHECK_FINDING_H
#define SAM_CHECK_FINDING_H

#include "sam/check/correction.h"
#include "sam/needs.h"

enum { FINDING_MOST_NAMED = 5 };

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;
extern const char *const severity_names[];

typedef struct {
    const char *code;
    Severity severity;
    Texts accounts;
    const char *message, *fix;
    const char *consequence; /* for a model's results, if it has one; else NULL */
    Cells cells;             /* that it suspects, with the values that they have */
    /* Only of a likely mistake: the correction that `fix` makes, then any other that fits nearly as well. */
    Corrections corrections;
} Finding;

typedef struct {
    Arena *arena;
    const Sam *sam;
    const Totals *totals;
    double tolerance; /* of a gap, as a share of its account's flows */
    int negative_cells, errors;
    double grand_total, largest_gap;
    VECTOR(Finding) findings;
} Check;

/* The finding returned may be added to, until the next is made. */
Finding *check_add(Check *check, const char *code, Severity severity, Texts accounts, const char *message,
                   const char *fix);
/* One finding for all these accounts, if there are any; else NULL. The message follows their names. */
Finding *check_add_for_each(Check *check, const char *code, Severity severity, Texts names, const char *message,
                            const char *fix);

/* Whether some cell is probably wrong, so that balancing would spread its error over the SAM. */
bool check_has_likely_mistake(const Check *check);

#endif
