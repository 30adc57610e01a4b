/* sam-sets: derives a model's sets. */
#include "calibrate/calibration/set_lists.h"
#include "study/steps/calibrate.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    ModelChoice choice = model_choice(call->arena, &call->settings, NULL);
    study_derive_sets(&study, &choice);
    if (text_equal(call->format, "xml")) {
        note(CODE("sets-derived") "derived %d sets of %s", derive_account_sets(study.sets), study.sets->model->name);
        command_write_study(call, &study);
        return STATUS_OK;
    }
    Buffer out = buffer_new(call->arena);
    if (text_equal(call->format, "json"))
        sets_as_json(&out, study.sets);
    else if (text_equal(call->format, "gdx"))
        sets_as_gdx(&out, study.sets);
    else
        sets_as_text(&out, study.sets);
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
        .formats = "xml, text, json, gdx",
        .steps = READING_STEPS | STEP_BIT(STEP_CALIBRATE),
        .run = run};
    return command_main(&command, argc, argv);
}
