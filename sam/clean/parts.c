/* Payments show which accounts can be parts of a good. Where a part and its good pay each other, that pairs them.
 * Otherwise names do, or the likeness of their buyers or makers. */
#include "sam/clean/parts.h"

#include <math.h>

#include "sam/clean/part_names.h"

/* Likeness is the cosine between two accounts' sales by buyer, or their output by maker. */
static const double IN_PROPORTION = 1 - 1e-9; /* one account was split by a fixed share */
static const double ALIKE = 0.8;              /* enough to bear out a weak name, or to ask */
enum { FEWEST_BUYERS = 3 };                   /* fewer can be in proportion by chance */
enum { MOST_NAMED = 6 };

/* How a good is supplied and sold. */
typedef struct {
    bool is_good, may_be_part;
    bool is_made; /* by activities, or by itself out of factors */
    bool pays_factors;
    double imports, exports;
    Cells bought; /* from other goods */
    Cells home_sales, makers;
} Dealings;

static void add_cost(Arena *arena, Dealings *good, Role receiver, Cell cell) {
    good->pays_factors = good->pays_factors || role_is_factor(receiver);
    good->is_made = good->is_made || good->pays_factors || receiver == ROLE_ACTIVITY;
    if (receiver == ROLE_WORLD)
        good->imports += cell.value;
    else if (receiver == ROLE_ACTIVITY)
        PUSH(arena, good->makers, cell);
    else if (role_is_good(receiver))
        PUSH(arena, good->bought, cell);
}

static const Dealings *dealings_of(Arena *arena, const Sam *sam) {
    Dealings *all = NEW(arena, Dealings, sam->accounts.count);
    const Totals *totals = sam_totals(arena, sam);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        Role receiver = sam_role(sam, cell.row), payer = sam_role(sam, cell.column);
        if (cell_is_dust(cell, totals) || (cell.row == cell.column && payer != ROLE_SECTOR))
            continue;
        if (role_is_good(payer)) {
            all[cell.column].is_good = true;
            all[cell.column].may_be_part = payer == ROLE_COMMODITY && sam->accounts.items[cell.column].subject < 0;
            add_cost(arena, &all[cell.column], receiver, cell);
        }
        if (role_is_good(receiver) && payer == ROLE_WORLD)
            all[cell.row].exports += cell.value;
        else if (role_is_good(receiver))
            PUSH(arena, all[cell.row].home_sales, cell);
    }
    return all;
}

static void make_part(Cleaner *cleaner, int account, Role part, int good) {
    cleaner->sam->accounts.items[account].role = part;
    cleaner->sam->accounts.items[account].subject = good;
}

static bool is_only_exports(const Dealings *good) {
    return good->may_be_part && good->exports != 0 && !good->home_sales.count && !good->pays_factors;
}

static bool is_only_imports(const Dealings *good) {
    return good->may_be_part && good->imports != 0 && !good->is_made;
}

static bool names_pair(Cleaner *cleaner, Role part, int account, int good) {
    Ints accounts = {.items = &account, .count = 1}, goods = {.items = &good, .count = 1};
    return parts_by_name(cleaner->arena, cleaner->sam, part, accounts, goods, false).count > 0;
}

static int sales_to_goods(const Sam *sam, const Dealings *good) {
    int count = 0;
    for (int k = 0; k < good->home_sales.count; k++)
        count += sam_role(sam, good->home_sales.items[k].column) == ROLE_COMMODITY;
    return count;
}

/* The good that supplies an export account, or -1. Its other suppliers must be margins, which other goods buy too: one
 * that buys a basket, as tourists do, is no one good's. */
static int supplier_of(Cleaner *cleaner, const Dealings *all, int account) {
    Cells bought = all[account].bought;
    Cell largest = {.row = -1};
    int unshared = 0;
    for (int k = 0; k < bought.count; k++) {
        if (names_pair(cleaner, ROLE_EXPORTS_OF, account, bought.items[k].row))
            return bought.items[k].row;
        largest = bought.items[k].value > largest.value ? bought.items[k] : largest;
    }
    for (int k = 0; k < bought.count; k++)
        unshared += bought.items[k].row != largest.row && sales_to_goods(cleaner->sam, &all[bought.items[k].row]) < 2;
    bool has_other_supply = all[account].is_made || all[account].imports != 0;
    return has_other_supply || unshared || 2 * largest.value < cells_sum(bought) ? -1 : largest.row;
}

/* The commodity that buys all of the account's home sales to sell them on, or -1. One that has makers of its own may be
 * buying a margin or an input, so there the names must agree. */
static int composite_of(Cleaner *cleaner, const Dealings *all, int account, Role part) {
    Cells sales = all[account].home_sales;
    if (sales.count != 1)
        return -1;
    int buyer = sales.items[0].column;
    if (sam_role(cleaner->sam, buyer) != ROLE_COMMODITY || sam_role(cleaner->sam, account) != ROLE_COMMODITY)
        return -1;
    return !all[buyer].is_made || names_pair(cleaner, part, account, buyer) ? buyer : -1;
}

