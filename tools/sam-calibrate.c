#include "calibrate/calibrate.h"
#include "calibrate/study.h"
#include "tools/model_io.h"

static Status run(Invocation *call) {
    ModelInput input = command_read_model(call);
    const Instance *instance = calibrate(call->arena, input.model, input.sam, input.inputs);
    note("%s gives back all %d cells and satisfies all %d equations%s", input.model->name, input.sam->cells.count,
         instance->equations.count, option_given(call, "parameters") ? "" : ", with its default elasticities");
    command_write_sam(call, study_with_calibration(call->arena, instance));
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-calibrate",
        .summary = "calibrate a model to a SAM, and prove that it gives the SAM back",
        .description =
            "Works out the model's sets, parameters and base values. Fails, naming them, if any cell is not reproduced "
            "or any "
            "equation does not hold. The stream that it writes holds the model's text, so it needs no other file.",
        .example = "sam-calibrate ready.xml --model stage --parameters parameters.yaml -o base.xml",
        .formats = "xml",
        .options = model_options,
        .run = run};
    return command_main(&command, argc, argv);
}
