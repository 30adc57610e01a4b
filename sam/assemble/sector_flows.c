/* Books what each sector pays and receives of each transaction, with no guess at who pays whom. */
#include "sam/assemble/sector_flows.h"

#include "sam/assemble/sector_accounts.h"

typedef struct {
    Role role;
    const char *code;
} Sector;

typedef struct {
    Sam *sam;
    Cube *cube;
    bool is_net; /* depreciation has its own account, so surplus and saving are net of it */
} Books;

static double paid(const Books *books, const char *item, Sector sector) {
    return sector_amount(books->cube, "PAID", item, sector.code);
}

static double received(const Books *books, const char *item, Sector sector) {
    return sector_amount(books->cube, "RECV", item, sector.code);
}

/* A balance such as saving is listed as paid, as received, or as both. */
static double either(const Books *books, const char *item, Sector sector) {
    double value = paid(books, item, sector);
    return value != 0 ? value : received(books, item, sector);
}

static void pay(const Books *books, int receiver, int payer, double value) {
    sam_add(books->sam, receiver, payer, value);
}

static void pay_role(const Books *books, Role receiver, int payer, double value) {
    if (value != 0)
        pay(books, account_of_role(books->sam, receiver), payer, value);
}

static void receive_from(const Books *books, int receiver, Role payer, double value) {
    if (value != 0)
        pay(books, receiver, account_of_role(books->sam, payer), value);
}

/* Returns what the account receives less what it pays. */
static double pool_item(const Books *books, Role pool, const char *item, Sector sector, int account) {
    pay_role(books, pool, account, paid(books, item, sector));
    receive_from(books, account, pool, received(books, item, sector));
    return received(books, item, sector) - paid(books, item, sector);
}

/* Government collects all taxes on production and residents' taxes on income. It passes on what is due abroad. */
static void book_taxes(const Books *books, Sector sector, int account) {
    if (sector.role == ROLE_GOVERNMENT)
        return;
    if (sector.role != ROLE_WORLD) {
        pay_role(books, ROLE_DIRECT_TAX, account, paid(books, "D5", sector));
        return;
    }
    int government = account_of_role(books->sam, ROLE_GOVERNMENT);
    double due = received(books, "D2", sector) + received(books, "D5", sector);
    double owed = paid(books, "D3", sector) + paid(books, "D5", sector);
    pay_role(books, ROLE_CURRENT_TRANSFERS, government, due);
    receive_from(books, account, ROLE_CURRENT_TRANSFERS, due);
    pay_role(books, ROLE_CURRENT_TRANSFERS, account, owed);
    receive_from(books, government, ROLE_CURRENT_TRANSFERS, owed);
}

static void book_current_account(const Books *books, Sector sector, int account, double depreciation) {
    static const char *const transfers[] = {"D61", "D62", "D7", "D8"};
    receive_from(books, account, ROLE_LABOUR, received(books, "D1", sector));
    receive_from(books, account, ROLE_CAPITAL, either(books, "B2A3G", sector) - depreciation);
    pool_item(books, ROLE_PROPERTY_INCOME, "D4", sector, account);
    for (int i = 0; i < COUNT_OF(transfers); i++)
        pool_item(books, ROLE_CURRENT_TRANSFERS, transfers[i], sector, account);
    book_taxes(books, sector, account);
}

/* Net lending is what is left, which in whole accounts is B9. */
static void book_capital_account(const Books *books, Sector sector, int institution, double depreciation) {
    Sam *sam = books->sam;
    const char *name = sam_name(sam, institution);
    int account = sam_add_new_account(sam, text_format(sam->arena, "savings-%s", name), ROLE_INSTITUTION_SAVINGS);
    sam->accounts.items[account].subject = institution;
    sam->accounts.items[account].description = text_format(sam->arena, "Capital account of %s", name);
    double saving = either(books, "B8G", sector), investment = paid(books, "P51G", sector);
    double stocks = paid(books, "P52", sector) + paid(books, "P53", sector), assets = paid(books, "NP", sector);
    bool has_stocks = sam_first_with_role(sam, ROLE_STOCKS) >= 0;
    pay(books, account, institution, saving - depreciation);
    receive_from(books, account, ROLE_DEPRECIATION, depreciation);
    pay_role(books, ROLE_INVESTMENT, account, investment);
    pay_role(books, has_stocks ? ROLE_STOCKS : ROLE_INVESTMENT, account, stocks);
    pay_role(books, ROLE_WORLD, account, assets); /* land and licences, bought from the world in the end */
    double transfers = pool_item(books, ROLE_CAPITAL_TRANSFERS, "D9", sector, account);
    pay_role(books, ROLE_NET_LENDING, account, saving + transfers - investment - stocks - assets);
}

