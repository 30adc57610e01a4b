/* sam-calibrate: calibrates a model to a SAM. */
#include "tools/model_io.h"

static Status run(Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    ModelChoice choice = command_model_choice(call);
    study_calibrate(&study, &choice);
    note("%s gives back all %d cells and satisfies all %d equations%s", study.calibrated->model->name,
         study.sam->cells.count, study.calibrated->equations.count,
         study.calibrated->inputs.count ? "" : ", with its default elasticities");
    command_write_study(call, &study);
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
