/* Building a study's SAM: the tables are read and checked, rid of rounding, closed, and reconciled with a control. */
#include "study/build.h"

#include <math.h>
#include <stdlib.h>

#include "balance/quietly.h"
#include "base/number.h"
#include "sam/assemble/closing.h"
#include "sam/assemble/eurostat.h"
#include "sam/assemble/hints.h"
#include "sam/assemble/json_stat.h"
#include "sam/macro.h"
#include "sam/roles/accounts.h"

/* Shares of an account's flows or of a cell: what is only arithmetic, a move to report, and moves to warn of. */
static const double EXACT = 1e-13, NOTABLE = 5e-4, LARGE_MOVES = 0.1;
enum { MOST_HINTS_SHOWN = 8 };

static void check_gaps(const Ledger *ledger, const Tables *tables, bool keep_gaps) {
    Gaps gaps = gaps_measure(ledger);
    Texts hints = recipe_hints(ledger, tables, &gaps);
    if (gaps.size == GAPS_ROUNDING) {
        for (int i = 0; i < hints.count; i++)
            warning("%s", hints.items[i]);
        return;
    }
    Buffer text = buffer_new(ledger->arena);
    buffer_format(&text, "%s: %s", ledger->sam->source, gaps_in_words(ledger, &gaps));
    for (int i = 0; i < hints.count && i < MOST_HINTS_SHOWN; i++)
        buffer_format(&text, "\n%s", hints.items[i]);
    if (gaps.size == GAPS_LARGE && !keep_gaps)
        fail(STATUS_INVALID, "%s\n%s, or add --keep-gaps and give the result to sam-balance", text.text,
             tables->count ? "correct the recipe or the tables" : "figures may be withheld; try another year");
    warning("%s", text.text);
}

static void note_aggregates(Arena *arena, const Sam *tables) {
    int counts[ROLE_COUNT] = {0};
    for (int i = 0; i < tables->accounts.count; i++)
        counts[sam_role(tables, i)]++;
    Macro macro = sam_macro(tables);
    const char *size = counts[ROLE_SECTOR] ? text_format(arena, "%d sectors", counts[ROLE_SECTOR])
                                           : text_format(arena, "%d products, %d industries", counts[ROLE_COMMODITY],
                                                         counts[ROLE_ACTIVITY]);
    note("%s; output %s, imports %s, exports %s", size, number_readable(arena, macro.parts[PART_OUTPUT]),
         number_readable(arena, macro.values[MACRO_IMPORTS]), number_readable(arena, macro.values[MACRO_EXPORTS]));
    note("GDP is %s from production, %s from incomes and %s from spending",
         number_readable(arena, macro.values[MACRO_GDP_PRODUCTION]),
         number_readable(arena, macro.values[MACRO_GDP_INCOME]),
         number_readable(arena, macro.values[MACRO_GDP_SPENDING]));
}

static bool is_balanced(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        if (relative_gap(totals[i]) > EXACT)
            return false;
    return true;
}

/* Output, imports, exports and GDP from incomes are to stay as published. */
static void hold_aggregates(Arena *arena, const Sam *sam, BalanceSettings *settings) {
    enum { OUTPUT, IMPORTS, EXPORTS, INCOMES, HELD };
    CellSum sums[HELD] = {{.name = "output"}, {.name = "imports"}, {.name = "exports"}, {.name = "GDP"}};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        CellSum *sum = NULL;
        if (receiver == ROLE_ACTIVITY)
            sum = &sums[OUTPUT];
        else if (receiver == ROLE_WORLD)
            sum = &sums[IMPORTS];
        else if (payer == ROLE_WORLD && role_is_producer(receiver))
            sum = &sums[EXPORTS];
        else if (role_is_factor(receiver) || role_is_tax(receiver))
            sum = &sums[INCOMES];
        if (sum) {
            PUSH(arena, sum->parts, (Part){.cell = k, .weight = 1});
            sum->low = sum->high = sum->low + cell.value;
        }
    }
    for (int i = 0; i < HELD; i++)
        if (sums[i].parts.count)
            PUSH(arena, settings->sums, sums[i]);
}

