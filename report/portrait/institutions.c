/* Where households' income comes from and goes, and the budgets of the government and of the rest of the world. */
#include "report/portrait/institutions.h"

#include "sam/macro.h"

static bool produces(Group group) {
    return group == GROUP_ACTIVITIES || group == GROUP_COMMODITIES || group == GROUP_MARGINS;
}

static double with_producers(const double *by_group) {
    return by_group[GROUP_ACTIVITIES] + by_group[GROUP_COMMODITIES] + by_group[GROUP_MARGINS];
}

static void sum_by_group(const double *by_role, double *by_group) {
    for (int group = 0; group < GROUPS; group++)
        by_group[group] = sum_of_group(by_role, (Group)group);
}

static Table *income_table(const Subject *subject, Ints accounts) {
    enum { INCOME, SHARE, LABOUR, FACTORS, ENTERPRISES, GOVERNMENT, WORLD, OTHER, COLUMNS };
    const Column columns[COLUMNS] = {[INCOME] = money_column("Income"),
                                     [SHARE] = percent_column("Share of all income", NULL),
                                     [LABOUR] = percent_column("From labour", NULL),
                                     [FACTORS] = percent_column("From other factors", NULL),
                                     [ENTERPRISES] = percent_column("From enterprises", NULL),
                                     [GOVERNMENT] = percent_column("From government", NULL),
                                     [WORLD] = percent_column("From abroad", NULL),
                                     [OTHER] = percent_column("From others", NULL)};
    double *values = NEW(subject->arena, double, (accounts.count * COLUMNS)), all = 0;
    for (int i = 0; i < accounts.count; i++)
        all += subject->totals[accounts.items[i]].receipts;
    for (int i = 0; i < accounts.count; i++) {
        const Ledger *ledger = &subject->ledgers[accounts.items[i]];
        double *row = values + i * COLUMNS, income = subject->totals[accounts.items[i]].receipts, from[GROUPS];
        sum_by_group(ledger->from, from);
        double others = with_producers(from) + from[GROUP_HOUSEHOLDS] + from[GROUP_TRANSFERS] + from[GROUP_SAVINGS];
        row[INCOME] = income;
        row[SHARE] = percent_of(income, all);
        row[LABOUR] = percent_of(ledger->from[ROLE_LABOUR], income);
        row[FACTORS] = percent_of(from[GROUP_FACTORS] - ledger->from[ROLE_LABOUR], income);
        row[ENTERPRISES] = percent_of(from[GROUP_ENTERPRISES], income);
        row[GOVERNMENT] = percent_of(from[GROUP_GOVERNMENT] + from[GROUP_TAXES], income);
        row[WORLD] = percent_of(from[GROUP_WORLD], income);
        row[OTHER] = percent_of(others, income);
    }
    Table heading = {
        .name = "household-income",
        .title = "Income and its sources",
        .unit = text_format(subject->arena, "income in %s; sources as shares of it", money_unit(subject->sam))};
    return table_by_account(subject, heading, accounts, columns, COLUMNS, values);
}

static Table *spending_table(const Subject *subject, Ints accounts) {
    enum { CONSUMPTION, TAXES, TRANSFERS, SAVING, COLUMNS };
    const Column columns[COLUMNS] = {[CONSUMPTION] = percent_column("Consumption", NULL),
                                     [TAXES] = percent_column("Taxes and government", NULL),
                                     [TRANSFERS] = percent_column("Transfers", NULL),
                                     [SAVING] = percent_column("Saving", NULL)};
    double *values = NEW(subject->arena, double, (accounts.count * COLUMNS));
    for (int i = 0; i < accounts.count; i++) {
        double *row = values + i * COLUMNS, outlays = subject->totals[accounts.items[i]].payments, to[GROUPS];
        sum_by_group(subject->ledgers[accounts.items[i]].to, to);
        row[CONSUMPTION] = percent_of(with_producers(to) + to[GROUP_FACTORS], outlays);
        row[TAXES] = percent_of(to[GROUP_TAXES] + to[GROUP_GOVERNMENT], outlays);
        row[TRANSFERS] =
            percent_of(to[GROUP_HOUSEHOLDS] + to[GROUP_ENTERPRISES] + to[GROUP_TRANSFERS] + to[GROUP_WORLD], outlays);
        row[SAVING] = percent_of(to[GROUP_SAVINGS], outlays);
    }
    Table heading = {
        .name = "household-spending", .title = "Spending and saving", .unit = "shares of each household's outlays"};
    return table_by_account(subject, heading, accounts, columns, COLUMNS, values);
}

void add_households(Document *document, const Subject *subject) {
    Ints accounts = {0};
    for (int i = 0; i < subject->sam->accounts.count; i++)
        if (group_of(sam_role(subject->sam, i)) == GROUP_HOUSEHOLDS && subject->totals[i].flows > 0)
            PUSH(subject->arena, accounts, i);
    if (!accounts.count)
        return;
    Section *section = document_add_section(document, "households", "Households");
    section_add_table(section, income_table(subject, accounts));
    section_add_table(section, spending_table(subject, accounts));
}

