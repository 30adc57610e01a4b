/* Adds each part of a good to the good's account. What they paid each other cancels. */
#include "sam/clean/join.h"

#include <math.h>

#include "sam/clean/goods.h"
#include "sam/clean/make.h"
#include "sam/clean/parts.h"

enum { MOST_NAMED = 6 };

static int subject_of(const Sam *sam, int account) {
    return sam->accounts.items[account].subject;
}

static bool is_part(const Sam *sam, int account) {
    int good = subject_of(sam, account);
    return role_is_part_of_good(sam_role(sam, account)) && good >= 0 && good != account;
}

/* The account at the end of a chain of parts, such as exports of a home good that is the output of a composite. */
static int whole_of(const Sam *sam, int account) {
    int whole = account;
    for (int links = 0; is_part(sam, whole) && links < sam->accounts.count; links++)
        whole = subject_of(sam, whole);
    if (whole != account && (is_part(sam, whole) || !role_is_good(sam_role(sam, whole))))
        fail(STATUS_INVALID,
             CODE("good-in-doubt") PLACE("%s") ": %s is given as %s %s, %s" ADVICE
                                               "; name the commodity that home buyers purchase, with " SETTING("role"),
             sam->source, sam_name(sam, account), role_names[sam_role(sam, account)],
             sam_name(sam, subject_of(sam, account)),
             is_part(sam, whole) ? "and the parts go round in a circle" : "which is no commodity or sector");
    return whole;
}

/* Once joined, a tax that only exports or only imports paid could no longer be told from a tax on home sales. */
static void name_trade_taxes(Cleaner *cleaner, int part, int whole) {
    const Sam *sam = cleaner->sam;
    Cells costs = cells_of_column(cleaner, part);
    for (int k = 0; k < costs.count; k++) {
        Cell tax = costs.items[k];
        Role role = sam_role(sam, tax.row);
        bool is_of_no_kind = role == ROLE_TAX || role == ROLE_GOVERNMENT;
        bool on_exports = sam_role(sam, part) == ROLE_EXPORTS_OF && (is_of_no_kind || role_is_sales_tax(role));
        bool on_imports = sam_role(sam, part) == ROLE_IMPORTS_OF && is_of_no_kind && sam_cell(sam, tax.row, whole) == 0;
        if (on_exports || on_imports) {
            withdraw_tax(cleaner, tax);
            levy_tax(cleaner, on_exports ? ROLE_EXPORT_TAX : ROLE_IMPORT_TAX, part, tax.value);
        }
    }
}

/* A commodity that is made at home buys imports as inputs, which would look like margins once they are joined. Only an
 * account that sells to its own good alone is supplying it. */
static void book_imported_inputs(Cleaner *cleaner, int imports, int whole) {
    Cells sales = cells_of_row(cleaner->sam, imports), to_goods = paid_by(cleaner, sales, ROLE_COMMODITY);
    bool has_other_buyers = sales.count > 1 + paid_by(cleaner, sales, ROLE_WORLD).count;
    for (int k = 0; k < to_goods.count; k++) {
        Cell sale = to_goods.items[k];
        if ((has_other_buyers || sale.column != whole) && is_made(cleaner, sale.column)) {
            take_out(cleaner, sale);
            pay_through_producers(cleaner, sale.column, imports, sale.value);
        }
    }
}

/* By whole, the account whose name it takes: its own, unless home buyers purchase only from a part. */
static int *namegivers(Cleaner *cleaner, const int *wholes) {
    const Sam *sam = cleaner->sam;
    int *namegiver = COPY(cleaner->arena, wholes, sam->accounts.count);
    double *sales = NEW(cleaner->arena, double, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (wholes[cell.row] != wholes[cell.column] && sam_role(sam, cell.column) != ROLE_WORLD)
            sales[cell.row] += fabs(cell.value);
    }
    for (int i = 0; i < sam->accounts.count; i++)
        if (sales[wholes[i]] == 0 && sales[i] > sales[namegiver[wholes[i]]])
            namegiver[wholes[i]] = i;
    return namegiver;
}

