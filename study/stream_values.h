/* A model's values and slots in the stream, under the names of their symbols. */
#ifndef STUDY_STREAM_VALUES_H
#define STUDY_STREAM_VALUES_H

#include "base/element.h"
#include "calibrate/evaluation/instance.h"

/* Writes each parameter and variable that differs from `unchanged`, which is all zeros if it is NULL. */
void values_write(Element *parent, const Instance *instance, const double *values, const double *unchanged);
/* Reads those into `values`, and returns it. */
double *values_read(const Element *parent, const Instance *instance, double *values);

/* One child of that name for each slot. */
void slots_write(Element *parent, const char *name, const Instance *instance, Ints slots);
Ints slots_read(Arena *arena, const Element *parent, const char *name, const Instance *instance);

#endif