/* The tables with each producer in balance. They are closed for the purpose, and then opened again. */
static Sam *without_gaps(Arena *arena, Sam *tables, Method method) {
    Sam *closed = sam_copy(arena, tables);
    close_accounts(closed);
    if (is_balanced(arena, closed))
        return tables;
    const BalanceSettings freely = {.method = method, .drop_stranded = true};
    BalanceSettings holding = freely;
    hold_aggregates(arena, closed, &holding);
    Failure failure;
    const Sam *balanced = balance_quietly(arena, closed, &holding, &failure);
    if (!balanced)
        balanced = balance_quietly(arena, closed, &freely, &failure);
    if (!balanced)
        fail(STATUS_INVALID, "%s; add --keep-gaps, and give the result to sam-check", failure.message);
    Sam *result = sam_like(arena, tables);
    Cell largest = {0};
    for (int k = 0; k < tables->cells.count; k++) {
        Cell cell = tables->cells.items[k];
        double value = sam_cell(balanced, cell.row, cell.column);
        sam_add(result, cell.row, cell.column, value);
        if (fabs(value - cell.value) > fabs(largest.value))
            largest = (Cell){.row = cell.row, .column = cell.column, .value = value - cell.value};
    }
    note("gaps of up to %.3g are balanced away by %s; the largest move is %+.3g, in [%s, %s]",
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
        note("the flows among factors and institutions are those of %s, which agree with the tables", source);
        return;
    }
    qsort(moves.items, (size_t)moves.count, sizeof *moves.items, compare_moves);
    note("the tables' figures are kept, and the flows of %s move by %.2g%% to fit them:", source, 100 * moved / size);
    for (int i = 0; i < moves.count; i++) {
        Move move = moves.items[i];
        note("  %s becomes %s (%+.1f%%)", cell_text(arena, prior, move.before),
             number_readable(arena, move.before.value + move.change), 100 * move.change / move.before.value);
    }
    if (moved > LARGE_MOVES * size)
        warning("%s is %.0f%% away from the tables; check its year, its units and its roles", source,
                100 * moved / size);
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
        fail(STATUS_INVALID, "%s cannot be reconciled with %s; check the signs of its savings, or leave them out",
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

/* Fills the ledger and checks it. Returns the sector accounts, if the files have them. */
static const Sam *read_tables(Ledger *ledger, const BuildSettings *settings) {
    Arena *arena = ledger->arena;
    const File *files = settings->files.items;
    Tables tables = {0};
    const Sam *sector_accounts = NULL;
    bool is_eurostat = file_is_json_stat(arena, files[0]);
    for (int i = 1; i < settings->files.count; i++)
        if (!is_eurostat || !file_is_json_stat(arena, files[i]))
            fail(STATUS_BAD_INPUT, "%s is not JSON-stat; give one recipe, which names its tables, or Eurostat's files",
                 files[is_eurostat ? i : 0].name);
    if (is_eurostat) {
        sector_accounts = eurostat_read(ledger, files, settings->files.count, settings->where);
    } else {
        if (settings->where.count)
            fail(STATUS_BAD_INPUT, "--where picks from Eurostat's files, and %s is a recipe; leave it out",
                 files[0].name);
        Recipe recipe = recipe_read(arena, files[0]);
        tables = tables_read(ledger, &recipe, &settings->source);
        ledger_settle_conventions(ledger);
        warn_of_trade_left_out(arena, &tables);
    }
    check_gaps(ledger, &tables, settings->keep_gaps);
    return sector_accounts;
}

void study_build(Study *study, const BuildSettings *settings) {
    Arena *arena = study->arena;
    Ledger ledger = ledger_new(arena, settings->files.items[0].name);
    const Sam *control = read_tables(&ledger, settings);
    if (control && settings->control)
        fail(STATUS_BAD_INPUT, "%s and %s both give the flows among institutions; leave one out", control->source,
             settings->control->source);
    if (settings->control)
        control = with_roles(settings->control);
    Sam *tables = ledger_sam(&ledger);
    note_aggregates(arena, tables);
    if (!settings->keep_gaps)
        tables = without_gaps(arena, tables, settings->method);
    Sam *sam = sam_copy(arena, tables);
    if (control)
        add_control_flows(sam, control);
    else
        note("with no --control, the SAM is closed in the simplest way: factor income goes to one household, taxes go "
             "to government, and each institution saves the rest");
    close_accounts(sam);
    if (control && !settings->keep_gaps)
        sam = reconciled(arena, sam, tables, control->source, settings->method);
    study_take_sam(study, sam_in_role_order(arena, sam));
}
