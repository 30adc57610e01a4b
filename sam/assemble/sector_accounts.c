/* Turns what each sector pays and receives of each transaction into payments from one to another. */
#include "sam/assemble/sector_accounts.h"

#include <math.h>

#include "base/number.h"
#include "sam/assemble/ledger.h"

enum { HOUSEHOLDS, ENTERPRISES, GOVERNMENT, WORLD, SECTORS };

static const Role sector_roles[SECTORS] = {ROLE_HOUSEHOLD, ROLE_ENTERPRISE, ROLE_GOVERNMENT, ROLE_WORLD};
static const char *const dimension_names[] = {"direct", "na_item", "sector"};

bool is_sector_accounts(const Cube *cube) {
    for (int i = 0; i < COUNT_OF(dimension_names); i++)
        if (!cube_dimension(cube, dimension_names[i]))
            return false;
    return true;
}

bool is_sector_accounts_dimension(const char *name) {
    return text_position(dimension_names, COUNT_OF(dimension_names), name) >= 0;
}

static double value_of(Cube *cube, const char *direction, const char *item, const char *sector) {
    dimension_choose(cube_dimension(cube, "direct"), direction);
    dimension_choose(cube_dimension(cube, "na_item"), item);
    dimension_choose(cube_dimension(cube, "sector"), sector);
    double value = cube_value(cube);
    return isnan(value) ? 0 : value;
}

double sector_amount(Cube *cube, const char *direction, const char *item, const char *sector) {
    double value = value_of(cube, direction, item, sector);
    if (value != 0 || !text_equal(sector, HOUSEHOLDS_AND_NON_PROFITS))
        return value;
    return value_of(cube, direction, item, "S14") + value_of(cube, direction, item, "S15");
}

static double amount(Cube *cube, const char *direction, const char *item, int sector) {
    if (sector == ENTERPRISES)
        return value_of(cube, direction, item, "S11") + value_of(cube, direction, item, "S12");
    if (sector != HOUSEHOLDS)
        return value_of(cube, direction, item, sector == WORLD ? "S2" : "S13");
    return sector_amount(cube, direction, item, HOUSEHOLDS_AND_NON_PROFITS);
}

/* A balance such as saving is listed as paid, as received, or as both. */
static double balance(Cube *cube, const char *item, int sector) {
    double paid = amount(cube, "PAID", item, sector);
    return paid != 0 ? paid : amount(cube, "RECV", item, sector);
}

static void pay(Sam *sam, Role receiver, Role payer, double value) {
    int row = account_of_role(sam, receiver), column = account_of_role(sam, payer);
    if (row != column)
        sam_add(sam, row, column, value);
}

static void pay_sector(Sam *sam, bool is_tax, int receiver, int payer, double value) {
    if (is_tax && receiver == GOVERNMENT && payer < GOVERNMENT) {
        pay(sam, ROLE_DIRECT_TAX, sector_roles[payer], value);
        pay(sam, ROLE_GOVERNMENT, ROLE_DIRECT_TAX, value);
    } else {
        pay(sam, sector_roles[receiver], sector_roles[payer], value);
    }
}

/* Residents share the world's payments by what they receive, and its receipts by what they pay. Each pays the rest to
 * residents in proportion to their receipts. Every sector's totals are then kept. */
static void add_transfer(Sam *sam, Cube *cube, const char *item, bool is_tax) {
    double paid[SECTORS], received[SECTORS], paid_at_home = 0, received_at_home = 0;
    for (int sector = 0; sector < SECTORS; sector++) {
        paid[sector] = amount(cube, "PAID", item, sector);
        received[sector] = amount(cube, "RECV", item, sector);
        paid_at_home += sector == WORLD ? 0 : paid[sector];
        received_at_home += sector == WORLD ? 0 : received[sector];
    }
    for (int payer = 0; payer < SECTORS; payer++) {
        double abroad = payer != WORLD && paid_at_home != 0 ? received[WORLD] * paid[payer] / paid_at_home : 0;
        pay_sector(sam, is_tax, WORLD, payer, abroad);
        for (int receiver = 0; received_at_home != 0 && receiver < WORLD; receiver++)
            pay_sector(sam, is_tax, receiver, payer, (paid[payer] - abroad) * received[receiver] / received_at_home);
    }
}

/* Whether the parts of a transaction, which say more of who pays whom, add up to it for every sector. */
static bool parts_are_whole(Cube *cube, const char *whole, Texts parts) {
    static const char *const directions[] = {"PAID", "RECV"};
    for (int sector = 0; sector < SECTORS; sector++)
        for (int d = 0; d < COUNT_OF(directions); d++) {
            double total = amount(cube, directions[d], whole, sector), sum = 0;
            for (int i = 0; i < parts.count; i++)
                sum += amount(cube, directions[d], parts.items[i], sector);
            if (fabs(sum - total) > 1e-3 * fabs(total) + parts.count)
                return false;
        }
    return true;
}

static void add_transfers(Sam *sam, Cube *cube, const char *whole, const char *part_list) {
    Texts parts = text_split(sam->arena, part_list, ',');
    if (!parts_are_whole(cube, whole, parts)) {
        add_transfer(sam, cube, whole, false);
        return;
    }
    for (int i = 0; i < parts.count; i++)
        add_transfer(sam, cube, parts.items[i], false);
}

Sam *sector_accounts_flows(Arena *arena, Cube *cube) {
    Sam *sam = sam_new(arena, cube->file);
    if (amount(cube, "RECV", "D1", HOUSEHOLDS) == 0 || balance(cube, "B2A3G", ENTERPRISES) == 0)
        fail(STATUS_BAD_INPUT,
             CODE("table-missing") PLACE("%s") " lacks households' wages (D1) or enterprises' surplus (B2A3G)" ADVICE
                                               "; download all its items and sectors, or leave it out",
             cube->file);
    for (int sector = 0; sector < SECTORS; sector++) {
        pay(sam, sector_roles[sector], ROLE_LABOUR, amount(cube, "RECV", "D1", sector));
        pay(sam, sector_roles[sector], ROLE_CAPITAL, balance(cube, "B2A3G", sector));
        pay(sam, ROLE_SAVINGS, sector_roles[sector], balance(cube, sector == WORLD ? "B12" : "B8G", sector));
    }
    pay(sam, ROLE_LABOUR, ROLE_WORLD, amount(cube, "PAID", "D1", WORLD));
    /* Government collects all taxes on production, and passes on the European Union's share, less its subsidies. */
    pay(sam, ROLE_WORLD, ROLE_GOVERNMENT, amount(cube, "RECV", "D2", WORLD));
    pay(sam, ROLE_GOVERNMENT, ROLE_WORLD, amount(cube, "PAID", "D3", WORLD));
    add_transfers(sam, cube, "D4", "D41, D42, D43, D44, D45");
    add_transfer(sam, cube, "D5", true);
    add_transfer(sam, cube, "D61", false);
    add_transfer(sam, cube, "D62", false);
    add_transfers(sam, cube, "D7", "D71, D72, D74, D75, D76");
    add_transfer(sam, cube, "D8", false);
    sam_tidy(sam);
    double gdp = fmax(value_of(cube, "PAID", "B1GQ", "S1"), value_of(cube, "RECV", "B1GQ", "S1"));
    if (gdp != 0)
        note(CODE("sector-accounts-gdp") PLACE("%s") ": the sector accounts give GDP as %s", cube->file,
             number_readable(arena, gdp));
    return sam;
}
