/* Runs the chosen cleaning steps in their order, and logs what each moved. */
#include "sam/clean/clean.h"

#include <math.h>

#include "base/number.h"
#include "sam/clean/accounts.h"
#include "sam/clean/buyers_taxes.h"
#include "sam/clean/by_products.h"
#include "sam/clean/costs.h"
#include "sam/clean/fit.h"
#include "sam/clean/incomes.h"
#include "sam/clean/margins.h"
#include "sam/clean/markets.h"
#include "sam/clean/netting.h"
#include "sam/clean/production.h"
#include "sam/clean/sales.h"
#include "sam/clean/trade.h"
#include "sam/macro.h"

/* One step's result can call for an earlier step, so for a model they are repeated until none moves anything. */
enum { MOST_ROUNDS = 12 };

const CleaningStep cleaning_steps[] = {
    {"drop-dust", "zero cells under 1e-12 of both their accounts' flows", drop_dust, .is_option = true,
     .for_any_model = true},
    {"roles", "give each account the nearest role that the model has", recast_roles, .needs_roles = true,
     .for_any_model = true},
    {"pass-through", "remove pass-through accounts by apportionment", remove_pass_throughs, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"buyers-taxes", "put the sales taxes that buyers pay on the goods that they buy", move_buyers_taxes_to_goods,
     .is_option = true, .needs_roles = true, .once = true},
    {"split-sectors", "split each sector account into an activity and a commodity", split_sectors, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"merge", "merge several government, savings or world accounts", merge_single_roles, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"margin-rows", "turn a margin row that sums to zero into a margin account", unfold_margin_rows, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"activity-sales", "route activities' exports and other sales through commodities", market_activity_sales,
     .is_option = true, .needs_roles = true, .for_any_model = true},
    {"commodity-inputs", "book commodities' purchases as margins or as imported inputs", reassign_commodity_inputs,
     .is_option = true, .needs_roles = true, .for_any_model = true},
    {"costs", "have activities alone pay factors, and commodities alone import", reassign_costs, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"trade-taxes", "book a tax that its base cannot bear on exports or home sales", reassign_trade_taxes,
     .is_option = true, .needs_roles = true, .for_any_model = true, .once = true},
    {"diagonal", "zero payments from an account to itself", clear_diagonal, .is_option = true},
    {"net-world", "net institutions' payments abroad into their receipts", net_world, .is_option = true,
     .needs_roles = true, .once = true},
    {"net-government", "net transfers to government into transfers from it", net_government, .is_option = true,
     .needs_roles = true, .once = true},
    {"net-enterprises", "net households' payments to enterprises into dividends", net_enterprises, .is_option = true,
     .needs_roles = true, .once = true},
    {"negative-factors", "turn negative factor payments into production subsidies", subsidise_negative_factors,
     .is_option = true, .needs_roles = true},
    {"home-consumption", "route home consumption through commodities", market_home_consumption, .is_option = true,
     .needs_roles = true},
    {"margins", "remove margin accounts; buyers buy the services directly", remove_margins, .is_option = true,
     .needs_roles = true},
    {"negative-trade", "turn negative exports into imports, and the reverse", net_negative_trade, .is_option = true,
     .needs_roles = true},
    {"pro-rata-exports", "where exports exceed output, take them from output and imports in proportion",
     remove_re_exports_pro_rata, .is_option = true, .needs_roles = true},
    {"re-exports", "take exports beyond output off both exports and imports", remove_re_exports, .is_option = true,
     .needs_roles = true},
    {"fit", "reroute the transfers that the model lacks", fit_to_model, .needs_roles = true, .for_any_model = true},
    {"activities", "leave each activity with positive output and inputs", mend_activities, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"markets", "leave each commodity's taxes, margins and buyers with a base", mend_markets, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"by-products", "merge a by-product whose price nothing would settle", merge_rigid_by_products, .needs_roles = true,
     .for_any_model = true},
    {"no-income", "merge a factor or institution whose flows cancel with a like one", merge_accounts_without_income,
     .is_option = true, .needs_roles = true, .for_any_model = true},
    {"drop-empty", "remove accounts with no cell", drop_empty, .is_option = true},
};
const int cleaning_step_count = COUNT_OF(cleaning_steps);

/* It ends the cleaning, as an account that one round empties may be used in the next. */
static const CleaningStep *const last_step = &cleaning_steps[COUNT_OF(cleaning_steps) - 1];

