/* Each sector's output, value added, factor shares, trade and tax rates. docs/reference/reports.md defines them. */
#include "report/portrait/sectors.h"

#include "sam/macro.h"

static double value_added(const Ledger *ledger) {
    return sum_where(ledger->to, role_is_factor) + ledger->to[ROLE_DEPRECIATION];
}

/* In some SAMs a commodity's account holds its own costs, as a sector's does. */
static bool makes(const Subject *subject, int account) {
    Role role = sam_role(subject->sam, account);
    if (role_family(role) == FAMILY_COMMODITIES)
        return value_added(&subject->ledgers[account]) != 0;
    return group_of(role) == GROUP_ACTIVITIES && subject->totals[account].flows > 0;
}

static double taxes_paid(const Ledger *ledger) {
    return sum_where(ledger->to, role_is_tax) + ledger->to[ROLE_GOVERNMENT] - sum_where(ledger->from, role_is_tax);
}

/* On the good and not on its making. An account that holds both tells them apart by the tax's role. */
static double product_taxes(const Subject *subject, int account) {
    const Ledger *ledger = &subject->ledgers[account];
    if (sam_role(subject->sam, account) == ROLE_ACTIVITY)
        return 0;
    return makes(subject, account) ? sum_where(ledger->to, is_tax_on_products) : taxes_paid(ledger);
}

/* Domestic output, at basic prices. */
static double output_of(const Subject *subject, int account) {
    const Ledger *ledger = &subject->ledgers[account];
    double costs = subject->totals[account].payments - sum_where(ledger->from, role_is_tax);
    if (sam_role(subject->sam, account) == ROLE_ACTIVITY)
        return costs;
    if (!makes(subject, account))
        return sum_of_group(ledger->to, GROUP_ACTIVITIES);
    return costs - ledger->to[ROLE_WORLD] - product_taxes(subject, account) - sum_of_group(ledger->to, GROUP_MARGINS);
}

void add_production(Document *document, const Subject *subject) {
    enum { OUTPUT, VALUE_ADDED, SHARE, LABOUR, CAPITAL, LAND, OTHER, TAX, COLUMNS };
    const Column columns[COLUMNS] = {[OUTPUT] = money_column("Output"),
                                     [VALUE_ADDED] = money_column("Value added"),
                                     [SHARE] = percent_column("Share of value added", NULL),
                                     [LABOUR] = percent_column("Labour", "share"),
                                     [CAPITAL] = percent_column("Capital", "share"),
                                     [LAND] = percent_column("Land and water", "share"),
                                     [OTHER] = percent_column("Other factors", "share"),
                                     [TAX] = percent_column("Tax rate", "on output")};
    Ints accounts = {0};
    double all = 0;
    for (int i = 0; i < subject->sam->accounts.count; i++)
        if (makes(subject, i)) {
            PUSH(subject->arena, accounts, i);
            all += value_added(&subject->ledgers[i]);
        }
    if (!accounts.count)
        return;
    double *values = NEW(subject->arena, double, (accounts.count * COLUMNS));
    for (int i = 0; i < accounts.count; i++) {
        const Ledger *ledger = &subject->ledgers[accounts.items[i]];
        double *row = values + i * COLUMNS, added = value_added(ledger);
        row[OUTPUT] = output_of(subject, accounts.items[i]);
        row[VALUE_ADDED] = added;
        row[SHARE] = percent_of(added, all);
        row[LABOUR] = percent_of(ledger->to[ROLE_LABOUR], added);
        row[CAPITAL] = percent_of(ledger->to[ROLE_CAPITAL] + ledger->to[ROLE_DEPRECIATION], added);
        row[LAND] = percent_of(ledger->to[ROLE_LAND] + ledger->to[ROLE_WATER_RESOURCE], added);
        row[OTHER] = percent_of(ledger->to[ROLE_FACTOR], added);
        row[TAX] = percent_of(taxes_paid(ledger) - product_taxes(subject, accounts.items[i]), row[OUTPUT]);
    }
    Table heading = {.name = "production",
                     .title = "By sector",
                     .unit = text_format(subject->arena,
                                         "amounts in %s; each factor's share is of the sector's value added",
                                         money_unit(subject->sam))};
    const Table *table = table_by_account(subject, heading, accounts, columns, COLUMNS, values);
    Section *section = document_add_section(document, "production", "Production");
    add_chart_of_largest(section, table, columns[SHARE].heading,
                         text_split(subject->arena, columns[SHARE].heading, ','));
    section_add_table(section, table);
}

