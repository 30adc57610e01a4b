/* Results as a part of the stream. */
#ifndef STUDY_STREAM_RESULTS_H
#define STUDY_STREAM_RESULTS_H

#include "base/element.h"
#include "study/study.h"

void results_write(Element *parts, const Instance *instance, const Results *results);
/* The streams must be the shards of one run, each once. */
Results *results_read(Arena *arena, const Instance *instance, const Study *shards, int count);

#endif
