/* The tests that any sound model passes. */
#ifndef SOLVE_STUDIES_SELF_TEST_H
#define SOLVE_STUDIES_SELF_TEST_H

#include "calibrate/evaluation/instance.h"

/* Replication, homogeneity, Walras' law and derivatives. Writes a line for each, and returns whether all pass. */
bool self_test(Buffer *out, const Instance *instance);

#endif