/* An activity counts only if it deals with the world itself. */
static bool trades(const Subject *subject, int account) {
    Role role = sam_role(subject->sam, account);
    const Ledger *ledger = &subject->ledgers[account];
    if (role == ROLE_ACTIVITY)
        return ledger->from[ROLE_WORLD] != 0 || ledger->to[ROLE_WORLD] != 0;
    return role_is_good(role) && subject->totals[account].flows > 0;
}

void add_trade(Document *document, const Subject *subject) {
    enum { EXPORT_SHARE, IMPORT_SHARE, INTENSITY, PENETRATION, TARIFF, EXPORT_TAX, SALES_TAX, COLUMNS };
    const Column columns[COLUMNS] = {[EXPORT_SHARE] = percent_column("Share of exports", NULL),
                                     [IMPORT_SHARE] = percent_column("Share of imports", NULL),
                                     [INTENSITY] = percent_column("Export intensity", NULL),
                                     [PENETRATION] = percent_column("Import penetration", NULL),
                                     [TARIFF] = percent_column("Tariff rate", NULL),
                                     [EXPORT_TAX] = percent_column("Export tax rate", NULL),
                                     [SALES_TAX] = percent_column("Other tax rate", NULL)};
    Ints accounts = {0};
    double all_exports = 0, all_imports = 0;
    for (int i = 0; i < subject->sam->accounts.count; i++)
        if (trades(subject, i)) {
            PUSH(subject->arena, accounts, i);
            all_exports += subject->ledgers[i].from[ROLE_WORLD];
            all_imports += subject->ledgers[i].to[ROLE_WORLD];
        }
    if (!accounts.count)
        return;
    double *values = NEW(subject->arena, double, (accounts.count * COLUMNS));
    for (int i = 0; i < accounts.count; i++) {
        int account = accounts.items[i];
        const Ledger *ledger = &subject->ledgers[account];
        double exports = ledger->from[ROLE_WORLD], imports = ledger->to[ROLE_WORLD];
        double tariffs = ledger->to[ROLE_IMPORT_TAX], export_taxes = ledger->to[ROLE_EXPORT_TAX];
        double *row = values + i * COLUMNS, output = output_of(subject, account);
        /* What an activity imports is an input, and no rival to its output. */
        double home_use = sam_role(subject->sam, account) == ROLE_ACTIVITY ? 0 : output - exports + imports;
        row[EXPORT_SHARE] = percent_of(exports, all_exports);
        row[IMPORT_SHARE] = percent_of(imports, all_imports);
        row[INTENSITY] = percent_of(exports, output);
        row[PENETRATION] = percent_of(imports, home_use);
        row[TARIFF] = percent_of(tariffs, imports);
        row[EXPORT_TAX] = percent_of(export_taxes, exports);
        row[SALES_TAX] = percent_of(product_taxes(subject, account) - tariffs - export_taxes, home_use);
    }
    Table heading = {.name = "trade",
                     .title = "By product",
                     .unit = "intensity is exports as a share of output; penetration (imports) and other taxes are "
                             "shares of home use, which is output less exports plus imports"};
    const Table *table = table_by_account(subject, heading, accounts, columns, COLUMNS, values);
    Section *section = document_add_section(document, "trade", "Trade and taxes on products");
    const char *charted[] = {columns[EXPORT_SHARE].heading, columns[IMPORT_SHARE].heading};
    add_chart_of_largest(section, table, "Shares of exports and imports", (Texts){.items = charted, .count = 2});
    section_add_table(section, table);
}
