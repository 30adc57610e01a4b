/* A study from a file and to one. Only a stream holds more than its SAM. */
#ifndef STUDY_STREAM_H
#define STUDY_STREAM_H

#include "sam/find/settings.h"
#include "study/study.h"

Study study_read(Arena *arena, File file, const ReadSettings *settings);
/* The format is one of SAM_FORMATS. */
void study_write(Buffer *out, const Study *study, const char *format);

/* Whether the stream that it was read from held this part: "model", "calibration" or "results". */
bool study_holds(const Study *study, const char *part);
/* These give what the study has made or its stream held, and otherwise fail, naming the command to run first. */
const Model *study_model(const Study *study);
const Instance *study_calibrated(Study *study);
/* Of one study, or of several that are the shards of one run; the first then holds them all. */
const Results *study_results(Study *shards, int count);

#endif
