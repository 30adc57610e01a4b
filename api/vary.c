/* The public functions that solve one scenario over and over, as an optimiser asks. */
#include <math.h>

#include "api/jobs.h"
#include "api/run.h"
#include "study/steps/solve.h"
#include "study/variation.h"

typedef struct {
    const char *const *changes, *const *results;
} Request;

static Texts copied(Arena *arena, const char *const *list, const char *what) {
    Texts texts = {0};
    for (int i = 0; list && list[i]; i++)
        PUSH(arena, texts, text_copy(arena, list[i]));
    if (!texts.count)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "no %s is named" ADVICE "; name at least one", what);
    return texts;
}

static void vary(Call *call) {
    Arena *arena = call->arena;
    const Request *request = call->input;
    VariationChoice choice = {.scenario = call->texts[0],
                              .changes = copied(arena, request->changes, "change"),
                              .results = copied(arena, request->results, "result")};
    Run *run = call_new_run(call, "vary");
    run_until(run, STEP_CALIBRATE);
    if (has_passed_a_doubt(run))
        warning(
            CODE("doubt-not-weighed") "the SAM has a suspect cell or a role in doubt, which was not weighed under the "
                                      "amounts that will vary" ADVICE
                                      "; settle it, or check the amounts that you find with a whole run");
    choice.year = setting_given(&run->settings, "year") ? setting_integer(&run->settings, "year") : NO_YEAR;
    Variation *variation = variation_new(&run->study, scenarios_of_settings(arena, &run->settings), choice);
    Texts elements = variation_elements(variation);
    *(const char *const **)call_output(call) = elements.items;
    if (call->output_size)
        *(int *)call->output_size = elements.count;
    call->owner->variation = variation;
}

SamkitStatus samkit_vary(SamkitStudy *study, const char *scenario, const char *const *changes,
                         const char *const *results, const char *const **elements, int *count) {
    return call_run(study, vary,
                    (Call){.keeps = ANSWER_VARIATION,
                           .texts = {scenario},
                           .input = &(Request){changes, results},
                           .output = (void *)elements,
                           .output_size = count});
}

static void respond(Call *call) {
    Variation *variation = call->owner->variation;
    if (!variation)
        fail(STATUS_BAD_INPUT, CODE("call-order") "the study varies nothing" ADVICE "; call samkit_vary() first");
    double *figures = call_output(call);
    for (int k = 0; k < FIGURES_OF_AN_ELEMENT * variation_elements(variation).count; k++)
        figures[k] = NAN;
    if (!call->input)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "the amounts are NULL" ADVICE "; give one for each change");
    variation_solve(call->arena, variation, call->input, figures);
}

SamkitStatus samkit_respond(SamkitStudy *study, const double *amounts, double *figures) {
    return call_run(study, respond, (Call){.input = amounts, .output = figures});
}
