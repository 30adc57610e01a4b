/* sam-solve: solves scenarios on a calibrated model. */
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    if (setting_given(&call->settings, "self-test")) {
        Study study = command_read_study(call, 0, NULL);
        return command_self_test(call, &study);
    }
    return results_failures(command_do_step(call, STEP_SOLVE).results) ? STATUS_INVALID : STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {SELF_TEST_OPTION, {0}};
    static const Command command = {.name = "sam-solve",
                                    .summary = "solve scenarios on a calibrated model",
                                    .description =
                                        "Takes the output of sam-calibrate, finds the new equilibrium of each "
                                        "scenario, and checks that every equation holds. If a scenario cannot be "
                                        "solved, it says why and exits with 1; the other scenarios are still written.",
                                    .example = "sam-solve base.xml --shock 'PWM *= 1.1' | sam-report",
                                    .formats = "xml",
                                    .steps = READING_STEPS | STEP_BIT(STEP_SOLVE),
                                    .own = own,
                                    .run = run};
    return command_main(&command, argc, argv);
}
