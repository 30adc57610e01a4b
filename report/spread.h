/* The table of a sensitivity study or a sweep. */
#ifndef REPORT_SPREAD_H
#define REPORT_SPREAD_H

#include "report/tables.h"

Table spread_table(Arena *arena, const Outcome *outcome); /* of an outcome with draws */

#endif
