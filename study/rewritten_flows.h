/* Warning of a shock that acts on a flow which the model does not hold as the SAM had it. */
#ifndef STUDY_REWRITTEN_FLOWS_H
#define STUDY_REWRITTEN_FLOWS_H

#include "solve/scenario/scenario.h"
#include "solve/studies/outcome.h"

/* Adds to the warnings of each scenario's outcome. The SAM is the study's, which holds the record of its cleaning. */
void warn_of_rewritten_flows(Arena *arena, const Sam *sam, const Instance *calibrated, Scenarios scenarios,
                             const Results *results);

#endif
