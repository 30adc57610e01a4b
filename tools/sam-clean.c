#include "calibrate/model.h"
#include "sam/accounts.h"
#include "sam/clean/clean.h"
#include "tools/sam_io.h"

enum { CORRECTIONS = 3, FIRST_STEP = 5 };

static const Option options[] = {
    {"set", "ROW,COLUMN=VALUE", "give a cell this value", .traits = OPTION_REPEATS},
    {"negate", "ROW,COLUMN", "change a cell's sign", .traits = OPTION_REPEATS},
    {"move", "ROW,COLUMN,ROW,COLUMN", "add the first cell to the second, and clear it", .traits = OPTION_REPEATS},
    {"for", "MODEL", "do the steps that this model needs"},
    {"keep-dividends", NULL, "spare enterprises' payments from --net-government"},
    {"drop-dust", NULL, "zero cells under 1e-12 of both their accounts' flows"},
    {"pass-through", NULL, "remove pass-through accounts by apportionment"},
    {"split-sectors", NULL, "split each sector account into an activity and a commodity"},
    {"merge", NULL, "merge several government, savings or world accounts"},
    {"margin-rows", NULL, "turn a margin row that sums to zero into a margin account"},
    {"commodity-inputs", NULL, "book commodities' purchases as margins or as imported inputs"},
    {"trade-taxes", NULL, "book a tax that its base cannot bear on exports or home sales"},
    {"diagonal", NULL, "zero payments from an account to itself"},
    {"net-world", NULL, "net institutions' payments abroad into their receipts"},
    {"net-government", NULL, "net transfers to government into transfers from it"},
    {"net-enterprises", NULL, "net households' payments to enterprises into dividends"},
    {"negative-factors", NULL, "turn negative factor payments into production subsidies"},
    {"home-consumption", NULL, "route home consumption through commodities"},
    {"margins", NULL, "remove margin accounts; buyers buy the services directly"},
    {"negative-trade", NULL, "turn negative exports into imports, and the reverse"},
    {"re-exports", NULL, "take exports beyond output off both exports and imports"},
    {"drop-empty", NULL, "remove accounts with no cell"},
    {0}};

static Status run(Invocation *call) {
    Arena *arena = call->arena;
    Sam *sam = command_read_sam(call, 0, NULL);
    CleanSettings settings = {.keep_dividends = option_given(call, "keep-dividends")};
    bool corrected = false, needs_roles = false;
    for (int i = 0; i < call->given.count; i++)
        for (int k = 0; options[k].name; k++) {
            if (call->given.items[i].option != &options[k])
                continue;
            if (k < CORRECTIONS)
                sam_correct(sam, options[k].name, call->given.items[i].value);
            else if (k >= FIRST_STEP)
                PUSH(arena, settings.steps, options[k].name);
            corrected |= k < CORRECTIONS;
        }
    ModelNeeds needs;
    if (option_given(call, "for")) {
        needs = model_needs(arena, model_load(arena, option_text(call, "for")));
        settings.needs = &needs;
    } else if (!corrected && !settings.steps.count) {
        settings.steps = text_split(arena, "diagonal, net-world, net-government", ',');
    }
    for (int i = 0; i < settings.steps.count; i++)
        needs_roles |=
            !text_equal(settings.steps.items[i], "diagonal") && !text_equal(settings.steps.items[i], "drop-empty");
    if (needs_roles || settings.needs)
        accounts_need_roles(sam);
    command_write_sam(call, settings.needs || settings.steps.count ? sam_clean(arena, sam, &settings) : sam);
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
