/* Sorts an array of numbers. */
#include "base/sort.h"

#include <stdlib.h>

static int ascending(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

void sort_numbers(double *numbers, int count) {
    if (count > 1)
        qsort(numbers, (size_t)count, sizeof *numbers, ascending);
}
