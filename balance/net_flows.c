/* Lets net flows change sign, by writing each as the difference of two cells. */
#include "balance/net_flows.h"

#include <math.h>

#include "base/number.h"

/* A flow that ends below this share of its prior is zero. */
static const double CANCELLED = 1e-11;

static bool saves_or_invests(Role role) {
    Family family = role_family(role);
    return family == FAMILY_INSTITUTIONS || family == FAMILY_WORLD || family == FAMILY_CAPITAL;
}

static bool is_capital_account(Role role) {
    return role_family(role) == FAMILY_CAPITAL && role >= ROLE_INSTITUTION_SAVINGS;
}

static bool is_net_flow(const Sam *sam, Cell cell) {
    Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
    return (is_capital_account(receiver) && saves_or_invests(payer)) ||
           (is_capital_account(payer) && saves_or_invests(receiver));
}

Sam *with_net_flows_opened(Arena *arena, const Sam *sam) {
    Sam *opened = sam_like(arena, sam);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        sam_add(opened, cell.row, cell.column, is_net_flow(sam, cell) ? 2 * cell.value : cell.value);
        if (is_net_flow(sam, cell))
            sam_add(opened, cell.row, cell.column, -cell.value);
    }
    return opened->cells.count > sam->cells.count ? opened : NULL;
}

Sam *with_net_flows_closed(Arena *arena, const Sam *prior, Sam *balanced) {
    sam_tidy(balanced);
    Sam *result = sam_like(arena, prior);
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        double value = sam_cell(balanced, cell.row, cell.column);
        if (is_net_flow(prior, cell) && fabs(value) < CANCELLED * fabs(cell.value))
            value = 0;
        if (is_net_flow(prior, cell) && value * cell.value <= 0)
            warning(CODE("net-flow-changes-sign") "the net flow %s becomes %s, as the targets cannot be met with its "
                                                  "sign kept",
                    cell_text(arena, prior, cell), number_readable(arena, value));
        sam_add(result, cell.row, cell.column, value);
    }
    return result;
}
