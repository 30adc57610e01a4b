/* Loads the model and the parameters files that a command's options name. */
#include "tools/model_io.h"

#include "calibrate/language/load.h"

const Option model_options[] = {
    {"model", "MODEL", "a built-in model's name, or a model file; else the one in the stream"},
    {"parameters", "FILE", "elasticities and other inputs, as YAML, CSV or a workbook"},
    {0}};

const Model *option_model(const Invocation *call, const char *name) {
    return option_given(call, name) ? model_load(call->arena, option_text(call, name)) : NULL;
}

ModelChoice command_model_choice(const Invocation *call) {
    ModelChoice choice = {.model = option_model(call, "model")};
    if (option_given(call, "parameters"))
        PUSH(call->arena, choice.parameters, *option_file(call, "parameters"));
    return choice;
}
