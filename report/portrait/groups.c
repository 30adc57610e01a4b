/* Sums a SAM's cells by the groups of their accounts. */
#include "report/portrait/groups.h"

const char *const group_names[GROUPS] = {[GROUP_ACTIVITIES] = "Activities",   [GROUP_COMMODITIES] = "Commodities",
                                         [GROUP_MARGINS] = "Margins",         [GROUP_FACTORS] = "Factors",
                                         [GROUP_ENTERPRISES] = "Enterprises", [GROUP_HOUSEHOLDS] = "Households",
                                         [GROUP_GOVERNMENT] = "Government",   [GROUP_TAXES] = "Taxes",
                                         [GROUP_TRANSFERS] = "Transfers",     [GROUP_SAVINGS] = "Savings",
                                         [GROUP_WORLD] = "Rest of world",     [GROUP_OTHER] = "Other"};

Group group_of(Role role) {
    switch (role) {
    case ROLE_SECTOR:
        return GROUP_ACTIVITIES;
    case ROLE_HOUSEHOLD:
    case ROLE_NON_PROFIT:
        return GROUP_HOUSEHOLDS;
    case ROLE_GOVERNMENT:
        return GROUP_GOVERNMENT;
    case ROLE_PROPERTY_INCOME:
    case ROLE_CURRENT_TRANSFERS:
        return GROUP_TRANSFERS;
    default:
        break;
    }
    static const Group groups[] = {[FAMILY_NONE] = GROUP_OTHER,
                                   [FAMILY_ACTIVITIES] = GROUP_ACTIVITIES,
                                   [FAMILY_COMMODITIES] = GROUP_COMMODITIES,
                                   [FAMILY_MARGINS] = GROUP_MARGINS,
                                   [FAMILY_FACTORS] = GROUP_FACTORS,
                                   [FAMILY_INSTITUTIONS] = GROUP_ENTERPRISES,
                                   [FAMILY_TAXES] = GROUP_TAXES,
                                   [FAMILY_CAPITAL] = GROUP_SAVINGS,
                                   [FAMILY_WORLD] = GROUP_WORLD,
                                   [FAMILY_OTHER] = GROUP_OTHER};
    return groups[role_family(role)];
}

/* Among the groups that have a cell. */
static Flows *flows_of(Arena *arena, const Sam *sam) {
    bool used[GROUPS] = {false};
    for (int k = 0; k < sam->cells.count; k++) {
        used[group_of(sam_role(sam, sam->cells.items[k].row))] = true;
        used[group_of(sam_role(sam, sam->cells.items[k].column))] = true;
    }
    Flows *flows = NEW(arena, Flows, 1);
    int places[GROUPS];
    for (int group = 0; group < GROUPS; group++) {
        places[group] = flows->names.count;
        if (used[group])
            PUSH(arena, flows->names, group_names[group]);
    }
    int count = flows->names.count;
    double *amounts = NEW(arena, double, (count * count));
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        amounts[places[group_of(sam_role(sam, cell.row))] * count + places[group_of(sam_role(sam, cell.column))]] +=
            cell.value;
    }
    flows->amounts = amounts;
    return flows;
}

void add_macro_sam(Document *document, const Sam *sam) {
    Arena *arena = document->arena;
    Flows *flows = flows_of(arena, sam);
    int count = flows->names.count;
    Table *table =
        table_new(arena, "Payments from each column to each row", text_format(arena, "in %s", money_unit(sam)));
    table->name = "macro-sam";
    table->sparse = true;
    for (int j = 0; j <= count; j++)
        table_add_column(table, (Column){.heading = j < count ? flows->names.items[j] : "Total"});
    double *paid = NEW(arena, double, count + 1);
    for (int i = 0; i < count; i++) {
        TableEntry *entries = table_add_row(table, flows->names.items[i], NULL)->entries;
        double received = 0;
        for (int j = 0; j < count; j++) {
            double amount = flows->amounts[i * count + j];
            if (amount != 0)
                entries[j] = (TableEntry){.value = amount};
            received += amount;
            paid[j] += amount;
        }
        entries[count] = (TableEntry){.value = received};
    }
    Row *totals = table_add_row(table, "Total", paid);
    totals->total = true;
    totals->entries[count].text = "";
    Doubles sizes = {.items = paid, .count = count};
    flows->format = format_fitting(arena, (Format){0}, sizes);
    for (int j = 0; j <= count; j++)
        table->columns.items[j].format = flows->format;
    Section *section = document_add_section(document, "macro-sam", "The macro SAM");
    section_add(section, (Block){.kind = BLOCK_FLOWS, .flows = flows});
    section_add_table(section, table);
}
