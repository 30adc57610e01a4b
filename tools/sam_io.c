/* Reads a command's study with the options that every command shares, and writes it. */
#include "tools/sam_io.h"

#include "base/system/system.h"
#include "solve/studies/self_test.h"
#include "study/steps.h"
#include "study/steps/read.h"
#include "study/stream.h"

File command_read_file(const Invocation *call, int operand) {
    const char *path = operand < call->operands.count ? call->operands.items[operand] : NULL;
    if (!path && system_is_terminal(STANDARD_INPUT))
        fail(STATUS_BAD_INPUT, CODE("no-input") "no input" ADVICE "; name a file or pipe one in, and see %s --help",
             call->command->name);
    return file_read(call->arena, path);
}

SettingFiles command_read_files(const Invocation *call) {
    SettingFiles files = {0};
    for (int i = 0; i == 0 || i < call->operands.count; i++)
        PUSH(call->arena, files, command_read_file(call, i));
    return files;
}

/* In a pipeline this is done while the earlier commands are still at work. */
static void load_models(const Settings *settings) {
    for (int i = 0; i < settings->given.count; i++)
        if (settings->given.items[i].setting.type == SETTING_MODEL)
            setting_model(settings, settings->given.items[i].setting.name);
}

Study command_read_study(const Invocation *call, int operand, const ReadSettings *settings) {
    load_models(&call->settings);
    const ReadSettings from_options = reading_settings(&call->settings);
    Study study = study_read(call->arena, command_read_file(call, operand), settings ? settings : &from_options);
    study_steps[STEP_ROLES]->work(&study, &call->settings);
    return study;
}

void command_write_study(const Invocation *call, Study *study) {
    study_record(study, command_line(call));
    Buffer out = buffer_new(call->arena);
    study_write(&out, study, call->format);
    command_write(call, &out);
}

Study command_do_step(const Invocation *call, StepNumber step) {
    Study study = command_read_study(call, 0, NULL);
    study_steps[step]->work(&study, &call->settings);
    command_write_study(call, &study);
    return study;
}

Status command_self_test(const Invocation *call, Study *study) {
    Buffer out = buffer_new(call->arena);
    bool passed = self_test(&out, study_calibrated(study));
    command_write(call, &out);
    return passed ? STATUS_OK : STATUS_INVALID;
}

const char *command_asked_format(const Invocation *call) {
    bool is_default = text_equal(call->format, "text") && !setting_given(&call->settings, "to");
    return is_default ? NULL : call->format;
}
