/* The other assumptions under which ranges solve a scenario: elasticities halved and doubled, and the closure options
 * of the model's `variant` statements. */
#ifndef SOLVE_STUDIES_ASSUMPTIONS_H
#define SOLVE_STUDIES_ASSUMPTIONS_H

#include "calibrate/language/remarks.h"
#include "solve/studies/outcome.h"

typedef struct {
    Variant variant;         /* its words, with no solutions */
    const Statement *option; /* a `variant` statement, or NULL if it scales elasticities */
    Tag tag;                 /* of those elasticities */
    double factor;
} Assumption;

typedef VECTOR(Assumption) Assumptions;

Assumptions assumptions_of(Arena *arena, const Model *model);

/* Each of these two fails as bad input, with the reason, where the assumption does not apply. */
const Instance *instance_assuming(Arena *arena, const Instance *instance, const Assumption *assumption);
/* The scenario's closure, with the assumption's option in place of its own. */
const Yaml *closure_assuming(Arena *arena, const Instance *instance, const Scenario *scenario,
                             const Assumption *assumption);

#endif
