/* Gives a survey whatever the study has: results, only a SAM, or nothing. */
#include "study/poverty.h"

#include "sam/roles/accounts.h"
#include "study/stream.h"

const Poverty *study_poverty(Arena *arena, Study *shards, int count, const SurveySettings *settings) {
    bool has_results = count > 1 || (count && (shards->results || study_holds(shards, "results")));
    if (!has_results) {
        if (count && settings->match_sam)
            accounts_need_roles(shards->sam);
        else if (count)
            note(CODE("survey-alone") "%s holds no results, so this describes the survey alone", shards->sam->source);
        return poverty_new(arena, settings, count ? shards->sam : NULL, NULL, NULL);
    }
    const Results *results = study_results(shards, count);
    if (results_are_empty(results))
        fail(STATUS_INVALID, CODE("not-solved") "no scenario was solved, so there is no change to apply to the survey");
    return poverty_new(arena, settings, shards->calibrated->sam, shards->calibrated, results);
}
