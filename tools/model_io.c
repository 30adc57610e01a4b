#include "tools/model_io.h"

#include "calibrate/study.h"
#include "sam/accounts.h"

const Option model_options[] = {
    {"model", "MODEL", "a built-in model's name, or a model file; else the one in the stream"},
    {"parameters", "FILE", "elasticities and other inputs, as YAML, CSV or a workbook"},
    {0}};

ModelInput command_read_model(const Invocation *call) {
    ModelInput input = {command_read_sam(call, 0, NULL)};
    input.model = study_model(call->arena, input.sam, option_text(call, "model"));
    if (option_given(call, "parameters"))
        input.inputs = inputs_read(call->arena, file_read(call->arena, option_text(call, "parameters")), input.model);
    accounts_need_roles(input.sam);
    return input;
}