static void add_receipt(Budget *budget, Role collector, Group payer, double amount) {
    if (payer == GROUP_SAVINGS && !role_is_tax(collector)) { /* borrowing */
        budget->saving -= amount;
        return;
    }
    if (role_is_tax(collector))
        budget->taxes[collector] += amount;
    else
        budget->from[payer] += amount;
    budget->receipts += amount;
}

static void add_payment(Budget *budget, Role payer, Group receiver, double amount) {
    if (receiver == GROUP_SAVINGS) {
        budget->saving += amount;
        return;
    }
    if (role_is_tax(payer) && produces(receiver))
        budget->subsidies += amount;
    else
        budget->to[receiver] += amount;
    budget->payments += amount;
}

/* Of the accounts of two groups taken as one, so that payments among them cancel. */
static Budget budget_of(const Sam *sam, Group first, Group second) {
    Budget budget = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        bool receives = group_of(receiver) == first || group_of(receiver) == second;
        bool pays = group_of(payer) == first || group_of(payer) == second;
        if (receives && !pays)
            add_receipt(&budget, receiver, group_of(payer), cell.value);
        else if (pays && !receives)
            add_payment(&budget, payer, group_of(receiver), cell.value);
    }
    return budget;
}

Budget government_budget(const Sam *sam) {
    Budget budget = budget_of(sam, GROUP_GOVERNMENT, GROUP_TAXES);
    double own_taxes = sam_macro(sam).taxes_paid_by_government; /* they are part of the price of what it buys */
    add_receipt(&budget, ROLE_SALES_TAX, GROUP_COMMODITIES, own_taxes);
    add_payment(&budget, ROLE_GOVERNMENT, GROUP_COMMODITIES, own_taxes);
    return budget;
}

Budget world_budget(const Sam *sam) {
    return budget_of(sam, GROUP_WORLD, GROUP_WORLD);
}

/* One line for all producers, then one for each other group, as in "From households". */
static void add_groups(const Subject *subject, Table *table, const char *producers, const char *verb,
                       const double *amounts) {
    statement_add(subject, table, producers, with_producers(amounts));
    for (int group = GROUP_FACTORS; group < GROUPS; group++) {
        const char *name =
            group == GROUP_WORLD ? "the rest of the world" : text_lower(subject->arena, group_names[group]);
        statement_add(subject, table, text_format(subject->arena, "%s %s", verb, name), amounts[group]);
    }
}

static const char *tax_name(Arena *arena, Role role) {
    if (role == ROLE_TAX)
        return "Other or unspecified taxes";
    if (role == ROLE_VAT)
        return "VAT";
    char *name = text_format(arena, "%ses", role_names[role]); /* "sales-tax" gives "Sales taxes" */
    name[0] = (char)(name[0] - 'a' + 'A');
    for (char *at = name; *at; at++)
        if (*at == '-')
            *at = ' ';
    return name;
}

static void add_budget(Document *document, const Subject *subject, Table *table, Budget budget, const char *title) {
    if (budget.receipts == 0 && budget.payments == 0)
        return;
    statement_add(subject, table, "Out of balance by", budget.receipts - budget.payments - budget.saving);
    section_add_table(document_add_section(document, table->name, title), table);
}

void add_government(Document *document, const Subject *subject) {
    Budget budget = government_budget(subject->sam);
    Table *table = statement_new(subject, "government", "Its budget, with the tax accounts");
    for (int role = 0; role < ROLE_COUNT; role++)
        if (role_is_tax((Role)role))
            statement_add(subject, table, tax_name(subject->arena, (Role)role), budget.taxes[role]);
    add_groups(subject, table, "From producers", "From", budget.from);
    statement_add_total(subject, table, "Revenue", budget.receipts);
    add_groups(subject, table, "Goods and services", "To", budget.to);
    statement_add(subject, table, "Subsidies", budget.subsidies);
    statement_add_total(subject, table, "Current spending", budget.payments);
    statement_add_total(subject, table, "Saving", budget.saving);
    add_budget(document, subject, table, budget, "Government");
}

void add_world(Document *document, const Subject *subject) {
    Budget budget = world_budget(subject->sam);
    Table *table = statement_new(subject, "external", "The current account");
    add_groups(subject, table, "Exports", "Received by", budget.to);
    statement_add_total(subject, table, "Receipts from abroad", budget.payments);
    add_groups(subject, table, "Imports", "Paid by", budget.from);
    statement_add_total(subject, table, "Payments abroad", budget.receipts);
    statement_add_total(subject, table, "Deficit, or foreign saving", budget.saving);
    add_budget(document, subject, table, budget, "The rest of the world");
}
