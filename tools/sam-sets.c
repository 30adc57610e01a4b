#include "calibrate/study.h"
#include "tools/model_io.h"

static Status run(Invocation *call) {
    ModelInput input = command_read_model(call);
    Instance *instance = instance_new(call->arena, input.model, input.sam, input.inputs);
    Buffer out = buffer_new(call->arena);
    if (text_equal(call->format, "xml")) {
        Sam *sam = study_with_sets(call->arena, instance);
        note("derived %d sets of %s", element_child(sam->study, "sets")->children.count, input.model->name);
        command_write_sam(call, sam);
        return STATUS_OK;
    }
    (text_equal(call->format, "json") ? sets_as_json : sets_as_text)(&out, instance);
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-sets",
        .summary = "derive a model's sets from the data",
        .description =
            "Finds which commodities are exported, imported and produced, and the model's other sets. Some depend on "
            "elasticities, so sam-calibrate derives them again with its own --parameters.",
        .example = "sam-sets ready.csv --accounts accounts.yaml --model stage --to text",
        .formats = "xml, text, json",
        .options = model_options,
        .run = run};
    return command_main(&command, argc, argv);
}
