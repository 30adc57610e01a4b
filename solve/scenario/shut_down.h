/* Letting an activity shut down. The model offers this as a closure option with no arguments that holds
 * `QUANTITY[member] >= 0 complements ...`, here called a stop. */
#ifndef SOLVE_SCENARIO_SHUT_DOWN_H
#define SOLVE_SCENARIO_SHUT_DOWN_H

#include "calibrate/evaluation/evaluate.h"
#include "solve/scenario/closure.h"

typedef struct {
    Choice choice;
    int slot; /* of the quantity: the member's output */
} Stop;

typedef VECTOR(Stop) Stops;

/* The slot that a relation of this statement stops at zero for the frame's member, or -1 if it is no stop. */
int stopped_slot(Frame *frame, const Statement *statement, const Node *relation);
/* Every stop on offer. */
Stops stops_of(Arena *arena, const Instance *instance);
/* Those that the solver may take by itself: the member has a default option that does nothing, and a free output. */
Stops open_stops(Arena *arena, const System *system);
/* The system with the open stops whose output is near zero at these values, or NULL if there are none. */
const System *system_with_stops(Arena *arena, const System *system, const double *values);

#endif
