/* sam-solve: solves scenarios on a calibrated model. */
#include <stdio.h>

#include "solve/studies/self_test.h"
#include "study/solve.h"
#include "study/stream.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    RunSettings settings = {.jobs = option_integer(call, "jobs", 1, MOST_JOBS)};
    char extra;
    if (sscanf(option_text(call, "shard"), "%6d/%6d%c", &settings.shard, &settings.shards, &extra) != 2 ||
        settings.shard < 1 || settings.shard > settings.shards)
        fail(STATUS_BAD_INPUT, "--shard cannot be %s; write I/N with I from 1 to N, as in 2/8",
             option_text(call, "shard"));
    Study study = command_read_study(call, 0, NULL);
    Scenarios scenarios =
        scenarios_with_shocks(call->arena, option_file(call, "scenarios"), option_texts(call, "shock"));
    if (option_given(call, "self-test")) {
        Buffer out = buffer_new(call->arena);
        bool passed = self_test(&out, study_calibrated(&study));
        command_write(call, &out);
        return passed ? STATUS_OK : STATUS_INVALID;
    }
    study_solve(&study, scenarios, settings);
    results_announce(call->arena, study.results);
    if (results_are_empty(study.results))
        fail(STATUS_INVALID, "no scenario was solved, so nothing is written");
    command_write_study(call, &study);
    return results_failures(study.results) ? STATUS_INVALID : STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"scenarios", "FILE", "the scenarios to solve, with any years and baseline"},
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
