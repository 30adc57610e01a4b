/* sam-multipliers: prints fixed-price multipliers. */
#include "base/number.h"
#include "study/multipliers.h"
#include "table/csv.h"
#include "tools/sam_io.h"

static void write_figures(Buffer *out, Figures figures, bool as_csv) {
    for (int i = -1; i < figures.rows.count; i++) {
        const char *name = i < 0 ? "account" : figures.rows.items[i];
        if (as_csv)
            buffer_csv_field(out, name);
        else
            buffer_format(out, "%-19s", name);
        for (int j = 0; j < figures.columns.count; j++) {
            buffer_char(out, as_csv ? ',' : ' ');
            if (i < 0 && as_csv)
                buffer_csv_field(out, figures.columns.items[j]);
            else if (i < 0)
                buffer_format(out, "%11s", figures.columns.items[j]);
            else if (as_csv)
                buffer_number(out, figures.values[i * figures.columns.count + j]);
            else
                buffer_format(out, "%11.4f", figures.values[i * figures.columns.count + j]);
        }
        buffer_char(out, '\n');
    }
}

static Status run(Invocation *call) {
    MultiplierChoice choice = {.exogenous = setting_list(&call->settings, "exogenous"),
                               .matrix = setting_given(&call->settings, "matrix"),
                               .injections = setting_texts(&call->settings, "inject"),
                               .costs = setting_texts(&call->settings, "cost")};
    if (choice.matrix + (choice.injections.count > 0) + (choice.costs.count > 0) > 1)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") "--matrix, --inject and --cost each give their own table; keep one");
    Study study = command_read_study(call, 0, NULL);
    Buffer out = buffer_new(call->arena);
    write_figures(&out, study_multipliers(&study, &choice), text_equal(call->format, "csv"));
    command_write(call, &out);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {
        {"exogenous", 0, SETTING_TEXT, "LIST",
         "accounts, roles, sets or patterns, with commas; else government, taxes, savings, stocks and world"},
        {"matrix", .help = "print the whole matrix of multipliers"},
        {"inject", 0, SETTING_TEXT, "ACCOUNT=AMOUNT", "print an injection's effect, with its Pyatt and Round parts",
         .repeats = true},
        {"cost", 0, SETTING_TEXT, "ACCOUNT=RISE", "print the price effects of a rise in unit costs", .repeats = true},
        {0}};
    static const Command command = {.name = "sam-multipliers",
                                    .summary = "work out fixed-price multipliers",
                                    .description = "For a unit injection into each endogenous account, prints the rise "
                                                   "in output, household income and GDP at factor "
                                                   "cost, and the account's backward and forward linkages.",
                                    .example = "sam-multipliers balanced.xml --inject cagri=100",
                                    .formats = "text, csv",
                                    .steps = READING_STEPS,
                                    .own = own,
                                    .run = run};
    return command_main(&command, argc, argv);
}
