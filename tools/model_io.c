/* Loads the model and the parameters files that a command's options name. */
#include "tools/model_io.h"

#include "calibrate/language/load.h"

const Option model_options[] = {
    {"model", "MODEL", "a built-in model's name, or a model file; else the one in the stream"},
    {"parameters", "FILE",
     "elasticities and other inputs, as YAML, CSV or a workbook; a later file overrides an earlier one",
     .traits = OPTION_REPEATS},
    {"defaults", NULL, "start from the model's defaults, and not from the parameters in the stream"},
    {0}};

const Model *option_model(const Invocation *call, const char *name) {
    return option_given(call, name) ? model_load(call->arena, option_text(call, name)) : NULL;
}

ModelChoice command_model_choice(const Invocation *call) {
    ModelChoice choice = {.model = option_model(call, "model"), .keeps_inputs = !option_given(call, "defaults")};
    Texts paths = option_texts(call, "parameters");
    for (int i = 0; i < paths.count; i++)
        PUSH(call->arena, choice.parameters, file_read(call->arena, paths.items[i]));
    return choice;
}
