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

typedef struct {
    const char *name;
    void (*run)(Cleaner *cleaner);
    bool for_any_model;
    bool once; /* it reads how the publisher booked things, which is no guide to what other steps have made */
} Step;

static const Step steps[] = {{"drop-dust", drop_dust, .for_any_model = true},
                             {"roles", recast_roles, .for_any_model = true},
                             {"pass-through", remove_pass_throughs, .for_any_model = true},
                             {"buyers-taxes", move_buyers_taxes_to_goods, .once = true},
                             {"split-sectors", split_sectors, .for_any_model = true},
                             {"merge", merge_single_roles, .for_any_model = true},
                             {"margin-rows", unfold_margin_rows, .for_any_model = true},
                             {"activity-sales", market_activity_sales, .for_any_model = true},
                             {"commodity-inputs", reassign_commodity_inputs, .for_any_model = true},
                             {"costs", reassign_costs, .for_any_model = true},
                             {"trade-taxes", reassign_trade_taxes, .for_any_model = true, .once = true},
                             {"diagonal", clear_diagonal},
                             {"net-world", net_world, .once = true},
                             {"net-government", net_government, .once = true},
                             {"net-enterprises", net_enterprises, .once = true},
                             {"negative-factors", subsidise_negative_factors},
                             {"home-consumption", market_home_consumption},
                             {"margins", remove_margins},
                             {"negative-trade", net_negative_trade},
                             {"pro-rata-exports", remove_re_exports_pro_rata},
                             {"re-exports", remove_re_exports},
                             {"fit", fit_to_model, .for_any_model = true},
                             {"activities", mend_activities, .for_any_model = true},
                             {"markets", mend_markets, .for_any_model = true},
                             {"by-products", merge_rigid_by_products, .for_any_model = true},
                             {"no-income", merge_accounts_without_income, .for_any_model = true}};
/* It ends the cleaning, as an account that one round empties may be used in the next. */
static const Step last_step = {"drop-empty", drop_empty};

static bool is_listed(Texts names, const char *name) {
    return text_position(names.items, names.count, name) >= 0;
}

static bool is_chosen(const CleanSettings *settings, const Step *step) {
    const ModelNeeds *needs = settings->needs;
    return is_listed(settings->steps, step->name) ||
           (needs && (step->for_any_model || is_listed(needs->cleaning, step->name)));
}

static void check_step_names(Arena *arena, const ModelNeeds *needs) {
    Texts names = {0};
    for (int s = 0; s < COUNT_OF(steps); s++)
        PUSH(arena, names, steps[s].name);
    PUSH(arena, names, last_step.name);
    for (int i = 0; i < needs->cleaning.count; i++)
        if (!is_listed(names, needs->cleaning.items[i]))
            fail(STATUS_BAD_INPUT, "%s: its clean statement names %s, which is no step%s", needs->model,
                 needs->cleaning.items[i], text_suggestion(arena, needs->cleaning.items[i], names.items, names.count));
}

static void log_step(const Cleaner *cleaner, const Step *step, Macro before, Macro after) {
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
    for (const Step *step = steps; step < steps + COUNT_OF(steps); step++) {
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
    if (is_chosen(settings, &last_step))
        last_step.run(&cleaner);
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
