/* Reads two lines of the use table apart, and later takes them out of the cells that hold them. */
#include "sam/assemble/sector_details.h"

#include <math.h>

/* What is left of a cell is only the tables' rounding if it is below this share of the part that was taken. */
static const double ROUNDING = 1e-4;

static Details read_line(const Ledger *ledger, const Tables *tables, const char *code) {
    Details details = {0};
    for (int t = 0; t < tables->count; t++) {
        const Table *table = &tables->items[t];
        for (int i = 0; table->recipe->holds == HOLDS_USE && i < table->lines.count; i++) {
            const NamedLine *line = &table->lines.items[i];
            if (!line->code || !text_equal(line->code, code) || line->position < 0)
                continue;
            const Axis *crossed = axis_crossed(table, line);
            for (int k = 0; k < crossed->labels.count; k++) {
                double value = entry_number(axis_entry(crossed, k, line->position));
                const char *producer = sam_name(ledger->sam, crossed->labels.items[k].account);
                if (value != 0)
                    PUSH(ledger->arena, details, (Detail){.producer = producer, .value = value});
            }
        }
    }
    return details;
}

SectorDetails sector_details_read(const Ledger *ledger, const Tables *tables) {
    return (SectorDetails){.depreciation = read_line(ledger, tables, "P51C"),
                           .non_profits = read_line(ledger, tables, "P3_S15")};
}

static bool split_off(Sam *sam, Details details, Role whole_role, Role part_role) {
    Cells changes = {0};
    for (int i = 0; i < details.count; i++) {
        int producer = sam_find(sam, details.items[i].producer);
        if (producer < 0)
            continue;
        int whole = account_of_role(sam, whole_role), part = account_of_role(sam, part_role);
        bool is_cost = sam_role(sam, producer) == ROLE_ACTIVITY;
        Cell from = {.row = is_cost ? whole : producer, .column = is_cost ? producer : whole};
        Cell to = {.row = is_cost ? part : producer, .column = is_cost ? producer : part};
        double held = sam_cell(sam, from.row, from.column), value = details.items[i].value;
        to.value = fabs(held - value) < ROUNDING * fabs(value) ? held : value;
        from.value = -to.value;
        PUSH(sam->arena, changes, from);
        PUSH(sam->arena, changes, to);
    }
    for (int k = 0; k < changes.count; k++)
        sam_add(sam, changes.items[k].row, changes.items[k].column, changes.items[k].value);
    sam_tidy(sam);
    return changes.count > 0;
}

bool split_off_depreciation(Sam *sam, Details depreciation) {
    return split_off(sam, depreciation, ROLE_CAPITAL, ROLE_DEPRECIATION);
}

bool split_off_non_profits(Sam *sam, Details purchases) {
    return split_off(sam, purchases, ROLE_HOUSEHOLD, ROLE_NON_PROFIT);
}
