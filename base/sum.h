/* Neumaier's compensated summation. A Sum is empty when zeroed. */
#ifndef BASE_SUM_H
#define BASE_SUM_H

#include <math.h>

typedef struct {
    double rounded, lost;
    double size; /* the sum of absolute values */
} Sum;

static inline void sum_add(Sum *sum, double term) {
    double next = sum->rounded + term;
    sum->lost += fabs(sum->rounded) >= fabs(term) ? (sum->rounded - next) + term : (term - next) + sum->rounded;
    sum->rounded = next;
    sum->size += fabs(term);
}

static inline double sum_value(Sum sum) {
    return sum.rounded + sum.lost;
}

#endif
