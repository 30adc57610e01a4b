/* sam-balance: makes each account's receipts equal its payments. */
#include "study/balance.h"
#include "study/steps/balance.h"
#include "study/steps/read.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    BalanceSettings settings = balancing_settings(call->arena, &call->settings);
    ReadSettings reading = reading_settings(&call->settings);
    reading.rectangular = balance_is_rectangular(&settings);
    Study study = command_read_study(call, 0, &reading);
    study_balance(&study, &settings);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {
        .name = "sam-balance",
        .summary = "make each account's receipts equal its payments",
        .description = "Changes the cells as little as possible, by the measure of the method that you choose. Zeros "
                       "stay zero, signs are kept, and every constraint is checked on the result. If the SAM cannot be "
                       "balanced, it names the accounts or constraints in conflict.",
        .example = "sam-balance sam.csv --constraints totals.yaml -o balanced.csv",
        .formats = SAM_FORMATS,
        .steps = READING_STEPS | STEP_BIT(STEP_BALANCE),
        .run = run};
    return command_main(&command, argc, argv);
}
