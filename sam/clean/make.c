/* Routes payments through the make table, adding a commodity or an activity where there is none to go through. */
#include "sam/clean/make.h"

static Cells positive(const Cleaner *cleaner, Cells cells) {
    Cells kept = {0};
    for (int k = 0; k < cells.count; k++)
        if (cells.items[k].value > 0)
            PUSH(cleaner->arena, kept, cells.items[k]);
    return kept;
}

static Cells output_of_activity(const Cleaner *cleaner, int activity) {
    return positive(cleaner, paid_by(cleaner, cells_of_row(cleaner->sam, activity), ROLE_COMMODITY));
}

static Cells output_of_commodity(Cleaner *cleaner, int commodity) {
    return positive(cleaner, paid_to(cleaner, cells_of_column(cleaner, commodity), ROLE_ACTIVITY));
}

bool sells_commodities(const Cleaner *cleaner, int activity) {
    return output_of_activity(cleaner, activity).count > 0;
}

bool is_made(Cleaner *cleaner, int commodity) {
    return output_of_commodity(cleaner, commodity).count > 0;
}

int commodity_named_after(Cleaner *cleaner, int account) {
    return new_account(cleaner, text_format(cleaner->arena, "c-%s", sam_name(cleaner->sam, account)), ROLE_COMMODITY);
}

void sell_through_commodities(Cleaner *cleaner, int activity, int buyer, double amount) {
    Cells output = output_of_activity(cleaner, activity);
    if (!output.count)
        PUSH(cleaner->arena, output, (Cell){activity, commodity_named_after(cleaner, activity), 1});
    double total = cells_sum(output);
    for (int k = 0; k < output.count; k++) {
        double part = amount * (output.items[k].value / total);
        change(cleaner, activity, output.items[k].column, part);
        change(cleaner, output.items[k].column, buyer, part);
    }
}

void pay_through_producers(Cleaner *cleaner, int commodity, int receiver, double amount) {
    Cells output = output_of_commodity(cleaner, commodity);
    if (!output.count) {
        const char *name = text_format(cleaner->arena, "a-%s", sam_name(cleaner->sam, commodity));
        PUSH(cleaner->arena, output, (Cell){new_account(cleaner, name, ROLE_ACTIVITY), commodity, 1});
    }
    double total = cells_sum(output);
    for (int k = 0; k < output.count; k++) {
        double part = amount * (output.items[k].value / total);
        change(cleaner, output.items[k].row, commodity, part);
        change(cleaner, receiver, output.items[k].row, part);
    }
}
