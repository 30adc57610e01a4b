/* Letting an activity shut down, or a good be left unsold. The model offers each as a closure option with no arguments,
 * here called a stop. It holds an output at or above zero, or a commodity's price above a floor that is near zero. */
#ifndef SOLVE_SCENARIO_STOPS_H
#define SOLVE_SCENARIO_STOPS_H

#include "calibrate/evaluation/evaluate.h"
#include "solve/scenario/closure.h"

typedef struct {
    Choice choice;
    int slot; /* of the member's output or price */
} Stop;

typedef VECTOR(Stop) Stops;

/* The slot that a relation of this statement stops at or near zero for the frame's member, or -1 if it is no stop. */
int stopped_slot(Frame *frame, const Statement *statement, const Node *relation);
bool stops_a_price(const Instance *instance, int slot);
/* Every stop on offer. */
Stops stops_of(Arena *arena, const Instance *instance);
/* Those that the solver may take by itself: the member has a default option that does nothing, and a free slot. */
Stops open_stops(Arena *arena, const System *system);
/* The system with the open stops whose slot is near zero at these values, or NULL if there are none. */
const System *system_with_stops(Arena *arena, const System *system, const double *values);

#endif
