/* The public functions on a study's model. */
#include <string.h>

#include "api/call.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/load.h"
#include "study/calibrate.h"
#include "study/clean.h"
#include "study/solve.h"

/* So that a step which fails after guessing roles leaves the study as it was. */
static Study *on_a_copy(Call *call) {
    call->study.sam = sam_copy(call->arena, call_sam(call));
    return &call->study;
}

static void clean(Call *call) {
    Cleaning cleaning = {.model = model_load(call->arena, call_text(call, 0, "model"))};
    study_clean(on_a_copy(call), &cleaning);
}

SamkitStatus samkit_clean(SamkitStudy *study, const char *model) {
    return call_run(study, STAGE_CHANGED, clean, (Call){.texts = {model}});
}

static void calibrate_model(Call *call) {
    Arena *arena = call->arena;
    ModelChoice choice = {.model = model_load(arena, call_text(call, 0, "model"))};
    if (call->texts[1])
        PUSH(arena, choice.parameters, file_read(arena, call_text(call, 1, "parameters file")));
    study_calibrate(on_a_copy(call), &choice);
}

SamkitStatus samkit_calibrate(SamkitStudy *study, const char *model, const char *parameters_path) {
    return call_run(study, STAGE_CALIBRATED, calibrate_model, (Call){.texts = {model, parameters_path}});
}

static void solve(Call *call) {
    Arena *arena = call->arena;
    const char *closure = call->texts[0];
    Scenario scenario = {.name = "scenario", .place = "samkit_solve"};
    if (closure && *closure)
        scenario.closure = yaml_map(yaml_read(arena, (File){"closure", closure, strlen(closure)}), "the closure");
    for (int i = 0; call->list && call->list[i]; i++)
        PUSH(arena, scenario.shocks, shock_parse(arena, call->list[i], text_format(arena, "shock %d", i + 1), false));
    call_instance(call);
    study_solve(&call->study, (Scenarios){&scenario, 1, 1}, (RunSettings){.jobs = 1, .shard = 1, .shards = 1});
    Outcome outcome = call->study.results->outcomes.items[0];
    if (outcome.failure)
        fail(STATUS_INVALID, "%s", outcome.failure);
    for (int i = 0; i < outcome.warnings.count; i++)
        warning("%s", outcome.warnings.items[i]);
}

SamkitStatus samkit_solve(SamkitStudy *study, const char *closure, const char *const *shocks) {
    if (study)
        study->held.results = NULL; /* after a failure, the last solution must not pass for this one */
    return call_run(study, STAGE_SOLVED, solve, (Call){.texts = {closure}, .list = shocks});
}

static void get_element(Call *call, const double *values) {
    Target target = target_parse(call->arena, call_text(call, 0, "element"), "element");
    Ints slots = target_slots(call->arena, call_instance(call), &target);
    if (slots.count > 1)
        fail(STATUS_BAD_INPUT, "%s has %d elements; name one, such as %s", target.text, slots.count,
             slot_name(call->arena, call_instance(call), slots.items[0]));
    if (call->answer)
        *call->answer = values[slots.items[0]];
}

static void get_base(Call *call) {
    get_element(call, call_instance(call)->base.items);
}

static void get_value(Call *call) {
    if (!call->study.results)
        fail(STATUS_BAD_INPUT, "the study has no solution; call samkit_solve() first");
    get_element(call, call->study.results->outcomes.items[0].values);
}

SamkitStatus samkit_base(SamkitStudy *study, const char *element, double *value) {
    return call_run(study, STAGE_NOTHING, get_base, (Call){.texts = {element}, .answer = value});
}

SamkitStatus samkit_value(SamkitStudy *study, const char *element, double *value) {
    return call_run(study, STAGE_NOTHING, get_value, (Call){.texts = {element}, .answer = value});
}
