/* Runs the chosen cleaning steps in their order, and logs what each moved. */
#include "sam/clean/clean.h"

#include <math.h>

#include "base/number.h"
#include "sam/clean/accounts.h"
#include "sam/clean/margins.h"
#include "sam/clean/netting.h"
#include "sam/clean/production.h"
#include "sam/clean/steps.h"
#include "sam/clean/trade.h"
#include "sam/macro.h"

static const struct {
    const char *name;
    void (*run)(Cleaner *cleaner);
    bool for_any_model;
} steps[] = {{"drop-dust", drop_dust, true},
             {"pass-through", remove_pass_throughs, true},
             {"split-sectors", split_sectors, true},
             {"merge", merge_single_roles, true},
             {"margin-rows", unfold_margin_rows, true},
             {"commodity-inputs", reassign_commodity_inputs, true},
             {"trade-taxes", reassign_trade_taxes, true},
             {"diagonal", clear_diagonal},
             {"net-world", net_world},
             {"net-government", net_government},
             {"net-enterprises", net_enterprises},
             {"negative-factors", subsidise_negative_factors},
             {"home-consumption", market_home_consumption},
             {"margins", remove_margins},
             {"negative-trade", net_negative_trade},
             {"re-exports", remove_re_exports},
             {"fit", fit_to_model, true},
             {"drop-empty", drop_empty}};

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings) {
    Cleaner cleaner = {arena, sam_copy(arena, sam), settings};
    Texts for_model = settings->needs ? settings->needs->cleaning : (Texts){0};
    const char *names[COUNT_OF(steps)];
    for (int s = 0; s < COUNT_OF(steps); s++)
        names[s] = steps[s].name;
    for (int i = 0; i < for_model.count; i++)
        if (text_position(names, COUNT_OF(steps), for_model.items[i]) < 0)
            fail(STATUS_BAD_INPUT, "%s: its clean statement names %s, which is no step%s", settings->needs->model,
                 for_model.items[i], text_suggestion(arena, for_model.items[i], names, COUNT_OF(steps)));
    for (int s = 0; s < COUNT_OF(steps); s++) {
        if (!(settings->needs && steps[s].for_any_model) &&
            text_position(for_model.items, for_model.count, names[s]) < 0 &&
            text_position(settings->steps.items, settings->steps.count, names[s]) < 0)
            continue;
        Macro before = sam_macro(cleaner.sam);
        cleaner.cells = 0;
        cleaner.amount = 0;
        steps[s].run(&cleaner);
        settle(&cleaner);
        double gdp = before.values[MACRO_GDP_INCOME], moved = sam_macro(cleaner.sam).values[MACRO_GDP_INCOME] - gdp;
        if (cleaner.cells)
            note("%s: moved %s in %d cell%s%s", names[s], number_readable(arena, cleaner.amount), cleaner.cells,
                 plural(cleaner.cells),
                 before.known && fabs(moved) > 1e-10 * fabs(gdp)
                     ? text_format(arena, "; GDP changes by %s", number_readable(arena, moved))
                     : "");
    }
    return cleaner.sam;
}
