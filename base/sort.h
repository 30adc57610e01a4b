/* Sorting numbers. */
#ifndef BASE_SORT_H
#define BASE_SORT_H

/* From the least. None may be NaN, and with a count of zero the pointer may be NULL. */
void sort_numbers(double *numbers, int count);

#endif
