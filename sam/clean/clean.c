/* Runs the chosen cleaning steps in their order, and logs what each moved. */
#include "sam/clean/clean.h"

#include "base/number.h"
#include "sam/clean/accounts.h"
#include "sam/clean/buyers_taxes.h"
#include "sam/clean/by_products.h"
#include "sam/clean/costs.h"
#include "sam/clean/fit.h"
#include "sam/clean/incomes.h"
#include "sam/clean/institution_accounts.h"
#include "sam/clean/join.h"
#include "sam/clean/margins.h"
#include "sam/clean/markets.h"
#include "sam/clean/measure.h"
#include "sam/clean/netting.h"
#include "sam/clean/production.h"
#include "sam/clean/relays.h"
#include "sam/clean/sales.h"
#include "sam/clean/trade.h"

/* One step's result can call for an earlier step, so for a model they are repeated until none moves anything. */
enum { MOST_ROUNDS = 12 };
enum { MOST_MOVES_LOGGED = 8 };

const CleaningStep cleaning_steps[] = {
    {"drop-dust", "set to zero the cells that are under 1e-12 of both their accounts' flows", drop_dust,
     .is_option = true, .for_any_model = true},
    {"roles", "give each account the nearest role that the model has", recast_roles, .needs_roles = true,
     .for_any_model = true},
    {"pass-through", "remove accounts that only pass money on; their payers then pay their receivers, in proportion",
     remove_pass_throughs, .is_option = true, .needs_roles = true, .for_any_model = true},
    {"split-sectors", "split each sector account into an activity and a commodity", split_sectors, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"merge", "merge several government, savings or world accounts", merge_single_roles, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"margin-rows", "turn a margin row that sums to zero into a margin account", unfold_margin_rows, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"activity-sales", "book activities' exports and other direct sales as sales of their commodities",
     market_activity_sales, .is_option = true, .needs_roles = true, .for_any_model = true},
    {"join-goods", "give each good one account for its output, imports and exports", join_goods, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"buyers-taxes", "put the taxes that buyers pay on the goods that they buy", move_buyers_taxes_to_goods,
     .is_option = true, .needs_roles = true, .for_any_model = true, .once = true, .rewrites = REWRITES_BUYERS_TAXES},
    {"commodity-inputs", "book commodities' purchases as margins or as imported inputs", reassign_commodity_inputs,
     .is_option = true, .needs_roles = true, .for_any_model = true},
    {"costs", "have activities alone pay factors, and commodities alone import", reassign_costs, .is_option = true,
     .needs_roles = true, .for_any_model = true},
    {"trade-taxes",
     "rebook a tax that has too little to fall on, such as a tariff with no imports, as a sales or export tax",
     reassign_trade_taxes, .is_option = true, .needs_roles = true, .for_any_model = true, .once = true,
     .rewrites = REWRITES_TAXES},
    {"diagonal", "set to zero the payments from an account to itself", clear_diagonal, .is_option = true},
    {"net-world", "subtract institutions' payments abroad from their receipts from abroad", net_world,
     .is_option = true, .needs_roles = true, .once = true, .rewrites = REWRITES_TRANSFERS},
    {"net-government", "subtract transfers to government from transfers from it", net_government, .is_option = true,
     .needs_roles = true, .once = true, .rewrites = REWRITES_TRANSFERS},
    {"net-enterprises", "subtract households' payments to enterprises from their dividends", net_enterprises,
     .is_option = true, .needs_roles = true, .once = true, .rewrites = REWRITES_TRANSFERS},
    {"negative-factors", "turn negative factor payments into production subsidies", subsidise_negative_factors,
     .is_option = true, .needs_roles = true, .rewrites = REWRITES_TAXES},
    {"home-consumption", "book what households take directly from activities as purchases of commodities",
     market_home_consumption, .is_option = true, .needs_roles = true, .rewrites = REWRITES_HOME_CONSUMPTION},
    {"margins", "remove margin accounts; buyers buy the services directly", remove_margins, .is_option = true,
     .needs_roles = true},
    {"negative-trade", "turn negative exports into imports, and the reverse", net_negative_trade, .is_option = true,
     .needs_roles = true},
    {"pro-rata-exports", "where exports exceed output, take them from output and imports in proportion",
     remove_re_exports_pro_rata, .is_option = true, .needs_roles = true},
    {"re-exports", "where exports exceed output, subtract the excess from both exports and imports", remove_re_exports,
     .is_option = true, .needs_roles = true},
    {"fit", "reroute the transfers that the model lacks", fit_to_model, .needs_roles = true, .for_any_model = true,
     .rewrites = REWRITES_TRANSFERS},
    {"activities", "rebook cells so that each activity has positive output and inputs", mend_activities,
     .is_option = true, .needs_roles = true, .for_any_model = true, .rewrites = REWRITES_TAXES},
    {"markets", "rebook a commodity's taxes, margins and purchases where it has no sales or supply to carry them",
     mend_markets, .is_option = true, .needs_roles = true, .for_any_model = true, .rewrites = REWRITES_TAXES},
    {"by-products", "merge a by-product whose price nothing would settle", merge_rigid_by_products, .needs_roles = true,
     .for_any_model = true},
    {"no-income", "merge a factor or institution whose income sums to zero into the largest of its kind",
     merge_accounts_without_income, .is_option = true, .needs_roles = true, .for_any_model = true},
    {"institutions", "give each institution a savings account, and book transfers through pools",
     build_institution_accounts, .needs_roles = true},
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
    Texts names = text_split(arena, KEEP_BUYERS_TAXES "," KEEP_OWN_USE "," KEEP_RE_EXPORTS, ',');
    for (int s = 0; s < cleaning_step_count; s++)
        PUSH(arena, names, cleaning_steps[s].name);
    for (int i = 0; i < needs->cleaning.count; i++)
        if (!is_listed(names, needs->cleaning.items[i]))
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-choice") PLACE("%s") ": its clean statement names %s, which is no step%s", needs->model,
                 needs->cleaning.items[i], text_suggestion(arena, needs->cleaning.items[i], names.items, names.count));
}

