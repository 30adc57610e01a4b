/* A scenario's variants in the stream. */
#ifndef STUDY_STREAM_VARIANTS_H
#define STUDY_STREAM_VARIANTS_H

#include "base/element.h"
#include "solve/studies/outcome.h"

void variants_write(Element *scenario, const Instance *instance, const Results *results, const Outcome *outcome);
/* The outcome, and over years the baseline, must have their own solutions already. */
Variants variants_read(Arena *arena, const Element *scenario, const Instance *instance, const Results *results,
                       const Outcome *outcome);

#endif
