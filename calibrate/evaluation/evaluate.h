/* Walking a model's expressions, to compute numbers or to compile formulas. */
#ifndef CALIBRATE_EVALUATION_EVALUATE_H
#define CALIBRATE_EVALUATION_EVALUATE_H

#include "calibrate/evaluation/instance.h"
#include "calibrate/evaluation/term.h"

/* A sum or product that has been met at some values. */
typedef struct {
    const Node *node;
    const double *values;
    bool is_closed; /* it uses no index or argument from outside, so `value` holds wherever it stands */
    double value;
} KnownSeries;

/* What the rules for the next year know beside the values. */
typedef struct {
    Arena *arena;
    int year;               /* the one that has been solved */
    const double *baseline; /* its solution in the baseline, by slot */
    bool **chosen; /* by the first closure statement of each name: NULL, or by member, or at 0 if it has none */
    VECTOR(KnownSeries) series;
} YearEnd;

typedef struct {
    Instance *instance;
    const double *values; /* by slot; NULL for the base */
    Tape *tape;           /* when set, parameters and variables become operands */
    int indices[MOST_BOUND];
    double arguments[MOST_ARGUMENTS];
    double unknown;    /* of the root being sought */
    const Node *total; /* the last sum over whole sets taken at the base, such as the divisor of a share */
    double total_value;
    YearEnd *year_end; /* or NULL */
} Frame;

/* A frame on a calibrated instance, which evaluation then only reads. */
static inline Frame frame_on(const Instance *instance, const double *values) {
    return (Frame){.instance = (Instance *)instance, .values = values};
}

Term evaluate(Frame *frame, const Node *node);
double evaluate_base(const Frame *frame, const Node *node);
bool holds(Frame *frame, const Node *condition);

/* The slot of a reference whose indices are all plain, or -1. */
int reference_slot(Frame *frame, const Node *reference);

/* A node's text with its indices filled in. */
char *node_text(Arena *arena, const Frame *frame, const Node *node);

#endif
