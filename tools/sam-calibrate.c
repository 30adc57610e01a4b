/* sam-calibrate: calibrates a model to a SAM. */
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    command_do_step(call, STEP_CALIBRATE);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-calibrate",
        .summary = "calibrate a model to a SAM, and prove that it gives the SAM back",
        .description = "Works out the model's sets, parameters and base values. If the model does not give back a cell "
                       "of the SAM, or an equation does not hold, it stops and names them. Its output holds the SAM, "
                       "the model and the parameters, so sam-solve needs no other file.",
        .example = "sam-calibrate ready.xml --model stage --parameters parameters.yaml -o base.xml",
        .formats = "xml",
        .steps = READING_STEPS | STEP_BIT(STEP_CALIBRATE),
        .run = run};
    return command_main(&command, argc, argv);
}