static void add_up(Cleaner *cleaner, const int *wholes) {
    Sam *sam = cleaner->sam;
    const int *namegiver = namegivers(cleaner, wholes);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        bool is_within = cell.row != cell.column && wholes[cell.row] == wholes[cell.column];
        if (is_within && sam_role(sam, cell.column) != ROLE_SECTOR) /* a sector's is its own input */
            take_out(cleaner, cell);
        else if (wholes[cell.row] != cell.row)
            count_as_moved(cleaner, cell);
    }
    settle(cleaner);
    const Account *old = COPY(cleaner->arena, sam->accounts.items, sam->accounts.count);
    int *target = NEW(cleaner->arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (wholes[i] == i)
            target[i] = count++;
    for (int i = 0; i < sam->accounts.count; i++) {
        target[i] = target[wholes[i]];
        Account *account = &sam->accounts.items[i];
        *account = old[wholes[i]];
        account->name = old[namegiver[wholes[i]]].name;
        account->description = old[namegiver[wholes[i]]].description;
    }
    regroup(cleaner, target, count);
}

/* Joins the accounts that have a part's role, and returns whether there were any. */
static bool join_parts(Cleaner *cleaner) {
    Arena *arena = cleaner->arena;
    const Sam *sam = cleaner->sam;
    Texts pairs = {0};
    for (int i = 0, count = sam->accounts.count; i < count; i++)
        if (is_part(sam, i)) {
            name_trade_taxes(cleaner, i, whole_of(sam, i));
            if (sam_role(sam, i) == ROLE_IMPORTS_OF)
                book_imported_inputs(cleaner, i, whole_of(sam, i));
            PUSH(arena, pairs,
                 text_format(arena, "%s is the %s %s", sam_name(sam, i),
                             sam_role(sam, i) == ROLE_IMPORTS_OF   ? "imports of"
                             : sam_role(sam, i) == ROLE_EXPORTS_OF ? "exports of"
                                                                   : "output of",
                             sam_name(sam, subject_of(sam, i))));
        }
    if (!pairs.count)
        return false;
    note(CODE("goods-joined") "join-goods: %s", text_list(arena, pairs.items, pairs.count, pairs.count));
    settle(cleaner);
    int *wholes = NEW(arena, int, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        wholes[i] = whole_of(sam, i);
    add_up(cleaner, wholes);
    return true;
}

static void find_and_join(Cleaner *cleaner) {
    bool exports_apart = is_booked_apart(cleaner, ROLE_EXPORTS_OF);
    bool imports_apart = is_booked_apart(cleaner, ROLE_IMPORTS_OF);
    join_parts(cleaner);
    do {
        stop_if_cancelled();
        find_parts_by_sales(cleaner);
    } while (join_parts(cleaner));
    find_trade_accounts(cleaner, ROLE_EXPORTS_OF, exports_apart);
    join_parts(cleaner);
    find_trade_accounts(cleaner, ROLE_IMPORTS_OF, imports_apart);
}

/* The accounts that other steps add are never parts, so only the first round looks for any. */
void join_goods(Cleaner *cleaner) {
    if (!cleaner->repeating)
        find_and_join(cleaner);
    join_parts(cleaner);
    for (int i = 0; i < cleaner->sam->accounts.count; i++) {
        Account *account = &cleaner->sam->accounts.items[i];
        if (role_is_part_of_good(account->role)) { /* it names itself, or a good that has gone */
            account->role = ROLE_COMMODITY;
            account->subject = -1;
        }
    }
}

void warn_of_lone_imports(Cleaner *cleaner) {
    const Sam *sam = cleaner->sam;
    const Good *goods = goods_of(cleaner->arena, sam);
    double all = 0, lone = 0;
    Texts names = {0};
    for (int c = 0; c < sam->accounts.count; c++) {
        all += goods[c].imports;
        if (goods[c].imports > 0 && goods[c].output == 0) {
            lone += goods[c].imports;
            PUSH(cleaner->arena, names, sam_name(sam, c));
        }
    }
    if (names.count && all > 0 && 2 * lone > all)
        warning(
            CODE("lone-imports") "%.0f%% of imports have no home good to compete with, so buyers cannot turn from "
                                 "them when they cost more: %s" ADVICE
                                 "; if such an account holds the imports of a home good, say so, as in " SETTING_WITH(
                                     "role", "%s=imports-of:GOOD"),
            100 * lone / all, text_list(cleaner->arena, names.items, names.count, MOST_NAMED), names.items[0]);
}
