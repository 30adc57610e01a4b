/* Building a study's SAM: the tables are read and checked, rid of rounding, closed, and reconciled with a control. */
#include "study/build.h"

#include <math.h>
#include <stdlib.h>

#include "balance/quietly.h"
#include "base/number.h"
#include "sam/assemble/assembly.h"
#include "sam/assemble/closing.h"
#include "sam/assemble/layouts.h"
#include "sam/assemble/ledger.h"
#include "sam/assemble/likeness.h"
#include "sam/assemble/sector_accounts.h"
#include "sam/assemble/sector_flows.h"
#include "sam/roles/accounts.h"

/* Shares of an account's flows or of a cell: what is only arithmetic, a move to report, and moves to warn of. */
static const double EXACT = 1e-13, NOTABLE = 5e-4, LARGE_MOVES = 0.1;

static bool is_balanced(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        if (relative_gap(totals[i]) > EXACT)
            return false;
    return true;
}

static void hold_cell(Arena *arena, CellSum *sum, const Sam *sam, int cell) {
    PUSH(arena, sum->parts, (Part){.cell = cell, .weight = 1});
    sum->low = sum->high = sum->low + sam->cells.items[cell].value;
}

/* Output, imports, exports and GDP from incomes are to stay as published. Sectors' sales, which are their output and
 * imports, are held only against gaps that could move them by more than rounding. */
static void hold_aggregates(Arena *arena, const Sam *sam, bool holds_sales, BalanceSettings *settings) {
    enum { OUTPUT, IMPORTS, EXPORTS, INCOMES, HELD };
    CellSum sums[HELD] = {{.name = "output"}, {.name = "imports"}, {.name = "exports"}, {.name = "GDP"}};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        CellSum *sum = NULL;
        if (receiver == ROLE_SECTOR && holds_sales)
            hold_cell(arena, &sums[OUTPUT], sam, k);
        if (receiver == ROLE_ACTIVITY)
            sum = &sums[OUTPUT];
        else if (receiver == ROLE_WORLD)
            sum = &sums[IMPORTS];
        else if (payer == ROLE_WORLD && role_is_producer(receiver))
            sum = &sums[EXPORTS];
        else if (role_is_factor(receiver) || role_is_tax(receiver))
            sum = &sums[INCOMES];
        if (sum)
            hold_cell(arena, sum, sam, k);
    }
    for (int i = 0; i < HELD; i++)
        if (sums[i].parts.count)
            PUSH(arena, settings->sums, sums[i]);
}

/* The tables with each producer in balance. They are closed for the purpose, and then opened again. */
static Sam *without_gaps(Arena *arena, Assembly assembly, Method method) {
    Sam *tables = assembly.sam;
    Sam *closed = sam_copy(arena, tables);
    close_accounts(closed);
    if (is_balanced(arena, closed))
        return tables;
    const BalanceSettings freely = {.method = method, .drop_stranded = true};
    BalanceSettings holding = freely;
    hold_aggregates(arena, closed, assembly.has_gaps, &holding);
    Failure failure;
    const Sam *balanced = balance_quietly(arena, closed, &holding, &failure);
    if (!balanced)
        balanced = balance_quietly(arena, closed, &freely, &failure);
    if (!balanced)
        fail(STATUS_INVALID,
             CODE("tables-disagree") "%s" ADVICE "; add " REMEDY("keep-gaps") ", and give the result to sam-check",
             failure.message);
    Sam *result = sam_like(arena, tables);
    Cell largest = {0};
    for (int k = 0; k < tables->cells.count; k++) {
        Cell cell = tables->cells.items[k];
        double value = sam_cell(balanced, cell.row, cell.column);
        sam_add(result, cell.row, cell.column, value);
        if (fabs(value - cell.value) > fabs(largest.value))
            largest = (Cell){.row = cell.row, .column = cell.column, .value = value - cell.value};
    }
    note(CODE("gaps-balanced") "gaps of up to %.3g are balanced away by %s; the largest move is %+.3g, in [%s, %s]",
         largest_gap(sam_totals(arena, closed), closed->accounts.count), method_names[method], largest.value,
         sam_name(tables, largest.row), sam_name(tables, largest.column));
    return result;
}

typedef struct {
    Cell before;
    double change;
} Move;

static int compare_moves(const void *first, const void *second) {
    const Move *a = first, *b = second;
    if (fabs(a->change) != fabs(b->change))
        return fabs(a->change) < fabs(b->change) ? 1 : -1;
    return a->before.row != b->before.row ? a->before.row - b->before.row : a->before.column - b->before.column;
}

