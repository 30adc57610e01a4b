/* Puts outcomes into words. */
#include "solve/studies/outcome.h"

const char *outcome_verdict(const Outcome *outcome) {
    if (outcome->failure)
        return outcome->years.count ? "NOT SOLVED TO THE END" : "NOT SOLVED";
    return outcome->warnings.count ? "solved, with warnings" : "solved and verified";
}

int results_failures(const Results *results) {
    int failures = 0;
    for (int i = 0; i < results->outcomes.count; i++)
        failures += results->outcomes.items[i].failure != NULL;
    return failures;
}

bool results_are_empty(const Results *results) {
    if (results->years.count)
        return !results->outcomes.items[0].years.count;
    return results->shards == 1 && results_failures(results) == results->scenarios;
}

const char *variant_left_out(Arena *arena, const Variant *variant) {
    return text_format(arena, "%s, which does not %s", variant->name, variant->applies ? "solve" : "apply");
}

const char *results_without_ranges(Arena *arena, const Results *results) {
    return text_format(arena,
                       CODE("ranges-are-slow") "ranges are left out, as they would add about %.0f seconds" ADVICE
                                               "; to have them, add " REMEDY("ranges"),
                       results->range_seconds);
}

void results_announce(Arena *arena, const Results *results) {
    for (int i = 0; i < results->outcomes.count; i++) {
        const Outcome *outcome = &results->outcomes.items[i];
        if (outcome->failure)
            warning("%s is not solved%s: %s" CODE("not-solved"), outcome->name,
                    outcome->years.count ? " to the end" : "", outcome->failure);
        else
            note(CODE("solved") "%s: %s", outcome->name, outcome_verdict(outcome));
        for (int v = 0; v < outcome->variants.count; v++)
            if (outcome->variants.items[v].left_out)
                note(CODE("variant-left-out") "%s: the ranges leave out %s: %s", outcome->name,
                     variant_left_out(arena, &outcome->variants.items[v]), outcome->variants.items[v].left_out);
        const char *failed_draws = draws_failure(arena, outcome->draws);
        if (failed_draws)
            warning("%s: %s", outcome->name, failed_draws);
        for (int k = 0; k < outcome->bounds.count; k++)
            note(CODE("bound-binds") "%s: binding: %s", outcome->name, outcome->bounds.items[k]);
        for (int k = 0; k < outcome->warnings.count; k++)
            warning("%s: %s" CODE("doubtful-result"), outcome->name, outcome->warnings.items[k]);
    }
    if (results->range_seconds > 0)
        note("%s", results_without_ranges(arena, results));
}
