#include "solve/outcome.h"

const char *outcome_verdict(const Outcome *outcome) {
    return outcome->failure ? "NOT SOLVED" : outcome->warnings.count ? "solved, with warnings" : "solved and verified";
}

const char *draws_failure(Arena *arena, const Draws *draws) {
    int failed = 0, first = 0;
    for (int d = draws ? draws->count - 1 : -1; d >= 0; d--)
        if (draws->draws[d].failure) {
            failed++;
            first = d;
        }
    return failed ? text_format(arena, "%d of %d draws failed and are in no statistic; draw %d: %s", failed,
                                draws->count, first + 1, draws->draws[first].failure)
                  : NULL;
}
