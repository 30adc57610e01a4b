/* A constraints file: totals, rows, columns, fixed, reliability and sums. */
#ifndef BALANCE_CONSTRAINTS_FILE_H
#define BALANCE_CONSTRAINTS_FILE_H

#include "balance/problem.h"

/* Adds the constraints of the settings' file, and sets the variances that it gives. */
void add_constraints_file(Problem *problem);

#endif