static void log_step(const Cleaner *cleaner, int first_move) {
    Arena *arena = cleaner->arena;
    const char *on_gdp = "";
    Texts others = {0};
    for (int i = first_move; i < cleaner->record.moves.count; i++) {
        AggregateMove move = cleaner->record.moves.items[i];
        const char *amount = number_readable(arena, move.after - move.before);
        if (cleaner->cells && text_equal(move.aggregate, AGGREGATE_GDP))
            on_gdp = text_format(arena, "; GDP changes by %s", amount);
        else
            PUSH(arena, others, text_format(arena, "%s by %s", move.aggregate, amount));
    }
    if (cleaner->cells)
        note(CODE("step-moved") "%s: moved %s in %d cell%s%s", cleaner->step, number_readable(arena, cleaner->amount),
             cleaner->cells, plural(cleaner->cells), on_gdp);
    if (others.count)
        note(CODE("aggregates-moved") "%s changes %s", cleaner->step,
             text_list(arena, others.items, others.count, MOST_MOVES_LOGGED));
}

static Ints roles_of(Arena *arena, const Sam *sam) {
    Ints roles = {0};
    for (int i = 0; i < sam->accounts.count; i++)
        PUSH(arena, roles, (int)sam_role(sam, i));
    return roles;
}

static bool has_roles(const Sam *sam, Ints roles) {
    bool same = roles.count == sam->accounts.count;
    for (int i = 0; same && i < roles.count; i++)
        same = (int)sam_role(sam, i) == roles.items[i];
    return same;
}

/* Runs a step, and measures it against the aggregates so far, which it brings up to date. Returns whether it moved a
 * cell or removed an account. */
