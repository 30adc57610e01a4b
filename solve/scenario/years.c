/* Reads the ending of a shock, and works out how much of the shock it gives to each year. */
#include "solve/scenario/years.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { YEAR_DIGITS = 4 };
static const char SPACES[] = " \t\n";

/* Steps over the word and the spaces after it, if it comes next. */
static bool take_word(const char **at, const char *word) {
    size_t length = strcspn(*at, SPACES);
    if (length != strlen(word) || strncmp(*at, word, length) != 0)
        return false;
    *at += length + strspn(*at + length, SPACES);
    return true;
}

/* Likewise for a word and then a year. */
static bool take_year(const char **at, const char *word, int *year) {
    const char *next = *at;
    if (!take_word(&next, word))
        return false;
    size_t digits = strspn(next, "0123456789");
    if (!digits || digits > YEAR_DIGITS)
        return false;
    *year = (int)strtol(next, NULL, 10);
    *at = next + digits + strspn(next + digits, SPACES);
    return true;
}

bool timing_parse(const char *text, Timing *timing) {
    const char *at = text + strspn(text, SPACES);
    Timing read = {.kind = TIMING_DURING, .first = NO_YEAR, .last = NO_YEAR};
    bool whole = true;
    if (take_word(&at, "each")) {
        read.kind = TIMING_REPEATED;
        whole = take_word(&at, "year");
        take_year(&at, "from", &read.first);
        take_year(&at, "to", &read.last);
    } else if (take_year(&at, "over", &read.first)) {
        read.kind = TIMING_PHASED;
        whole = take_year(&at, "to", &read.last);
    } else if (take_year(&at, "from", &read.first)) {
        take_year(&at, "to", &read.last);
    } else {
        whole = take_year(&at, "in", &read.first);
        read.last = read.first;
    }
    if (!whole || *at)
        return false;
    *timing = read;
    return true;
}

static int first_year(Timing timing, Years years) {
    return timing.first == NO_YEAR ? years.first + 1 : timing.first;
}

void timing_check(Timing timing, Years years, const char *place, const char *shock) {
    if (timing.kind == TIMING_ALWAYS)
        return;
    if (!years.count)
        fail(STATUS_BAD_INPUT,
             CODE("bad-year") PLACE("%s") ": '%s' says when it applies, but the study has no years" ADVICE
                                          "; add a line such as years: {from: 2019, to: 2030} to a scenarios file",
             place, shock);
    if (timing.first != NO_YEAR && (timing.first < years.first || timing.first > years_last(years)))
        fail(STATUS_BAD_INPUT,
             CODE("bad-year") PLACE("%s") ": '%s' starts in %d, but the years run from %d to %d" ADVICE
                                          "; correct one or the other",
             place, shock, timing.first, years.first, years_last(years));
    if (timing.last != NO_YEAR && timing.last < first_year(timing, years))
        fail(STATUS_BAD_INPUT, CODE("bad-year") PLACE("%s") ": '%s' ends before it starts" ADVICE "; correct its years",
             place, shock);
}

double timing_strength(Timing timing, Years years, int year) {
    if (timing.kind == TIMING_ALWAYS)
        return 1;
    int first = first_year(timing, years), last = timing.last == NO_YEAR ? LATEST_YEAR : timing.last;
    double years_so_far = fmax(0, fmin(year, last) - first + 1);
    switch (timing.kind) {
    case TIMING_PHASED:
        return years_so_far / (last - first + 1);
    case TIMING_REPEATED:
        return years_so_far;
    default:
        return first <= year && year <= last;
    }
}
