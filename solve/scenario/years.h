/* The years of a study, and in which of them a shock applies. */
#ifndef SOLVE_SCENARIO_YEARS_H
#define SOLVE_SCENARIO_YEARS_H

#include <stdbool.h>

enum { NO_YEAR = -1, LATEST_YEAR = 9999, MOST_YEARS = 500 };

/* A static study has a count of 0. */
typedef struct {
    int first, count; /* the first is the SAM's */
    double discount;  /* a year's rate, for present values */
} Years;

static inline int years_last(Years years) {
    return years.first + years.count - 1;
}

typedef enum {
    TIMING_ALWAYS,
    TIMING_DURING,  /* in 2025, from 2025, from 2025 to 2027 */
    TIMING_PHASED,  /* over 2022 to 2026 */
    TIMING_REPEATED /* each year, perhaps from 2025, perhaps to 2027 */
} TimingKind;

typedef struct {
    TimingKind kind;
    int first, last; /* NO_YEAR leaves that end open */
} Timing;

/* Whether the whole text is a shock's ending, such as "from 2025". */
bool timing_parse(const char *text, Timing *timing);
/* Fails unless the timing fits the years. The place and the shock's text are for the message. */
void timing_check(Timing timing, Years years, const char *place, const char *shock);
/* How much of a shock applies in a year: a share of its change, or a whole number of times. */
double timing_strength(Timing timing, Years years, int year);

#endif
