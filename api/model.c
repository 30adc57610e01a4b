/* The public functions on a study's model. */
#include <math.h>
#include <string.h>

#include "api/call.h"
#include "calibrate/calibrate.h"
#include "calibrate/equation.h"
#include "sam/accounts.h"
#include "solve/path.h"

static const double LARGEST_SOLVED_GAP = 1e-7; /* of an account's flows, at the base or the solution */

static void calibrate_model(Call *call) {
    Arena *arena = call->arena;
    Sam *sam = sam_copy(arena, call_sam(call));
    const Model *model = model_load(arena, call_text(call, 0, "model"));
    Inputs inputs = {0};
    if (call->texts[1])
        inputs = inputs_read(arena, file_read(arena, call_text(call, 1, "parameters file")), model);
    accounts_need_roles(sam);
    call->results.instance = calibrate(arena, model, sam, inputs);
}

SamkitStatus samkit_calibrate(SamkitStudy *study, const char *model, const char *parameters_path) {
    return call_run(study, STAGE_CALIBRATED, calibrate_model, (Call){.texts = {model, parameters_path}});
}

static _Noreturn void refuse_solution(const char *fault) {
    fail(STATUS_INVALID, "the solution is refused: %s; check the closure and the model's equations", fault);
}

/* Terms may vanish in a solution, so a residual is also judged against the terms at the base. */
static void verify_equations(Arena *arena, const System *system, double *values) {
    const Instance *instance = system->instance;
    int size = work_size(instance, system->equations);
    double *base = NEW(arena, double, size), *adjoints = NEW(arena, double, size);
    for (int slot = 0; slot < instance->base.count; slot++)
        base[slot] = instance->base.items[slot];
    for (int e = 0; e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        formula_value(&equation->formula, base);
        double base_size = formula_differentiate(&equation->formula, base, adjoints);
        if (!(equation_error(equation, values, adjoints, base_size) <= EQUATION_TOLERANCE))
            refuse_solution(text_format(arena, "%s does not hold", equation_name(arena, instance, equation)));
    }
}

/* Walras' law: the SAM that the values imply must balance. */
static void verify_balance(Arena *arena, const Instance *instance, const double *values) {
    const Totals *totals = sam_totals(arena, implied_sam(arena, instance, values));
    for (int i = 0; i < instance->sam->accounts.count; i++) {
        double flows = fmax(totals[i].flows, instance->totals[i].flows);
        if (!(fabs(totals[i].receipts - totals[i].payments) <= LARGEST_SOLVED_GAP * flows))
            refuse_solution(text_format(arena, "%s receives %.10g and pays %.10g", sam_name(instance->sam, i),
                                        totals[i].receipts, totals[i].payments));
    }
}

static void verify(Arena *arena, const System *system, double *values) {
    const Instance *instance = system->instance;
    verify_equations(arena, system, values);
    verify_balance(arena, instance, values);
    Texts broken = broken_rules(arena, instance, values, STATEMENT_CHECK);
    if (broken.count)
        refuse_solution(broken.items[0]);
    Texts doubts = broken_rules(arena, instance, values, STATEMENT_EXPECT);
    for (int i = 0; i < doubts.count; i++)
        warning("%s", doubts.items[i]);
    for (int slot = 0; slot < instance->base.count; slot++)
        if (slot_statement(instance, slot)->measure == MEASURE_QUANTITY && instance->base.items[slot] > 0 &&
            values[slot] < -EQUATION_TOLERANCE * instance->base.items[slot])
            warning("%s is negative; try a smaller shock", slot_name(arena, instance, slot));
}

static void solve(Call *call) {
    const Instance *instance = call_instance(call);
    Arena *scratch = arena_new(call->arena);
    const char *text = call->texts[0];
    const Yaml *closure = NULL;
    if (text)
        closure = yaml_map(yaml_read(scratch, (File){"closure", text, strlen(text)}), "the closure");
    Shocks shocks = {0};
    for (int i = 0; call->list && call->list[i]; i++)
        PUSH(scratch, shocks, shock_parse(scratch, call->list[i], text_format(scratch, "shock %d", i + 1), false));
    const System *system = system_new(scratch, instance, closure);
    Path *path = path_new(scratch, system, shocks);
    path_finish(scratch, path);
    verify(scratch, system, path->newton->values);
    call->results.values = COPY(call->arena, path->newton->values, instance->base.count);
    arena_free(scratch);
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
