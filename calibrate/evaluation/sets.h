/* Members of sets and elements of domains. */
#ifndef CALIBRATE_EVALUATION_SETS_H
#define CALIBRATE_EVALUATION_SETS_H

#include "calibrate/evaluation/evaluate.h"

const Extent *constant_set(Instance *instance, const Node *set);
bool set_has(Frame *frame, const Node *set, int account);
/* Steps through a set's members from *position = 0. Returns -1 after the last. */
int set_next(Frame *frame, const Node *set, int *position);
/* The same, skipping members outside the slice where that saves time. */
int set_next_within(Frame *frame, const Node *set, Slice slice, int *position);

/* Steps through a domain, leaving each element in the frame's indices: for (Walk w = {domain}; walk(frame, &w);) */
typedef struct {
    const Domain *domain;
    const Node *term; /* if given, elements where it is sure to be zero may be skipped */
    int positions[MOST_BOUND];
    bool started;
    Slice slice; /* of the last index */
} Walk;

bool walk(Frame *frame, Walk *state);

#endif
