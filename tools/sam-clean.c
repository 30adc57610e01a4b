/* sam-clean: corrects cells, and rewrites flows for a model. */
#include "study/clean.h"
#include "tools/model_io.h"

enum { CORRECTIONS = 3, FIRST_STEP = 5 };

static const Option options[] = {
    {"set", "ROW,COLUMN=VALUE", "give a cell this value", .traits = OPTION_REPEATS},
    {"negate", "ROW,COLUMN", "change a cell's sign", .traits = OPTION_REPEATS},
    {"move", "ROW,COLUMN,ROW,COLUMN", "add the first cell to the second, and clear it", .traits = OPTION_REPEATS},
    {"for", "MODEL", "do the steps that this model needs"},
    {"keep-dividends", NULL, "spare enterprises' payments from --net-government"},
    {"drop-dust", NULL, "zero cells under 1e-12 of both their accounts' flows"},
    {"pass-through", NULL, "remove pass-through accounts by apportionment"},
    {"buyers-taxes", NULL, "put the sales taxes that buyers pay on the goods that they buy"},
    {"split-sectors", NULL, "split each sector account into an activity and a commodity"},
    {"merge", NULL, "merge several government, savings or world accounts"},
    {"margin-rows", NULL, "turn a margin row that sums to zero into a margin account"},
    {"activity-sales", NULL, "route activities' exports and other sales through commodities"},
    {"commodity-inputs", NULL, "book commodities' purchases as margins or as imported inputs"},
    {"costs", NULL, "have activities alone pay factors, and commodities alone import"},
    {"trade-taxes", NULL, "book a tax that its base cannot bear on exports or home sales"},
    {"diagonal", NULL, "zero payments from an account to itself"},
    {"net-world", NULL, "net institutions' payments abroad into their receipts"},
    {"net-government", NULL, "net transfers to government into transfers from it"},
    {"net-enterprises", NULL, "net households' payments to enterprises into dividends"},
    {"negative-factors", NULL, "turn negative factor payments into production subsidies"},
    {"home-consumption", NULL, "route home consumption through commodities"},
    {"margins", NULL, "remove margin accounts; buyers buy the services directly"},
    {"negative-trade", NULL, "turn negative exports into imports, and the reverse"},
    {"pro-rata-exports", NULL, "where exports exceed output, take them from output and imports in proportion"},
    {"re-exports", NULL, "take exports beyond output off both exports and imports"},
    {"activities", NULL, "leave each activity with positive output and inputs"},
    {"markets", NULL, "leave each commodity's taxes, margins and buyers with a base"},
    {"no-income", NULL, "merge a factor or institution whose flows cancel with a like one"},
    {"drop-empty", NULL, "remove accounts with no cell"},
    {0}};

static Status run(Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    Cleaning cleaning = {.model = option_model(call, "for"), .keep_dividends = option_given(call, "keep-dividends")};
    for (int i = 0; i < call->given.count; i++) {
        GivenOption given = call->given.items[i];
        for (int k = 0; options[k].name; k++)
            if (given.option == &options[k] && k < CORRECTIONS)
                PUSH(call->arena, cleaning.corrections, (Correction){options[k].name, given.value});
            else if (given.option == &options[k] && k >= FIRST_STEP)
                PUSH(call->arena, cleaning.steps, options[k].name);
    }
    study_clean(&study, &cleaning);
    command_write_study(call, &study);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    static const Command command = {.name = "sam-clean",
                                    .summary = "correct cells, and rewrite flows so that a model can take them",
                                    .description =
                                        "Corrections come first, in the order typed. The steps follow in the order "
                                        "listed here, and each keeps the balance. "
                                        "With no option it does --diagonal, --net-world and --net-government.",
                                    .example = "sam-clean balanced.xml --for stage -o ready.xml",
                                    .formats = SAM_FORMATS,
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
