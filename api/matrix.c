/* The single steps on a study's SAM, and its cells one by one. */
#include <math.h>

#include "api/call.h"
#include "sam/file/read.h"
#include "sam/file/write.h"

static void read_sam(Call *call) {
    File file = file_read(call->arena, call_text(call, 0, "path"));
    study_take_sam(&call->study, sam_read(call->arena, file, &(ReadSettings){.sheet = call->texts[1]}));
    if (call->texts[2])
        study_give_roles(&call->study, (const File[]){file_read(call->arena, call_text(call, 2, "accounts file"))},
                         (Texts){0});
    inputs_open(&call->owner->inputs, call->arena, NULL, false); /* so a run starts from this SAM */
}

SamkitStatus samkit_read(SamkitStudy *study, const char *path, const char *sheet, const char *accounts_path) {
    return call_run(study, read_sam, (Call){.makes = STAGE_SAM, .texts = {path, sheet, accounts_path}});
}

static void write_sam(Call *call) {
    Buffer out = buffer_new(call->arena);
    sam_write(&out, call_sam(call), call_choice(call, 1, "format", SAM_FORMATS));
    file_write(call->arena, call_text(call, 0, "path"), &out);
}

SamkitStatus samkit_write(SamkitStudy *study, const char *path, const char *format) {
    return call_run(study, write_sam, (Call){.texts = {path, format}});
}

static void balance(Call *call) {
    Settings settings = {.arena = call->arena};
    if (call->texts[0])
        settings_give_named(&settings, "method", call_choice(call, 0, "method", setting_named("method").choices));
    if (call->texts[1])
        settings_give_named(&settings, "constraints", call->texts[1]);
    study_steps[STEP_BALANCE]->work(call_on_a_copy(call), &settings);
}

SamkitStatus samkit_balance(SamkitStudy *study, const char *method, const char *constraints_path) {
    return call_run(study, balance, (Call){.makes = STAGE_SAM, .texts = {method, constraints_path}});
}

const char *samkit_account(const SamkitStudy *study, int number) {
    const Sam *sam = study ? study->held.sam : NULL;
    return sam && number >= 0 && number < sam->accounts.count ? sam_name(sam, number) : NULL;
}

static int account_named(const Call *call, const char *name) {
    const Sam *sam = call_sam(call);
    int account = sam_match(sam, name);
    if (account < 0)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-account") PLACE("%s") " has no account %s%s" ADVICE "; samkit_account() lists them",
             sam->source, name, sam_suggestion(call->arena, sam, name));
    return account;
}

static void get_cell(Call *call) {
    int row = account_named(call, call_text(call, 0, "row"));
    int column = account_named(call, call_text(call, 1, "column"));
    if (call->output)
        *(double *)call->output = sam_cell(call_sam(call), row, column);
}

SamkitStatus samkit_cell(SamkitStudy *study, const char *row, const char *column, double *value) {
    if (value)
        *value = NAN;
    return call_run(study, get_cell, (Call){.texts = {row, column}, .output = value});
}