void find_parts_by_sales(Cleaner *cleaner) {
    const Dealings *all = dealings_of(cleaner->arena, cleaner->sam);
    int count = cleaner->sam->accounts.count, found = 0;
    for (int i = 0; i < count; i++) {
        int good = is_only_exports(&all[i]) ? supplier_of(cleaner, all, i) : -1;
        if (good >= 0)
            make_part(cleaner, i, ROLE_EXPORTS_OF, good);
        found += good >= 0;
    }
    for (int i = 0; !found && i < count; i++) { /* an export account would count as a second buyer */
        Role part = all[i].imports != 0 && !all[i].is_made ? ROLE_IMPORTS_OF : ROLE_OUTPUT_OF;
        int good = all[i].may_be_part ? composite_of(cleaner, all, i, part) : -1;
        if (good >= 0)
            make_part(cleaner, i, part, good);
    }
}

/* The search for the accounts of imports, or for those of exports. */
typedef struct {
    Cleaner *cleaner;
    Role part;
    const Dealings *all;
    Ints accounts, goods; /* that may be parts, and that may have them */
    bool is_booked_apart;
    bool *is_paired; /* by account: a good whose part has been found */
    Texts doubts, answers;
    const char *first_doubted;
} Search;

static double trade_of(const Search *search, int account) {
    return search->part == ROLE_IMPORTS_OF ? search->all[account].imports : search->all[account].exports;
}

/* The cells by which a part is compared with a good, in the order of the other accounts. */
static Cells profile_of(const Search *search, int account) {
    return search->part == ROLE_IMPORTS_OF ? search->all[account].home_sales : search->all[account].makers;
}

static double length_of(Cells cells) {
    double length = 0;
    for (int k = 0; k < cells.count; k++)
        length = hypot(length, cells.items[k].value);
    return length;
}

static double likeness(const Search *search, int account, int good) {
    Cells own = profile_of(search, account), other = profile_of(search, good);
    bool by_buyer = search->part == ROLE_IMPORTS_OF;
    double own_length = length_of(own), other_length = length_of(other), cosine = 0;
    for (int i = 0, j = 0; i < own.count && j < other.count;) {
        Cell a = own.items[i], b = other.items[j];
        int order = by_buyer ? a.column - b.column : a.row - b.row;
        if (order == 0)
            cosine += a.value / own_length * (b.value / other_length);
        i += order <= 0;
        j += order >= 0;
    }
    return cosine;
}

typedef struct {
    int good; /* or -1 */
    double likeness;
    bool is_proved; /* it alone is in proportion */
} Likeliest;

static Likeliest likeliest(const Search *search, int account, Ints goods) {
    Likeliest best = {.good = -1, .likeness = -INFINITY};
    int in_proportion = 0;
    for (int g = 0; g < goods.count; g++) {
        double like = likeness(search, account, goods.items[g]);
        in_proportion += like > IN_PROPORTION;
        if (like > best.likeness)
            best = (Likeliest){.good = goods.items[g], .likeness = like};
    }
    bool is_telling = search->part == ROLE_EXPORTS_OF || profile_of(search, account).count >= FEWEST_BUYERS;
    best.is_proved = in_proportion == 1 && is_telling;
    return best;
}

static void doubt(Search *search, int account, int likeliest_good, const char *reason) {
    Arena *arena = search->cleaner->arena;
    const char *name = sam_name(search->cleaner->sam, account), *good = sam_name(search->cleaner->sam, likeliest_good);
    search->first_doubted = search->doubts.count ? search->first_doubted : name;
    PUSH(arena, search->doubts, text_format(arena, "%s (%s)", name, reason));
    PUSH(arena, search->answers, text_format(arena, "%s=%s:%s", name, role_names[search->part], good));
}

/* The nearest goods are only examples, since likeness proves nothing. */
static void ask(const Search *search) {
    Arena *arena = search->cleaner->arena;
    Buffer nearest = buffer_new(arena);
    for (int i = 0; i < search->answers.count && i < MOST_NAMED; i++)
        buffer_format(&nearest, " " SETTING_WITH("role", "%s"), search->answers.items[i]);
    const char *name = search->first_doubted;
    const char *itself = text_format(arena, SETTING_WITH("role", "%s=%s:%s"), name, role_names[search->part], name);
    fail(STATUS_INVALID,
         CODE("good-in-doubt")
             PLACE("%s") ": it is not clear which good's %s are in %s" ADVICE
                         "\nname the good, as in%s; or, for a good of its own, the account itself: %s",
         search->cleaner->sam->source, search->part == ROLE_IMPORTS_OF ? "imports" : "exports",
         text_list(arena, search->doubts.items, search->doubts.count, MOST_NAMED), nearest.text, itself);
}

/* Of the goods that have no such trade in their own accounts. */
static Likeliest likeliest_untraded(const Search *search, int account) {
    Ints untraded = {0};
    for (int g = 0; g < search->goods.count; g++)
        if (trade_of(search, search->goods.items[g]) == 0 && !search->is_paired[search->goods.items[g]])
            PUSH(search->cleaner->arena, untraded, search->goods.items[g]);
    return likeliest(search, account, untraded);
}

