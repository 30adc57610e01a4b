#include <stdio.h>

#include "calibrate/study.h"
#include "solve/outcome.h"
#include "tools/sam_io.h"

static Scenarios read_scenarios(const Invocation *call) {
    Arena *arena = call->arena;
    Texts shocks = option_texts(call, "shock");
    Scenarios scenarios = {0};
    if (option_given(call, "scenarios"))
        scenarios = scenarios_read(arena, file_read(arena, option_text(call, "scenarios")));
    else
        PUSH(arena, scenarios, (Scenario){shocks.count ? "shock" : "base"});
    for (int s = 0; s < scenarios.count; s++)
        for (int i = 0; i < shocks.count; i++) {
            Shock shock = shock_parse(arena, shocks.items[i], "--shock", false);
            shock.group = scenarios.items[s].groups.count - 1;
            PUSH(arena, scenarios.items[s].shocks, shock);
        }
    return scenarios;
}

static Status run(Invocation *call) {
    RunSettings settings = {option_integer(call, "jobs", 1, 256), 0, 0};
    char extra;
    if (sscanf(option_text(call, "shard"), "%6d/%6d%c", &settings.shard, &settings.shards, &extra) != 2 ||
        settings.shard < 1 || settings.shard > settings.shards)
        fail(STATUS_BAD_INPUT, "--shard cannot be %s; write I/N with I from 1 to N, as in 2/8",
             option_text(call, "shard"));
    Sam *sam = command_read_sam(call, 0, NULL);
    Scenarios scenarios = read_scenarios(call);
    const Instance *instance = study_instance(call->arena, sam);
    if (option_given(call, "self-test")) {
        Buffer out = buffer_new(call->arena);
        bool passed = self_test(&out, instance);
        command_write(call, &out);
        return passed ? STATUS_OK : STATUS_INVALID;
    }
    int failed = run_scenarios(sam, instance, scenarios, settings);
    if (failed == scenarios.count && settings.shards == 1)
        fail(STATUS_INVALID, "no scenario was solved, so nothing is written");
    command_write_sam(call, sam);
    return failed ? STATUS_INVALID : STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"scenarios", "FILE", "the scenarios to solve"},
        {"shock", "SHOCK", "a shock such as 'TMADJ = 0', alone or added to every scenario", .traits = OPTION_REPEATS},
        {"self-test", NULL, "test replication, homogeneity, Walras' law and the derivatives"},
        {"jobs", "N", "threads to use; the results are the same for any number", NULL, "1", OPTION_UNRECORDED},
        {"shard", "I/N", "solve only the I-th of N slices of the scenarios", NULL, "1/1", OPTION_UNRECORDED},
        {0}};
    static const Command command = {
        .name = "sam-solve",
        .summary = "solve scenarios on a calibrated model",
        .description =
            "Checks each scenario's closure, solves it from the base by sparse Newton steps, and verifies the "
            "solution. A "
            "scenario that cannot be solved is explained and gives exit status 1; the others are still written.",
        .example = "sam-solve base.xml --shock 'PWM *= 1.1' | sam-report",
        .formats = "xml",
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
