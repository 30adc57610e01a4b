/* A payment from j to i leaves every gap the same as its negative from i to j, or as two payments through a third
 * account. */
#include "sam/clean/netting.h"

static void net_into_mirror(Cleaner *cleaner, Cell cell) {
    take_out(cleaner, cell);
    change(cleaner, cell.column, cell.row, -cell.value);
}

static void net(Cleaner *cleaner, Role receiver, Role payer) {
    for (int k = 0; k < cleaner->sam->cells.count; k++) {
        Cell cell = cleaner->sam->cells.items[k];
        if (sam_role(cleaner->sam, cell.row) == receiver && sam_role(cleaner->sam, cell.column) == payer)
            net_into_mirror(cleaner, cell);
    }
}

void clear_diagonal(Cleaner *cleaner) {
    for (int k = 0; k < cleaner->sam->cells.count; k++) {
        Cell cell = cleaner->sam->cells.items[k];
        if (cell.row == cell.column &&
            sam_role(cleaner->sam, cell.row) != ROLE_SECTOR) /* a sector's is its own input */
            take_out(cleaner, cell);
    }
}

void net_world(Cleaner *cleaner) {
    static const Role payers[] = {ROLE_HOUSEHOLD, ROLE_ENTERPRISE, ROLE_GOVERNMENT, ROLE_SAVINGS};
    for (int i = 0; i < COUNT_OF(payers); i++)
        net(cleaner, ROLE_WORLD, payers[i]);
}

void net_government(Cleaner *cleaner) {
    net(cleaner, ROLE_GOVERNMENT, ROLE_HOUSEHOLD);
    if (!cleaner->settings->keep_dividends)
        net(cleaner, ROLE_GOVERNMENT, ROLE_ENTERPRISE);
}

void net_enterprises(Cleaner *cleaner) {
    net(cleaner, ROLE_ENTERPRISE, ROLE_HOUSEHOLD);
}

static bool takes(const Cleaner *cleaner, Role receiver, Role payer) {
    const ModelNeeds *needs = cleaner->settings->needs;
    return needs->accepts[receiver][payer];
}

static bool takes_either_way(const Cleaner *cleaner, Role a, Role b) {
    return takes(cleaner, a, b) || takes(cleaner, b, a);
}

static void pay(Cleaner *cleaner, int receiver, int payer, double amount) {
    if (takes(cleaner, sam_role(cleaner->sam, receiver), sam_role(cleaner->sam, payer)))
        change(cleaner, receiver, payer, amount);
    else
        change(cleaner, payer, receiver, -amount);
}

/* Payments by producers are costs and their receipts are sales, so neither is rerouted. */
void fit_to_model(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    int government = sam_first_with_role(sam, ROLE_GOVERNMENT);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (cell.value < 0 && receiver == ROLE_ACTIVITY && payer == ROLE_COMMODITY) /* negative output is an input */
            net_into_mirror(cleaner, cell);
        bool subsidy = role_is_tax(payer) || payer == ROLE_GOVERNMENT;
        if (takes(cleaner, receiver, payer) || role_family(payer) <= FAMILY_MARGINS ||
            (role_family(receiver) <= FAMILY_MARGINS && !subsidy))
            continue;
        if (takes(cleaner, payer, receiver)) {
            net_into_mirror(cleaner, cell);
        } else if (government >= 0 && cell.row != government && cell.column != government &&
                   takes_either_way(cleaner, receiver, ROLE_GOVERNMENT) &&
                   takes_either_way(cleaner, payer, ROLE_GOVERNMENT)) {
            take_out(cleaner, cell);
            pay(cleaner, government, cell.column, cell.value);
            pay(cleaner, cell.row, government, cell.value);
        }
    }
}
