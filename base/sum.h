/* Sums of many numbers. */
#ifndef BASE_SUM_H
#define BASE_SUM_H

#include <math.h>

/* Neumaier's compensated summation. A Sum is empty when zeroed. */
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

/* Two sums at once, so that no addition waits for the one before. */
static inline double dot(const double *a, const double *b, int size) {
    double even = size % 2 ? a[size - 1] * b[size - 1] : 0, odd = 0;
    for (int i = 0; i + 1 < size; i += 2) {
        even += a[i] * b[i];
        odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
}

#endif
