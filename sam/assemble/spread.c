/* Knows each adjustment by its signs, and moves it to the goods in proportion to what each can bear. */
#include "sam/assemble/spread.h"

#include <math.h>

#include "base/number.h"
#include "sam/assemble/end_of.h"

/* What is left of a cell, below this share of it, is only arithmetic. */
static const double NOTHING = 1e-9;

void export_purchases_by_visitors(Ledger *ledger) {
    int visitors = sam_find(ledger->sam, VISITORS_ACCOUNT), world = sam_first_with_role(ledger->sam, ROLE_WORLD);
    double purchases = 0, exports = 0;
    for (const Figure *figure = ledger->figures.items; figure != END_OF(ledger->figures); figure++) {
        if (figure->cell.row == visitors && figure->cell.column == world)
            return;
        purchases -= figure->cell.row == visitors ? figure->cell.value : 0;
        exports += figure->cell.column == world ? figure->cell.value : 0;
    }
    if (purchases == 0)
        return;
    ledger_add(ledger, visitors, ledger_account(ledger, ROLE_WORLD, NULL), purchases, DERIVED);
    Arena *arena = ledger->arena;
    note(CODE("adjustment-spread")
             PLACE("%s") " takes %s of visitors' purchases from residents' spending, so exports %s become %s",
         ledger->places.items[visitors].items[0], number_readable(arena, purchases), number_readable(arena, exports),
         number_readable(arena, exports + purchases));
}

typedef struct {
    Sam *sam;
    int world;
    bool *is_made; /* by account: a good with output at home */
} Spreader;

static Spreader spreader_of(Sam *sam) {
    Spreader spreader = {.sam = sam,
                         .world = sam_first_with_role(sam, ROLE_WORLD),
                         .is_made = NEW(sam->arena, bool, sam->accounts.count)};
    for (const Cell *cell = sam->cells.items; cell != END_OF(sam->cells); cell++) {
        Role receiver = sam_role(sam, cell->row), payer = sam_role(sam, cell->column);
        if (receiver == ROLE_ACTIVITY || (payer == ROLE_SECTOR && receiver != ROLE_WORLD))
            spreader.is_made[cell->column] = true;
    }
    return spreader;
}

/* The changes are added once they are all known, as a SAM cannot be read while it is added to. */
static void apply(Sam *sam, Cells changes) {
    for (Cell *change = changes.items; change != END_OF(changes); change++) {
        double before = sam_cell(sam, change->row, change->column);
        if (fabs(before + change->value) < NOTHING * fabs(before))
            change->value = -before;
    }
    for (const Cell *change = changes.items; change != END_OF(changes); change++)
        sam_add(sam, change->row, change->column, change->value);
    sam_tidy(sam);
}

static void change(Sam *sam, Cells *changes, int row, int column, double value) {
    PUSH(sam->arena, *changes, (Cell){.row = row, .column = column, .value = value});
}

/* Moves an amount of a buyer's purchases to exports. Returns false if it buys less than that. */
static bool export_purchases(const Spreader *spreader, int buyer, double amount, Cells *changes) {
    Sam *sam = spreader->sam;
    double purchases = 0;
    for (int good = 0; good < sam->accounts.count; good++)
        purchases += spreader->is_made[good] ? fmax(0, sam_cell(sam, good, buyer)) : 0;
    for (int good = 0; amount < purchases && good < sam->accounts.count; good++)
        if (spreader->is_made[good] && sam_cell(sam, good, buyer) > 0) {
            double moved = amount * sam_cell(sam, good, buyer) / purchases;
            change(sam, changes, good, buyer, -moved);
            change(sam, changes, good, spreader->world, moved);
        }
    return amount < purchases;
}

/* What the row takes from residents. Where it also holds their purchases abroad, it is the net of the two. */
static double taken_from_residents(const Spreader *spreader, int row) {
    double taken = 0;
    for (int buyer = 0; buyer < spreader->sam->accounts.count; buyer++)
        taken -= buyer == spreader->world ? 0 : fmin(0, sam_cell(spreader->sam, row, buyer));
    return taken;
}

static bool spread_visitors(const Spreader *spreader, int row, double exports) {
    Sam *sam = spreader->sam;
    Cells changes = {0};
    double taken = taken_from_residents(spreader, row);
    for (int buyer = 0; buyer < sam->accounts.count; buyer++) {
        if (buyer == spreader->world || sam_cell(sam, row, buyer) >= 0)
            continue;
        double amount = -exports * sam_cell(sam, row, buyer) / taken;
        if (!export_purchases(spreader, buyer, amount, &changes))
            return false;
        change(sam, &changes, row, buyer, amount);
    }
    change(sam, &changes, row, spreader->world, -exports);
    apply(sam, changes);
    return true;
}

static bool spread_cif_fob(const Spreader *spreader, int row, double amount) {
    Sam *sam = spreader->sam;
    int world = spreader->world;
    double *bearable = NEW(sam->arena, double, sam->accounts.count), all = 0;
    for (int good = 0; good < sam->accounts.count; good++) {
        bearable[good] =
            spreader->is_made[good] ? fmax(0, fmin(sam_cell(sam, world, good), sam_cell(sam, good, world))) : 0;
        all += bearable[good];
    }
    if (amount >= all)
        return false;
    Cells changes = {0};
    for (int good = 0; good < sam->accounts.count; good++) {
        double value = good == row ? amount : -amount * bearable[good] / all;
        change(sam, &changes, world, good, value);
        change(sam, &changes, good, world, value);
    }
    apply(sam, changes);
    return true;
}

void spread_adjustments(Sam *sam, Spreading spreading) {
    Spreader spreader = spreader_of(sam);
    int household = sam_first_with_role(sam, ROLE_HOUSEHOLD);
    for (int row = 0; spreader.world >= 0 && row < sam->accounts.count; row++) {
        Role role = sam_role(sam, row);
        if ((role != ROLE_COMMODITY && role != ROLE_SECTOR) || spreader.is_made[row])
            continue;
        double exports = sam_cell(sam, row, spreader.world), imports = sam_cell(sam, spreader.world, row);
        bool is_visitors = exports > fmax(0, imports) && household >= 0 && sam_cell(sam, row, household) < 0;
        if (!is_visitors && !(exports < 0 && imports < 0))
            continue;
        const char *name = sam_name(sam, row),
                   *what = is_visitors ? "purchases by visitors" : "the c.i.f./f.o.b. adjustment";
        double amount = is_visitors ? exports : -fmax(exports, imports);
        const char *size = number_readable(sam->arena, amount);
        bool is_named = text_equal(name, VISITORS_ACCOUNT) || text_equal(name, CIF_FOB_ACCOUNT);
        if (spreading == SPREAD_NONE || (spreading == SPREAD_NAMED && !is_named))
            note(CODE("adjustment-kept") "%s holds %s, %s, and has no output, so a model cannot make it respond" ADVICE
                                         "; spread it over the goods with " REMEDY("spread"),
                 name, what, size);
        else if (is_visitors ? spread_visitors(&spreader, row, amount) : spread_cif_fob(&spreader, row, amount))
            note(CODE("adjustment-spread") "%s (%s, %s) is spread over the goods in proportion", name, what, size);
        else
            warning(CODE("adjustment-kept") "%s (%s, %s) is more than the goods can bear, so it stays an account "
                                            "of its own",
                    name, what, size);
    }
}
