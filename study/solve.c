/* Solving scenarios on a study's calibrated model. */
#include "study/solve.h"

#include "study/doubts.h"
#include "study/stream.h"

Scenarios scenarios_with_shocks(Arena *arena, const File *file, Texts shocks) {
    Scenarios scenarios = {0};
    if (file)
        scenarios = scenarios_read(arena, *file);
    else
        PUSH(arena, scenarios, (Scenario){.name = shocks.count ? "shock" : "base"});
    for (int s = 0; s < scenarios.count; s++)
        for (int i = 0; i < shocks.count; i++) {
            Shock shock = shock_parse(arena, shocks.items[i], "--shock", false);
            shock.group = scenarios.items[s].groups.count - 1;
            PUSH(arena, scenarios.items[s].shocks, shock);
        }
    return scenarios;
}

void study_solve(Study *study, Scenarios scenarios, RunSettings settings) {
    const Instance *calibrated = study_calibrated(study);
    refuse_doubts_in_closures(study->arena, calibrated->model, calibrated->sam, scenarios);
    study->results = run_scenarios(study->arena, calibrated, scenarios, settings);
}
