/* Solving scenarios on a study's calibrated model. */
#include "study/solve.h"

#include "study/doubts.h"
#include "study/hints.h"
#include "study/rewritten_flows.h"
#include "study/stream.h"
#include "study/workbook.h"

Scenarios scenarios_with_shocks(Arena *arena, const File *file, Texts shocks) {
    Scenarios scenarios = {0};
    const Yaml *tree = file ? scenarios_tree(arena, *file) : NULL;
    if (tree)
        scenarios = scenarios_from_yaml(arena, tree);
    if (!scenarios.count && (shocks.count || !scenarios.baseline)) {
        Scenario only = scenario_among(scenarios, shocks.count ? "shock" : "base");
        PUSH(arena, scenarios, only);
    }
    for (int s = 0; s < scenarios.count; s++)
        for (int i = 0; i < shocks.count; i++)
            scenario_add_shock(arena, &scenarios.items[s],
                               shock_parse(arena, shocks.items[i], SETTING("shock"), false));
    return scenarios;
}

void study_solve(Study *study, Scenarios scenarios, RunSettings settings) {
    const Instance *calibrated = study_calibrated(study);
    refuse_foreign_names(study->arena, calibrated->model, scenarios);
    refuse_doubts_in_closures(study->arena, calibrated->model, calibrated->sam, scenarios);
    study->results = run_scenarios(study->arena, calibrated, scenarios, settings);
    warn_of_rewritten_flows(study->arena, study->sam, calibrated, scenarios, study->results);
}
