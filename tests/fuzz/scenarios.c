/* Scenario files, through to their closures and shocks on a calibrated model. */
#include "calibrate/calibration/calibrate.h"
#include "calibrate/language/load.h"
#include "solve/scenario/closure.h"
#include "solve/scenario/shock.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    static Arena *lasting;
    static const Instance *instance;
    if (!instance) {
        lasting = arena_new(lasting);
        instance = calibrate(lasting, model_load(lasting, "stage"), small_economy(lasting), (Inputs){0});
    }
    Scenarios scenarios = scenarios_read(arena, file);
    scenarios_fingerprint(arena, scenarios);
    for (int s = 0; s < scenarios.count; s++) {
        const Scenario *scenario = &scenarios.items[s];
        const System *system = system_new(arena, instance, scenario->closure);
        double *values = COPY(arena, instance->base.items, instance->base.count);
        for (int i = 0; i < scenario->shocks.count; i++)
            shock_apply(arena, system, &scenario->shocks.items[i], values);
        for (int i = 0; i < scenario->uncertainties.count; i++)
            target_slots(arena, instance, &scenario->uncertainties.items[i].change.target);
    }
}
