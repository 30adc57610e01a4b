/* Solving each scenario again under other assumptions, to see how far its results could move. */
#ifndef SOLVE_STUDIES_RANGES_H
#define SOLVE_STUDIES_RANGES_H

#include "solve/studies/run.h"

/* Gives variants to each solved outcome that has shocks, and changes nothing else in it. If they would be slow and are
 * wanted only unless so, the results say how long they would take instead. */
void solve_ranges(Arena *arena, const Instance *instance, Scenarios scenarios, RunSettings settings, Results *results);

#endif
