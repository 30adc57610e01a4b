/* The single steps on a study's model, and its elements one by one. */
#include <math.h>
#include <string.h>

#include "api/call.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/load.h"
#include "study/calibrate.h"
#include "study/solve.h"

static void clean(Call *call) {
    Settings settings = {.arena = call->arena};
    settings_give_named(&settings, "for", call_text(call, 0, "model"));
    study_steps[STEP_CLEAN]->work(call_on_a_copy(call), &settings);
}

SamkitStatus samkit_clean(SamkitStudy *study, const char *model) {
    return call_run(study, clean, (Call){.makes = STAGE_SAM, .texts = {model}});
}

static void calibrate_model(Call *call) {
    Arena *arena = call->arena;
    ModelChoice choice = {.model = model_load(arena, call_text(call, 0, "model"))};
    if (call->texts[1])
        PUSH(arena, choice.parameters, file_read(arena, call_text(call, 1, "parameters file")));
    study_calibrate(call_on_a_copy(call), &choice);
}

SamkitStatus samkit_calibrate(SamkitStudy *study, const char *model, const char *parameters_path) {
    return call_run(study, calibrate_model, (Call){.makes = STAGE_CALIBRATED, .texts = {model, parameters_path}});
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
        fail(STATUS_INVALID, "%s" CODE("not-solved"), outcome.failure);
    for (int i = 0; i < outcome.warnings.count; i++)
        warning("%s", outcome.warnings.items[i]);
}

SamkitStatus samkit_solve(SamkitStudy *study, const char *closure, const char *const *shocks) {
    if (study)
        study->held.results = NULL; /* after a failure, the last solution must not pass for this one */
    return call_run(study, solve, (Call){.makes = STAGE_SOLVED, .texts = {closure}, .list = shocks});
}

static void get_element(Call *call, const double *values) {
    Target target = target_parse(call->arena, call_text(call, 0, "element"), "element");
    Ints slots = target_slots(call->arena, call_instance(call), &target);
    if (slots.count > 1)
        fail(STATUS_BAD_INPUT, CODE("ambiguous-name") "%s has %d elements" ADVICE "; name one, such as %s", target.text,
             slots.count, slot_name(call->arena, call_instance(call), slots.items[0]));
    if (call->output)
        *(double *)call->output = values[slots.items[0]];
}

static void get_base(Call *call) {
    get_element(call, call_instance(call)->base.items);
}

static void get_value(Call *call) {
    const Outcome *outcome = call_results(call)->outcomes.items;
    if (call_results(call)->outcomes.count != 1 || !outcome->values)
        fail(STATUS_BAD_INPUT, CODE("call-order") "the study does not hold exactly one solution" ADVICE
                                                  "; name the scenario to samkit_array()");
    get_element(call, outcome->values);
}

SamkitStatus samkit_base(SamkitStudy *study, const char *element, double *value) {
    if (value)
        *value = NAN;
    return call_run(study, get_base, (Call){.texts = {element}, .output = value});
}

SamkitStatus samkit_value(SamkitStudy *study, const char *element, double *value) {
    if (value)
        *value = NAN;
    return call_run(study, get_value, (Call){.texts = {element}, .output = value});
}
