/* Rewriting flows so that a model can take them. Every step leaves each account's gap as it was. */
#ifndef SAM_CLEAN_CLEAN_H
#define SAM_CLEAN_CLEAN_H

#include "sam/clean/steps.h"

typedef struct {
    const char *name, *help;
    void (*run)(Cleaner *cleaner);
    bool is_option; /* the user can ask for it by name; the others mean nothing without a model */
    bool needs_roles;
    bool for_any_model;
    bool once; /* it reads how the publisher booked things, which is no guide to what other steps have made */
    RewriteKind rewrites;
} CleaningStep;

/* In the order in which they run. */
extern const CleaningStep cleaning_steps[];
extern const int cleaning_step_count;

bool steps_need_roles(Texts names);

/* The result holds the record of what was done, if the SAM has roles. */
Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings);

/* What to do about a SAM that a model cannot take: "sam-clean --for MODEL" if that would change it, else advice. */
const char *cleaning_remedy(Arena *arena, const Sam *sam, const ModelNeeds *needs);

#endif
