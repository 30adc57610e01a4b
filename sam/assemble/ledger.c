/* Keeps the tables' figures, and adds them up into a SAM. */
#include "sam/assemble/ledger.h"

#include <math.h>

#include "base/label.h"

/* A cell below this share of the sum of all stands for zero. */
static const double DUST = 1e-13;

static const char *role_description(Role role) {
    static const char *const descriptions[ROLE_COUNT] = {[ROLE_MARGIN] = "Trade and transport margins",
                                                         [ROLE_LABOUR] = "Compensation of employees",
                                                         [ROLE_CAPITAL] = "Operating surplus and mixed income",
                                                         [ROLE_FACTOR] = "Value added",
                                                         [ROLE_HOUSEHOLD] = "Households",
                                                         [ROLE_ENTERPRISE] = "Enterprises",
                                                         [ROLE_NON_PROFIT] = "Non-profit institutions",
                                                         [ROLE_GOVERNMENT] = "Government",
                                                         [ROLE_IMPORT_TAX] = "Taxes on imports",
                                                         [ROLE_EXPORT_TAX] = "Taxes on exports",
                                                         [ROLE_SALES_TAX] = "Taxes less subsidies on products",
                                                         [ROLE_EXCISE_TAX] = "Excise taxes",
                                                         [ROLE_PRODUCTION_TAX] = "Taxes less subsidies on production",
                                                         [ROLE_DIRECT_TAX] = "Taxes on income and wealth",
                                                         [ROLE_SAVINGS] = "Saving and fixed investment",
                                                         [ROLE_STOCKS] = "Changes in stocks",
                                                         [ROLE_WORLD] = "Rest of the world"};
    return descriptions[role];
}

int account_of_role(Sam *sam, Role role) {
    int account = sam_first_with_role(sam, role);
    if (account < 0) {
        account = sam_add_new_account(sam, role_names[role], role);
        sam->accounts.items[account].description = role_description(role);
    }
    return account;
}

Ledger ledger_new(Arena *arena, const char *source) {
    return (Ledger){.arena = arena, .sam = sam_new(arena, source)};
}

static int add_account(Ledger *ledger, const char *name, Role role, const char *description) {
    int account = sam_add_new_account(ledger->sam, name, role);
    ledger->sam->accounts.items[account].description = description;
    PUSH(ledger->arena, ledger->places, (Texts){0});
    return account;
}

int ledger_add_producer(Ledger *ledger, Role role, const char *code, const char *description) {
    Arena *arena = ledger->arena;
    const char *first = text_format(arena, "%c-%s", role_names[role][0], code), *name = first;
    for (int repeat = 2; names_get(&ledger->sam->folded_numbers, label_fold(arena, name)) >= 0; repeat++)
        name = text_format(arena, "%s-%d", first, repeat);
    return add_account(ledger, name, role, description);
}

int ledger_account(Ledger *ledger, Role role, const char *name) {
    int account = sam_find(ledger->sam, name ? name : role_names[role]);
    if (account >= 0)
        return account;
    return name ? add_account(ledger, name, role, NULL)
                : add_account(ledger, role_names[role], role, role_description(role));
}

int ledger_described_account(Ledger *ledger, Role role, const char *name, const char *description) {
    int account = ledger_account(ledger, role, name);
    ledger->sam->accounts.items[account].description = description;
    return account;
}

int ledger_imported_good(Ledger *ledger) {
    return ledger_described_account(ledger, ROLE_COMMODITY, IMPORTED_GOOD, "Imported goods and services");
}

void ledger_place(Ledger *ledger, int account, const char *place) {
    Texts *places = &ledger->places.items[account];
    if (text_position(places->items, places->count, place) < 0)
        PUSH(ledger->arena, *places, place);
}

void ledger_add(Ledger *ledger, int receiver, int payer, double value, int line) {
    if (value != 0)
        PUSH(ledger->arena, ledger->figures,
             (Figure){.cell = {.row = receiver, .column = payer, .value = value}, .line = line});
}

Totals *ledger_totals(const Ledger *ledger) {
    Totals *totals = NEW(ledger->arena, Totals, ledger->sam->accounts.count);
    for (int k = 0; k < ledger->figures.count; k++) {
        Cell cell = ledger->figures.items[k].cell;
        totals[cell.row].receipts += cell.value;
        totals[cell.column].payments += cell.value;
        totals[cell.row].flows += fabs(cell.value) / 2;
        totals[cell.column].flows += fabs(cell.value) / 2;
    }
    return totals;
}

Sam *sam_in_role_order(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    int *target = NEW(arena, int, sam->accounts.count), count = 0;
    for (int rank = -1; rank < ROLE_COUNT; rank++)
        for (int i = 0; i < sam->accounts.count; i++)
            if (rank == (sam_role(sam, i) == ROLE_SECTOR ? -1 : (int)sam_role(sam, i))) /* sectors come first */
                target[i] = totals[i].flows > 0 ? count++ : -1;
    return sam_regroup(arena, sam, target, count);
}

/* A negative margin on a product is the margin account's purchase of it. */
static Cell with_margin_unfolded(const Sam *sam, Cell cell) {
    Role payer = sam_role(sam, cell.column);
    if (cell.value < 0 && role_is_margin(sam_role(sam, cell.row)) && (payer == ROLE_COMMODITY || payer == ROLE_SECTOR))
        return (Cell){.row = cell.column, .column = cell.row, .value = -cell.value};
    return cell;
}

Sam *ledger_sam(const Ledger *ledger) {
    Arena *arena = ledger->arena;
    Cells cells = {0};
    double size = 0;
    for (int k = 0; k < ledger->figures.count; k++) {
        PUSH(arena, cells, ledger->figures.items[k].cell);
        size += fabs(ledger->figures.items[k].cell.value);
    }
    cells_tidy(arena, &cells, ledger->sam->accounts.count);
    Sam *sam = sam_like(arena, ledger->sam);
    int dust = 0;
    for (int k = 0; k < cells.count; k++) {
        Cell cell = with_margin_unfolded(sam, cells.items[k]);
        if (fabs(cell.value) < DUST * size)
            dust++;
        else
            sam_add(sam, cell.row, cell.column, cell.value);
    }
    sam_tidy(sam);
    if (dust)
        note(CODE("dust") "%d cell%s below %.1g taken as zero", dust, plural(dust), DUST * size);
    if (!sam->cells.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") ": the tables hold no numbers" ADVICE "; check their ranges",
             sam->source);
    return sam_in_role_order(arena, sam);
}
