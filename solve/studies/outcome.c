/* Puts outcomes into words. */
#include "solve/studies/outcome.h"

const char *outcome_verdict(const Outcome *outcome) {
    return outcome->failure ? "NOT SOLVED" : outcome->warnings.count ? "solved, with warnings" : "solved and verified";
}

int results_failures(const Results *results) {
    int failures = 0;
    for (int i = 0; i < results->outcomes.count; i++)
        failures += results->outcomes.items[i].failure != NULL;
    return failures;
}

void results_announce(Arena *arena, const Results *results) {
    for (int i = 0; i < results->outcomes.count; i++) {
        const Outcome *outcome = &results->outcomes.items[i];
        if (outcome->failure)
            warning("%s is not solved: %s", outcome->name, outcome->failure);
        else
            note("%s: %s", outcome->name, outcome_verdict(outcome));
        const char *failed_draws = draws_failure(arena, outcome->draws);
        if (failed_draws)
            warning("%s: %s", outcome->name, failed_draws);
        for (int k = 0; k < outcome->bounds.count; k++)
            note("%s: binding: %s", outcome->name, outcome->bounds.items[k]);
        for (int k = 0; k < outcome->warnings.count; k++)
            warning("%s: %s", outcome->name, outcome->warnings.items[k]);
    }
}