static bool run_step(Cleaner *cleaner, const CleaningStep *step, Aggregates *aggregates) {
    stop_if_cancelled();
    int accounts = cleaner->sam->accounts.count, first_move = cleaner->record.moves.count;
    cleaner->step = step->name;
    cleaner->is_asked_for = is_listed(cleaner->settings->steps, step->name) ||
                            (cleaner->settings->needs && is_listed(cleaner->settings->needs->cleaning, step->name));
    cleaner->rewrites = step->rewrites;
    cleaner->cells = 0;
    cleaner->amount = 0;
    cleaner->has_settled = false;
    Ints roles = roles_of(cleaner->arena, cleaner->sam);
    step->run(cleaner);
    settle(cleaner);
    if (aggregates->names.count && (cleaner->has_settled || !has_roles(cleaner->sam, roles))) {
        Aggregates before = *aggregates;
        *aggregates = aggregates_of(cleaner->arena, cleaner->sam);
        record_moves(cleaner->arena, &cleaner->record, step->name, before, *aggregates);
    }
    log_step(cleaner, first_move);
    return cleaner->cells || cleaner->sam->accounts.count < accounts;
}

/* Returns whether any step moved a cell or removed an account. */
static bool run_round(Cleaner *cleaner, Aggregates *aggregates) {
    bool changed = false;
    for (const CleaningStep *step = cleaning_steps; step < last_step; step++)
        if (is_chosen(cleaner->settings, step) && !(step->once && cleaner->repeating))
            changed = run_step(cleaner, step, aggregates) || changed;
    return changed;
}

static Cleaner cleaner_for(Arena *arena, const Sam *sam, const CleanSettings *settings) {
    Cleaner cleaner = {.arena = arena, .sam = sam_copy(arena, sam), .settings = settings};
    const ModelNeeds *needs = settings->needs;
    for (Role receiver = ROLE_NONE; needs && receiver < ROLE_COUNT; receiver++)
        for (Role payer = ROLE_NONE; payer < ROLE_COUNT; payer++)
            cleaner.takes[receiver][payer] =
                needs->accepts[receiver][payer] || institution_step_rebooks(needs, receiver, payer);
    return cleaner;
}

Sam *sam_clean(Arena *arena, const Sam *sam, const CleanSettings *settings) {
    Cleaner cleaner = cleaner_for(arena, sam, settings);
    if (settings->needs)
        check_step_names(arena, settings->needs);
    Aggregates aggregates = aggregates_of(arena, sam);
    if (cleaner.sam->cleaning)
        cleaner.record = *cleaner.sam->cleaning;
    cleaner.sam->cleaning = NULL;
    if (!cleaner.record.uncleaned && aggregates.names.count)
        cleaner.record.uncleaned = sam_copy(arena, cleaner.sam);
    int first_move = cleaner.record.moves.count;
    for (int round = 0; round < (settings->needs ? MOST_ROUNDS : 1) && run_round(&cleaner, &aggregates); round++)
        cleaner.repeating = true;
    if (settings->needs || is_listed(settings->steps, "join-goods"))
        warn_of_lone_imports(&cleaner);
    if (is_chosen(settings, last_step))
        run_step(&cleaner, last_step, &aggregates);
    warn_if_gdp_moved(arena, &cleaner.record, first_move);
    cleaner.sam->cleaning = aggregates.names.count ? COPY(arena, &cleaner.record, 1) : NULL;
    return cleaner.sam;
}

typedef struct {
    Cleaner cleaner;
    bool changed;
} Trial;

static void try_round(void *data) {
    Trial *trial = data;
    trial->changed = run_round(&trial->cleaner, &(Aggregates){0});
}

const char *cleaning_remedy(Arena *arena, const Sam *sam, const ModelNeeds *needs) {
    Arena *scratch = arena_new(arena);
    CleanSettings settings = {.needs = needs};
    Trial trial = {.cleaner = cleaner_for(scratch, sam, &settings)};
    trial.cleaner.repeating = true;
    bool ran = attempt_quietly(try_round, &trial, NULL);
    bool helps = !ran || trial.changed || !has_roles(trial.cleaner.sam, roles_of(scratch, sam));
    arena_free(scratch);
    if (helps)
        return text_format(arena, OF_COMMAND("sam-clean") REMEDY_WITH("for", "%s"), needs->model);
    return "check the role and the cells of the account named, or merge it with a like one by " SETTING_WITH(
        "map", "FILE") ", in sam-run "
                       "or sam-aggregate";
}
