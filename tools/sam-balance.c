/* sam-balance: makes each account's receipts equal its payments. */
#include "balance/control_file.h"
#include "balance/target_table.h"
#include "study/balance.h"
#include "tools/sam_io.h"

static const double LEAST_GROWTH = 1e-15;

static Status run(Invocation *call) {
    Arena *arena = call->arena;
    BalanceSettings settings = {.method = (Method)text_position(method_names, METHODS, option_text(call, "method")),
                                .transpose_negatives = text_equal(option_text(call, "negatives"), "transpose"),
                                .keep_total = option_given(call, "keep-total"),
                                .drop_stranded = option_given(call, "drop-stranded"),
                                .rescale_targets = option_given(call, "rescale-targets")};
    if (option_given(call, "growth"))
        settings.growth = option_number(call, "growth", LEAST_GROWTH);
    if (option_given(call, "growth") && settings.keep_total)
        fail(STATUS_BAD_INPUT, "--growth changes the grand total and --keep-total holds it; give one of them");
    if (option_given(call, "constraints"))
        settings.constraints = constraints_read(arena, file_read(arena, option_text(call, "constraints")));
    if (option_given(call, "control"))
        control_read(arena, file_read(arena, option_text(call, "control")), &settings);
    ReadSettings reading = command_read_settings(call);
    reading.rectangular = balance_is_rectangular(&settings);
    Study study = command_read_study(call, 0, &reading);
    study_balance(&study, &settings);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {"method", "METHOD", "what to minimise", METHOD_CHOICES, "entropy"},
        {"constraints", "FILE", "totals, fixed cells, reliabilities and sums to honour, as YAML or a table"},
        {"control", "FILE", "a macro SAM, whole or in part, whose cells are the totals of this one's blocks"},
        {"growth", "FACTOR", "first multiply the free cells by this; a partial --control sets it from its totals"},
        {"negatives", "HOW", "scale negative cells, or move them to their mirror cells and back", "scale, transpose",
         "scale"},
        {"keep-total", NULL, "hold the grand total"},
        {"drop-stranded", NULL, "zero the cells that no scaling can balance"},
        {"rescale-targets", NULL, "scale the column targets to the sum of the row targets"},
        {0}};
    static const Command command = {
        .name = "sam-balance",
        .summary = "make each account's receipts equal its payments",
        .description = "Moves the cells as little as the method's measure allows, keeping zeros and signs, and checks "
                       "every constraint on "
                       "the result. If it cannot be done, names the accounts or constraints in conflict.",
        .example = "sam-balance sam.csv --constraints totals.yaml -o balanced.csv",
        .formats = SAM_FORMATS,
        .options = options,
        .run = run};
    return command_main(&command, argc, argv);
}