static void book_resident(const Books *books, Sector sector) {
    int account = account_of_role(books->sam, sector.role);
    double depreciation = books->is_net ? either(books, "P51C", sector) : 0;
    book_current_account(books, sector, account, depreciation);
    book_capital_account(books, sector, account, depreciation);
}

static void book_world(const Books *books) {
    const Sector world = {ROLE_WORLD, "S2"};
    int account = account_of_role(books->sam, ROLE_WORLD);
    book_current_account(books, world, account, 0);
    pay_role(books, ROLE_LABOUR, account, paid(books, "D1", world));
    double transfers = pool_item(books, ROLE_CAPITAL_TRANSFERS, "D9", world, account);
    pay_role(books, ROLE_NET_LENDING, account, either(books, "B12", world) + transfers - paid(books, "NP", world));
}

static void pass_taxes_to_government(const Books *books) {
    Sam *sam = books->sam;
    sam_tidy(sam);
    const Totals *totals = sam_totals(sam->arena, sam);
    for (int i = 0, count = sam->accounts.count; i < count; i++)
        if (role_is_tax(sam_role(sam, i)))
            pay_role(books, ROLE_GOVERNMENT, i, totals[i].receipts - totals[i].payments);
    sam_tidy(sam);
}

static void describe_accounts(Sam *sam) {
    static const char *const descriptions[ROLE_COUNT] = {[ROLE_ENTERPRISE] = "Non-financial corporations",
                                                         [ROLE_FINANCIAL_ENTERPRISE] = "Financial corporations",
                                                         [ROLE_PROPERTY_INCOME] = "Interest, dividends and rent",
                                                         [ROLE_CURRENT_TRANSFERS] =
                                                             "Social and other current transfers",
                                                         [ROLE_CAPITAL_TRANSFERS] = "Capital transfers",
                                                         [ROLE_DEPRECIATION] = "Consumption of fixed capital",
                                                         [ROLE_INVESTMENT] = "Fixed investment",
                                                         [ROLE_NET_LENDING] = "Net lending"};
    for (int i = 0; i < sam->accounts.count; i++)
        if (descriptions[sam_role(sam, i)])
            sam->accounts.items[i].description = descriptions[sam_role(sam, i)];
}

/* The tables' account for saving and investment now only invests. */
static void separate_investment(Sam *tables) {
    int savings = sam_first_with_role(tables, ROLE_SAVINGS), investment = account_of_role(tables, ROLE_INVESTMENT);
    for (int k = 0; k < tables->cells.count; k++)
        if (tables->cells.items[k].column == savings)
            tables->cells.items[k].column = investment;
    sam_tidy(tables);
}

Sam *with_sector_accounts(Sam *tables, SectorDetails details, Cube *cube) {
    const Sector enterprises = {ROLE_ENTERPRISE, "S11"}, non_profits = {ROLE_NON_PROFIT, "S15"};
    Books books = {.cube = cube};
    if (paid(&books, "P51G", enterprises) == 0)
        fail(STATUS_BAD_INPUT,
             CODE("table-missing")
                 PLACE("%s") " lacks enterprises' investment (P51G)" ADVICE
                             "; download all its items and sectors, or leave out " SETTING("sector-accounts"),
             cube->file);
    separate_investment(tables);
    books.is_net = either(&books, "P51C", enterprises) != 0 && split_off_depreciation(tables, details.depreciation);
    bool are_apart = either(&books, "B8G", non_profits) != 0 && split_off_non_profits(tables, details.non_profits);
    books.sam = sam_copy(tables->arena, tables);
    book_resident(&books, (Sector){ROLE_HOUSEHOLD, are_apart ? "S14" : HOUSEHOLDS_AND_NON_PROFITS});
    book_resident(&books, enterprises);
    book_resident(&books, (Sector){ROLE_FINANCIAL_ENTERPRISE, "S12"});
    if (are_apart)
        book_resident(&books, non_profits);
    book_resident(&books, (Sector){ROLE_GOVERNMENT, "S13"});
    book_world(&books);
    pass_taxes_to_government(&books);
    describe_accounts(books.sam);
    note(CODE("sector-accounts-kept") PLACE("%s") ": the sector accounts are kept in full%s%s; FISIM stays among the "
                                                  "purchases of financial services, as the tables have it",
         cube->file,
         books.is_net ? "" : ", but with surplus and saving gross, as depreciation (P51C) is not in both sources",
         are_apart ? "" : ", with non-profit institutions among the households");
    return books.sam;
}