/* The pairs are one account's. */
static void pair_by_name(Search *search, const NamePair *pairs, int count) {
    Arena *arena = search->cleaner->arena;
    const Sam *sam = search->cleaner->sam;
    int account = pairs->account;
    Ints named = {0};
    for (int k = 0; k < count; k++)
        PUSH(arena, named, pairs[k].good);
    Likeliest best = likeliest(search, account, named);
    bool may_be_chance = pairs->splits_a_word && pairs->alike == 1; /* as with mining and dining */
    if (may_be_chance && best.likeness < ALIKE && !search->is_booked_apart)
        return;
    Likeliest other = best.likeness > IN_PROPORTION ? best : likeliest_untraded(search, account);
    if (count > 1 && !best.is_proved)
        doubt(search, account, best.good,
              text_format(arena, "its name fits both %s and %s", sam_name(sam, named.items[0]),
                          sam_name(sam, named.items[1])));
    else if (other.is_proved && other.good != best.good && search->part == ROLE_IMPORTS_OF && best.likeness < ALIKE)
        doubt(search, account, other.good,
              text_format(arena, "its name fits %s, and its buyers %s", sam_name(sam, best.good),
                          sam_name(sam, other.good)));
    else
        make_part(search->cleaner, account, search->part, best.good);
}

/* Returns the accounts that are left. */
static Ints pair_those_in_proportion(Search *search, Ints accounts) {
    Ints left = {0}, paired = {0};
    for (int a = 0; a < accounts.count; a++) {
        stop_if_cancelled();
        Likeliest best = likeliest_untraded(search, accounts.items[a]);
        if (best.is_proved) {
            make_part(search->cleaner, accounts.items[a], search->part, best.good);
            PUSH(search->cleaner->arena, paired, best.good);
        } else {
            PUSH(search->cleaner->arena, left, accounts.items[a]);
        }
    }
    for (int g = 0; g < paired.count; g++)
        search->is_paired[paired.items[g]] = true;
    return left;
}

/* Each pair may single out another. Where the SAM splits goods in proportion, a mere likeness raises no doubt. */
static void pair_by_payments(Search *search) {
    Ints left = search->accounts;
    for (int before = -1; left.count != before;) {
        before = left.count;
        left = pair_those_in_proportion(search, left);
    }
    double doubtful = 2 * left.count < search->accounts.count ? IN_PROPORTION : ALIKE;
    for (int a = 0; search->accounts.count > 1 && a < left.count; a++) {
        Likeliest best = likeliest_untraded(search, left.items[a]);
        if (best.likeness >= doubtful)
            doubt(search, left.items[a], best.good, "no good has a name like it");
    }
}

bool is_booked_apart(Cleaner *cleaner, Role part) {
    const Search search = {.part = part, .all = dealings_of(cleaner->arena, cleaner->sam)};
    double lead = 0;
    int lead_in_accounts = 0;
    for (int i = 0; i < cleaner->sam->accounts.count; i++) {
        Dealings good = search.all[i];
        good.may_be_part = good.may_be_part || sam_role(cleaner->sam, i) == part;
        int side = (part == ROLE_IMPORTS_OF ? is_only_imports(&good) : is_only_exports(&good)) ? 1 : -1;
        lead += side * fabs(trade_of(&search, i));
        lead_in_accounts += trade_of(&search, i) != 0 ? side : 0;
    }
    return lead > 0 && lead_in_accounts > 0;
}

/* As the step `costs` books an activity's own imports, which are of all kinds. */
static bool holds_imported_inputs(Cleaner *cleaner, const Dealings *good, int account) {
    const Sam *sam = cleaner->sam;
    return good->home_sales.count == 1 &&
           text_equal(sam_name(sam, account), imported_inputs_name(cleaner, good->home_sales.items[0].column));
}

void find_trade_accounts(Cleaner *cleaner, Role part, bool booked_apart) {
    Arena *arena = cleaner->arena;
    Search search = {
        .cleaner = cleaner, .part = part, .all = dealings_of(arena, cleaner->sam), .is_booked_apart = booked_apart};
    for (int i = 0; i < cleaner->sam->accounts.count; i++) {
        const Dealings *good = &search.all[i];
        if (part == ROLE_IMPORTS_OF ? !is_only_imports(good) : !(is_only_exports(good) && good->is_made)) {
            if (good->is_good && (good->is_made || part == ROLE_EXPORTS_OF))
                PUSH(arena, search.goods, i);
        } else if (!holds_imported_inputs(cleaner, good, i)) {
            PUSH(arena, search.accounts, i);
        }
    }
    search.is_paired = NEW(arena, bool, cleaner->sam->accounts.count);
    NamePairs pairs = parts_by_name(arena, cleaner->sam, part, search.accounts, search.goods, search.is_booked_apart);
    for (int first = 0, end = 0; first < pairs.count; first = end) {
        while (end < pairs.count && pairs.items[end].account == pairs.items[first].account)
            end++;
        pair_by_name(&search, &pairs.items[first], end - first);
    }
    if (booked_apart && !pairs.count)
        pair_by_payments(&search);
    if (search.doubts.count)
        ask(&search);
}
