/* Solving many static scenarios that are near one whose solution is known, as draws are. Each starts from that solution
 * and its factors, so a result depends on no other, nor on the thread that solves it. */
#ifndef SOLVE_STUDIES_NEARBY_H
#define SOLVE_STUDIES_NEARBY_H

#include "calibrate/calibration/recalibrate.h"
#include "solve/newton/jacobian.h"
#include "solve/studies/compiled_cells.h"

/* What they share, which is only read. */
typedef struct {
    const Recalibration *recalibration;
    const Yaml *closure;
    const System *system;
    const Plan *plan;
    const double *known;        /* the solution, or NULL if it is no place to start from */
    bool keeps_closure;         /* under any values of the inputs that vary, it only fixes the same variables */
    const CompiledCells *cells; /* NULL if they rest on those inputs */
} Neighbourhood;

/* One for each thread. Start it with only its arena. */
typedef struct {
    Arena *arena;
    Newton *newton; /* with the factors at the known solution, once they are needed */
} NearbySolver;

Neighbourhood neighbourhood_new(Arena *arena, const Recalibration *recalibration, const Yaml *closure,
                                const double *known);
/* The verified solution, for the first instance or a recalibration of it. One that is out of reach of the known
 * solution is sought from the base. Fails if there is none, or if verifying it gives a warning. It lasts until the
 * solver's next use. */
const double *solve_nearby(Arena *arena, const Neighbourhood *near, NearbySolver *solver, const Instance *instance,
                           Shocks shocks);

#endif