static bool is_listed(Texts names, const char *name) {
    return text_position(names.items, names.count, name) >= 0;
}

static bool is_chosen(const CleanSettings *settings, const CleaningStep *step) {
    const ModelNeeds *needs = settings->needs;
    return is_listed(settings->steps, step->name) ||
           (needs && (step->for_any_model || is_listed(needs->cleaning, step->name)));
}

bool steps_need_roles(Texts names) {
    for (int s = 0; s < cleaning_step_count; s++)
        if (cleaning_steps[s].needs_roles && is_listed(names, cleaning_steps[s].name))
            return true;
    return false;
}

static void check_step_names(Arena *arena, const ModelNeeds *needs) {
    Texts names = {0};
    for (int s = 0; s < cleaning_step_count; s++)
        PUSH(arena, names, cleaning_steps[s].name);
    for (int i = 0; i < needs->cleaning.count; i++)
        if (!is_listed(names, needs->cleaning.items[i]))
            fail(STATUS_BAD_INPUT, "%s: its clean statement names %s, which is no step%s", needs->model,
                 needs->cleaning.items[i], text_suggestion(arena, needs->cleaning.items[i], names.items, names.count));
}

static void log_step(const Cleaner *cleaner, const CleaningStep *step, Macro before, Macro after) {
    double gdp = before.values[MACRO_GDP_INCOME], gain = after.values[MACRO_GDP_INCOME] - gdp;
    const char *effect = "";
    if (before.known && fabs(gain) > 1e-10 * fabs(gdp))
        effect = text_format(cleaner->arena, "; GDP changes by %s", number_readable(cleaner->arena, gain));
    note("%s: moved %s in %d cell%s%s", step->name, number_readable(cleaner->arena, cleaner->amount), cleaner->cells,
         plural(cleaner->cells), effect);
}

/* Returns whether any step moved a cell or changed the number of accounts. */
static bool run_round(Cleaner *cleaner) {
    Macro macro = sam_macro(cleaner->sam);
    bool changed = false;
    for (const CleaningStep *step = cleaning_steps; step < last_step; step++) {
        if (!is_chosen(cleaner->settings, step) || (step->once && cleaner->repeating))
            continue;
        int accounts = cleaner->sam->accounts.count;
        cleaner->cells = 0;
        cleaner->amount = 0;
        step->run(cleaner);
        settle(cleaner);
        if (!cleaner->cells && cleaner->sam->accounts.count >= accounts)
            continue;
        Macro before = macro;
        macro = sam_macro(cleaner->sam);
        if (cleaner->cells)
            log_step(cleaner, step, before, macro);
        changed = true;
    }
    return changed;
}

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings) {
    Cleaner cleaner = {.arena = arena, .sam = sam_copy(arena, sam), .settings = settings};
    if (settings->needs)
        check_step_names(arena, settings->needs);
    for (int round = 0; round < (settings->needs ? MOST_ROUNDS : 1) && run_round(&cleaner); round++)
        cleaner.repeating = true;
    if (settings->needs)
        warn_of_buyers_taxes(&cleaner);
    if (is_chosen(settings, last_step))
        last_step->run(&cleaner);
    return cleaner.sam;
}

typedef struct {
    Cleaner cleaner;
    bool changed;
} Trial;

static void try_round(void *data) {
    Trial *trial = data;
    QUIETLY(trial->changed = run_round(&trial->cleaner));
}

static bool has_same_roles(const Sam *before, const Sam *after) {
    for (int i = 0; i < before->accounts.count; i++)
        if (sam_role(before, i) != sam_role(after, i))
            return false;
    return true;
}

const char *cleaning_remedy(Arena *arena, const Sam *sam, const ModelNeeds *needs) {
    Arena *scratch = arena_new(arena);
    CleanSettings settings = {.needs = needs};
    Trial trial = {
        .cleaner = {.arena = scratch, .sam = sam_copy(scratch, sam), .settings = &settings, .repeating = true}};
    Failure failure;
    bool ran = attempt(try_round, &trial, &failure);
    if (!ran)
        fail_if_fatal(&failure);
    bool helps = !ran || trial.changed || !has_same_roles(sam, trial.cleaner.sam);
    arena_free(scratch);
    if (helps)
        return text_format(arena, "sam-clean --for %s", text_for_shell(arena, needs->model));
    return "check the role and the cells of the account named, or merge it with a like one by --map FILE, in sam-run "
           "or sam-aggregate";
}
