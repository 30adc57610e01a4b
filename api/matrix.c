/* The public functions on a study's SAM. */
#include "api/call.h"
#include "balance/target_table.h"
#include "sam/file/read.h"
#include "sam/file/write.h"
#include "study/balance.h"

static void read_sam(Call *call) {
    File file = file_read(call->arena, call_text(call, 0, "path"));
    study_take_sam(&call->study, sam_read(call->arena, file, &(ReadSettings){.sheet = call->texts[1]}));
    if (call->texts[2])
        study_apply_accounts(&call->study, file_read(call->arena, call_text(call, 2, "accounts file")));
}

SamkitStatus samkit_read(SamkitStudy *study, const char *path, const char *sheet, const char *accounts_path) {
    return call_run(study, STAGE_READ, read_sam, (Call){.texts = {path, sheet, accounts_path}});
}

static int choice(const Call *call, int number, const char *what, const char *const *choices, int count) {
    const char *name = call_text(call, number, what);
    int position = text_position(choices, count, name);
    if (position < 0)
        fail(STATUS_BAD_INPUT, "there is no %s %s; choose from %s", what, name,
             text_list(call->arena, choices, count, count));
    return position;
}

static void write_sam(Call *call) {
    Texts formats = text_split(call->arena, SAM_FORMATS, ',');
    Buffer out = buffer_new(call->arena);
    sam_write(&out, call_sam(call), formats.items[choice(call, 1, "format", formats.items, formats.count)]);
    file_write(call->arena, call_text(call, 0, "path"), &out);
}

SamkitStatus samkit_write(SamkitStudy *study, const char *path, const char *format) {
    return call_run(study, STAGE_NOTHING, write_sam, (Call){.texts = {path, format}});
}

static void balance(Call *call) {
    BalanceSettings settings = {0};
    if (call->texts[0])
        settings.method = (Method)choice(call, 0, "method", method_names, METHODS);
    if (call->texts[1])
        settings.constraints =
            constraints_read(call->arena, file_read(call->arena, call_text(call, 1, "constraints file")));
    call_sam(call);
    study_balance(&call->study, &settings);
}

SamkitStatus samkit_balance(SamkitStudy *study, const char *method, const char *constraints_path) {
    return call_run(study, STAGE_CHANGED, balance, (Call){.texts = {method, constraints_path}});
}

const char *samkit_account(const SamkitStudy *study, int number) {
    const Sam *sam = study ? study->held.sam : NULL;
    return sam && number >= 0 && number < sam->accounts.count ? sam_name(sam, number) : NULL;
}

static int account_named(const Call *call, const char *name) {
    const Sam *sam = call_sam(call);
    int account = sam_match(sam, name);
    if (account < 0)
        fail(STATUS_BAD_INPUT, "%s has no account %s%s; samkit_account() lists them", sam->source, name,
             sam_suggestion(call->arena, sam, name));
    return account;
}

static void get_cell(Call *call) {
    int row = account_named(call, call_text(call, 0, "row"));
    int column = account_named(call, call_text(call, 1, "column"));
    if (call->answer)
        *call->answer = sam_cell(call_sam(call), row, column);
}

SamkitStatus samkit_cell(SamkitStudy *study, const char *row, const char *column, double *value) {
    return call_run(study, STAGE_NOTHING, get_cell, (Call){.texts = {row, column}, .answer = value});
}
