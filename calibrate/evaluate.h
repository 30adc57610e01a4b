/* Walking a model's expressions, to compute numbers or to compile formulas. */
#ifndef CALIBRATE_EVALUATE_H
#define CALIBRATE_EVALUATE_H

#include "calibrate/instance.h"
#include "calibrate/term.h"

typedef struct {
    Instance *instance;
    const double *values; /* by slot; NULL for the base */
    Tape *tape;           /* when set, parameters and variables become operands */
    int indices[MOST_BOUND];
    double arguments[MOST_ARGUMENTS];
    const Node *total; /* the last sum over whole sets taken at the base, such as the divisor of a share */
    double total_value;
} Frame;

/* A frame on a calibrated instance, which evaluation then only reads. */
static inline Frame frame_on(const Instance *instance, const double *values) {
    return (Frame){.instance = (Instance *)instance, .values = values};
}

Term evaluate(Frame *frame, const Node *node);
double evaluate_base(const Frame *frame, const Node *node);
bool holds(Frame *frame, const Node *condition);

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

/* slices.c: the only values of the index in a register at which a number is not zero, or a condition holds, given
 * the indices before it. So a sum over a sparse table takes time in proportion to its cells. */
Slice node_support(const Frame *frame, const Node *node, int index_register);
/* The table of pairs that a reference reads, or NULL if it has none or it is not worked out yet. */
const Extent *pairs_read(const Instance *instance, const Node *reference);

/* The slot of a reference whose indices are all plain, or -1. */
int reference_slot(Frame *frame, const Node *reference);

/* A node's text with its indices filled in. */
char *node_text(Arena *arena, const Frame *frame, const Node *node);

#endif
