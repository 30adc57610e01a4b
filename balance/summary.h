/* Saying what balancing did. */
#ifndef BALANCE_SUMMARY_H
#define BALANCE_SUMMARY_H

#include "balance/problem.h"

void summarise_balancing(const Problem *problem, const Sam *prior, const Sam *result);

#endif