static void report_moves(Arena *arena, const Sam *prior, const Sam *result, const double *is_free, const char *source) {
    VECTOR(Move) moves = {0};
    double moved = 0, size = 0;
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        double change = sam_cell(result, cell.row, cell.column) - cell.value;
        moved += fabs(change);
        size += is_free[k] * fabs(cell.value);
        if (fabs(change) > NOTABLE * fabs(cell.value))
            PUSH(arena, moves, (Move){.before = cell, .change = change});
    }
    if (!moves.count) {
        note(CODE("control-agrees") "the flows among factors and institutions are those of %s, which agree with the "
                                    "tables",
             source);
        return;
    }
    qsort(moves.items, (size_t)moves.count, sizeof *moves.items, compare_moves);
    note(CODE("control-moved") "the tables' figures are kept, and the flows of %s move by %.2g%% to fit them:", source,
         100 * moved / size);
    for (int i = 0; i < moves.count; i++) {
        Move move = moves.items[i];
        note(CODE("control-moved") "  %s becomes %s (%+.1f%%)", cell_text(arena, prior, move.before),
             number_readable(arena, move.before.value + move.change), 100 * move.change / move.before.value);
    }
    if (moved > LARGE_MOVES * size)
        warning(CODE("control-disagrees") PLACE("%s") " is %.0f%% away from the tables" ADVICE
                                                      "; check its year, its units and its roles",
                source, 100 * moved / size);
}

/* `sam` is the tables with more accounts and cells. Only those cells move. */
static Sam *reconciled(Arena *arena, const Sam *sam, const Sam *tables, const char *source, Method method) {
    double *is_free = NEW(arena, double, sam->cells.count);
    for (int k = 0; k < sam->cells.count; k++)
        is_free[k] = sam_cell_position(tables, sam->cells.items[k].row, sam->cells.items[k].column) < 0;
    const BalanceSettings settings = {.method = method, .reliabilities = is_free, .drop_stranded = true};
    Failure failure;
    Sam *result = balance_quietly(arena, sam, &settings, &failure);
    if (!result)
        fail(STATUS_INVALID,
             CODE("control-disagrees") PLACE("%s") " cannot be reconciled with %s" ADVICE
                                                   "; check the signs of its savings, or leave them out",
             source, failure.message);
    report_moves(arena, sam, result, is_free, source);
    return result;
}

static const Sam *with_roles(Sam *control) {
    for (int i = 0; i < control->accounts.count; i++) {
        Account *account = &control->accounts.items[i];
        if (account->role == ROLE_NONE)
            account->role = role_named(text_lower(control->arena, account->name));
    }
    if (sam_first_with_role(control, ROLE_NONE) >= 0)
        accounts_need_roles(control);
    return control;
}

bool file_needs_building(Arena *arena, File file, GridSettings settings) {
    return file_is_recipe_or_layout(arena, file, settings);
}

const char *supply_and_use_advice(Arena *arena, File file, GridSettings settings) {
    return supply_and_use_likeness(arena, file, settings);
}

/* The control may be NULL. */
static Sam *closed_by(Arena *arena, const Sam *tables, const Sam *control) {
    Sam *sam = sam_copy(arena, tables);
    if (control)
        add_control_flows(sam, control);
    else
        note(CODE("simplest-closing") "with no " OF_COMMAND("sam-build")
                 SETTING("control") ", the SAM is closed in the simplest way: factor income goes "
                                    "to one household, taxes go to government, and each "
                                    "institution saves the rest");
    close_accounts(sam);
    return sam;
}

void study_build(Study *study, const BuildSettings *settings) {
    Arena *arena = study->arena;
    Sources sources =
        sources_open(arena, settings->files.items, settings->files.count, settings->where, &settings->source);
    if (settings->spread)
        sources.recipe.spreading = SPREAD_ALL;
    if (settings->sector_accounts && !sources.sector_accounts)
        fail(STATUS_BAD_INPUT,
             CODE("table-missing") SETTING("sector-accounts") " needs Eurostat's nasa_10_nf_tr" ADVICE
                                                              "; name its file too, or leave the option out");
    Assembly assembly = assemble_tables(arena, &sources, settings->keep_gaps);
    const Sam *control = sources.sector_accounts ? sector_accounts_flows(arena, sources.sector_accounts) : NULL;
    if (control && settings->control)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") "%s and " PLACE("%s") " both give the flows among institutions" ADVICE
                                                             "; leave one out",
             control->source, settings->control->source);
    if (settings->control)
        control = with_roles(settings->control);
    Sam *tables = settings->keep_gaps ? assembly.sam : without_gaps(arena, assembly, settings->method);
    Sam *sam = settings->sector_accounts ? with_sector_accounts(tables, assembly.details, sources.sector_accounts)
                                         : closed_by(arena, tables, control);
    if (control && !settings->keep_gaps)
        sam = reconciled(arena, sam, tables, control->source, settings->method);
    study_take_sam(study, sam_in_role_order(arena, sam));
}
