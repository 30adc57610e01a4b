/* A problem's constraints as a linear program, in which each is a share of its size and each cell a multiple of its
 * prior. `in_use` is by constraint. */
#ifndef BALANCE_CONSTRAINT_PROGRAM_H
#define BALANCE_CONSTRAINT_PROGRAM_H

#include "balance/lp.h"
#include "balance/problem.h"

/* A program with more entries than this is solved only if nothing quicker will do. */
enum { QUICK_ENTRIES = 20000 };

bool *hard_constraints(Arena *arena, const Problem *problem);
double size_in_program(const Problem *problem, int c);
long entry_count(const Problem *problem, const bool *in_use);
/* A row for each constraint in use, in their order, and a column for each of their cells. `columns` gets each cell's
 * column, counted from 1, and must start as zeros. */
Lp constraint_program(Arena *arena, const Problem *problem, const bool *in_use, int *columns);

#endif
