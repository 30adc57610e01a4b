/* Steps that net a payment into the one that goes the other way, which leaves every gap as it was. */
#include "sam/clean/netting.h"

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
