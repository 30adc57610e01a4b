/* sam-model: prints a model, or lists what it declares. */
#include "calibrate/language/load.h"
#include "calibrate/language/model.h"
#include "tools/options.h"

static Status run(Invocation *call) {
    Buffer out = buffer_new(call->arena);
    if (call->operands.count) {
        const Model *model = model_load(call->arena, call->operands.items[0]);
        if (setting_given(&call->settings, "list"))
            model_list(&out, model, setting_text(&call->settings, "list"));
        else
            buffer_text(&out, model->text);
    } else if (setting_given(&call->settings, "list")) {
        fail(STATUS_BAD_INPUT, CODE("setting-missing") "--list needs a model, as in: sam-model stage --list %s",
             setting_text(&call->settings, "list"));
    } else {
        Texts names = model_built_in_names(call->arena);
        for (int i = 0; i < names.count; i++)
            buffer_format(&out, "%-9s %s\n", names.items[i], model_load(call->arena, names.items[i])->title);
    }
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {
        {"list", 0, SETTING_TEXT, "WHAT", "list one part of the model, with descriptions", MODEL_LISTS}, {0}};
    static const Command command = {
        .name = "sam-model",
        .summary = "print a model, or list what it declares",
        .description = "Prints a built-in model, or your own, as one file with the files that it includes written out. "
                       "Edit the copy and give its path to --model. With no model, it lists those that are built in.",
        .example = "sam-model stage -o mine.model\nsam-model ./mine.model --list closures",
        .operands = "[MODEL]",
        .own = own,
        .run = run};
    return command_main(&command, argc, argv);
}
