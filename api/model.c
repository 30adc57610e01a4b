/* The public functions on a study's model. */
#include <string.h>

#include "api/call.h"
#include "calibrate/calibrate.h"
#include "sam/accounts.h"
#include "sam/clean/clean.h"
#include "solve/outcome.h"

static const Sam *sam_with_roles(const Call *call) {
    Sam *sam = sam_copy(call->arena, call_sam(call));
    accounts_need_roles(sam);
    return sam;
}

static void clean(Call *call) {
    ModelNeeds needs = model_needs(call->arena, model_load(call->arena, call_text(call, 0, "model")));
    call->results.sam = sam_clean(call->arena, sam_with_roles(call), &(CleanSettings){.needs = &needs});
}

SamkitStatus samkit_clean(SamkitStudy *study, const char *model) {
    return call_run(study, STAGE_CHANGED, clean, (Call){.texts = {model}});
}

static void calibrate_model(Call *call) {
    Arena *arena = call->arena;
    const Model *model = model_load(arena, call_text(call, 0, "model"));
    Inputs inputs = {0};
    if (call->texts[1])
        inputs = inputs_read(arena, file_read(arena, call_text(call, 1, "parameters file")), model);
    call->results.instance = calibrate(arena, model, sam_with_roles(call), inputs);
}

SamkitStatus samkit_calibrate(SamkitStudy *study, const char *model, const char *parameters_path) {
    return call_run(study, STAGE_CALIBRATED, calibrate_model, (Call){.texts = {model, parameters_path}});
}

static void solve(Call *call) {
    Arena *arena = call->arena;
    const char *closure = call->texts[0];
    Scenario scenario = {.name = "scenario", .place = "samkit_solve"};
    if (closure)
        scenario.closure = yaml_map(yaml_read(arena, (File){"closure", closure, strlen(closure)}), "the closure");
    for (int i = 0; call->list && call->list[i]; i++)
        PUSH(arena, scenario.shocks, shock_parse(arena, call->list[i], text_format(arena, "shock %d", i + 1), false));
    Outcome outcome = solve_scenario(arena, call_instance(call), &scenario);
    if (outcome.failure)
        fail(STATUS_INVALID, "%s", outcome.failure);
    for (int i = 0; i < outcome.warnings.count; i++)
        warning("%s", outcome.warnings.items[i]);
    call->results.values = outcome.values;
}

SamkitStatus samkit_solve(SamkitStudy *study, const char *closure, const char *const *shocks) {
    if (study)
        study->results.values = NULL; /* after a failure, the last solution must not pass for this one */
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
    if (!call->results.values)
        fail(STATUS_BAD_INPUT, "the study has no solution; call samkit_solve() first");
    get_element(call, call->results.values);
}

SamkitStatus samkit_base(SamkitStudy *study, const char *element, double *value) {
    return call_run(study, STAGE_NOTHING, get_base, (Call){.texts = {element}, .answer = value});
}

SamkitStatus samkit_value(SamkitStudy *study, const char *element, double *value) {
    return call_run(study, STAGE_NOTHING, get_value, (Call){.texts = {element}, .answer = value});
}
