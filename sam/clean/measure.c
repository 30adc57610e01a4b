/* Works out GDP, its parts, government's budget and each tax's revenue, and compares them before and after a step. */
#include "sam/clean/measure.h"

#include <math.h>

#include "base/number.h"
#include "sam/clean/relays.h"
#include "sam/macro.h"

/* Both are shares of GDP. */
static const double ROUNDING = 1e-10, GDP_KEPT_WITHIN = 1e-3;

static void add(Arena *arena, Aggregates *aggregates, const char *name, double value) {
    PUSH(arena, aggregates->names, name);
    PUSH(arena, aggregates->values, value);
}

/* Government and its tax accounts are taken as one. Saving and borrowing are left out. */
static void add_budget(Arena *arena, Aggregates *aggregates, const Sam *sam, double own_taxes) {
    double revenue = own_taxes, spending = own_taxes;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (collects_tax(receiver) && !collects_tax(payer) && (role_is_tax(receiver) || !role_is_saving(payer)))
            revenue += cell.value;
        if (collects_tax(payer) && !collects_tax(receiver) && !role_is_saving(receiver))
            spending += cell.value;
    }
    add(arena, aggregates, "government spending", spending);
    add(arena, aggregates, "government revenue", revenue);
}

/* An account's revenue is net of the subsidies that it pays, and of what government gives it to pay them. */
static void add_taxes(Arena *arena, Aggregates *aggregates, const Sam *sam) {
    double *revenue = NEW(arena, double, sam->accounts.count);
    bool *subsidises = NEW(arena, bool, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (role_is_producer(sam_role(sam, cell.row))) {
            subsidises[cell.column] = true;
            revenue[cell.column] -= cell.value;
        }
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        bool funds_subsidies = subsidises[cell.row] && sam_role(sam, cell.column) == ROLE_GOVERNMENT;
        if (cell.row != cell.column && !funds_subsidies)
            revenue[cell.row] += cell.value;
    }
    for (int i = 0; i < sam->accounts.count; i++)
        if (role_is_tax(sam_role(sam, i)))
            add(arena, aggregates, text_format(arena, "revenue of %s", sam_name(sam, i)), revenue[i]);
}

Aggregates aggregates_of(Arena *arena, const Sam *sam) {
    Aggregates aggregates = {0};
    Arena *scratch = arena_new(arena);
    const Sam *direct = sam_without_relays(scratch, sam);
    Macro macro = sam_macro(direct);
    if (macro.known) {
        add(arena, &aggregates, AGGREGATE_GDP, macro.values[MACRO_GDP_INCOME]);
        add(arena, &aggregates, "consumption", macro.values[MACRO_CONSUMPTION]);
        add(arena, &aggregates, "government consumption", macro.values[MACRO_GOVERNMENT]);
        add(arena, &aggregates, "investment", macro.values[MACRO_INVESTMENT]);
        add(arena, &aggregates, "exports", macro.values[MACRO_EXPORTS]);
        add(arena, &aggregates, "imports", macro.values[MACRO_IMPORTS]);
        add_budget(arena, &aggregates, direct, macro.taxes_paid_by_government);
        add_taxes(arena, &aggregates, direct);
    }
    arena_free(scratch);
    return aggregates;
}

static double value_of(Aggregates aggregates, const char *name) {
    int position = text_position(aggregates.names.items, aggregates.names.count, name);
    return position < 0 ? 0 : aggregates.values.items[position];
}

void record_moves(Arena *arena, CleaningRecord *record, const char *step, Aggregates before, Aggregates after) {
    double rounding = ROUNDING * fabs(value_of(before, AGGREGATE_GDP));
    for (int i = 0; i < before.names.count + after.names.count; i++) {
        bool is_old = i < before.names.count;
        const char *name = is_old ? before.names.items[i] : after.names.items[i - before.names.count];
        if (!is_old && text_position(before.names.items, before.names.count, name) >= 0)
            continue;
        AggregateMove move = {step, name, value_of(before, name), value_of(after, name)};
        if (fabs(move.after - move.before) > rounding)
            PUSH(arena, record->moves, move);
    }
}

void warn_if_gdp_moved(Arena *arena, const CleaningRecord *record, int first_move) {
    double before = 0, after = 0;
    Texts steps = {0};
    for (int i = first_move; i < record->moves.count; i++) {
        AggregateMove move = record->moves.items[i];
        if (!text_equal(move.aggregate, AGGREGATE_GDP))
            continue;
        before = steps.count ? before : move.before;
        after = move.after;
        PUSH(arena, steps, text_format(arena, "%s in %s", number_readable(arena, move.after - move.before), move.step));
    }
    if (fabs(after - before) > GDP_KEPT_WITHIN * fabs(before))
        warning(CODE("gdp-changed") "cleaning changes GDP from %s to %s: by %s" ADVICE
                                    "; check the roles, and look at those steps in the log",
                number_readable(arena, before), number_readable(arena, after),
                text_list(arena, steps.items, steps.count, steps.count));
}
