/* Finds the cell in which an account saves, and makes its parts' pieces of that cell what their budgets leave. */
#include "sam/split/saving.h"

#include <math.h>

/* As a share of a part's receipts. Weights that need more are more likely wrong than a record of borrowing. */
static const double MOST_BORROWING = 1;

static bool takes_saving(Role role) {
    return role == ROLE_SAVINGS || role == ROLE_INSTITUTION_SAVINGS || role == ROLE_NET_LENDING;
}

static bool has_weights_for(Arena *arena, const Division *division, const ShareTable *shares, int account, int saving) {
    bool *chosen = NEW(arena, bool, division->whole->accounts.count);
    for (int k = 0; k < shares->lines.count; k++) {
        const ShareLine *line = &shares->lines.items[k];
        if (line->account == account && line->partner && line->applies[WHEN_PAYING])
            sam_select(division->whole, line->partner, chosen);
    }
    return chosen[saving];
}

/* Of the accounts that take saving, the one to which this pays most; or -1. */
static int main_saving_account(const Sam *roles, int account) {
    int found = -1;
    for (int i = 0; i < roles->accounts.count; i++) {
        double largest = found < 0 ? 0 : fabs(sam_cell(roles, found, account));
        if (i != account && takes_saving(sam_role(roles, i)) && fabs(sam_cell(roles, i, account)) > largest)
            found = i;
    }
    return found;
}

int *saving_accounts(Arena *arena, const Division *division, const ShareTable *shares, const Sam *roles) {
    int count = division->whole->accounts.count, *savings = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        savings[i] = -1;
    for (int i = 0; i < count; i++) {
        bool is_split_institution =
            part_count(division, i) > 1 && role_family(sam_role(roles, i)) == FAMILY_INSTITUTIONS;
        int saving = is_split_institution ? main_saving_account(roles, i) : -1;
        if (saving < 0 || has_weights_for(arena, division, shares, i, saving))
            continue;
        if (part_count(division, saving) == 1) {
            savings[i] = saving;
            continue;
        }
        /* The institution's own savings account is split with it, and must pass the difference on. */
        int pool = main_saving_account(roles, saving);
        if (division->whole->accounts.items[saving].subject == i && pool >= 0 && part_count(division, pool) == 1) {
            savings[i] = saving;
            savings[saving] = pool;
        }
    }
    return savings;
}

int saving_account_of_part(const Division *division, int part, int saving) {
    int position = part - division->first[division->origin[part]];
    return division->first[saving] + (part_count(division, saving) > 1 ? position : 0);
}

bool close_gaps_by_saving(const Division *division, Sam *sam, int account, int saving, const double *gaps) {
    Arena *scratch = arena_new(sam->arena);
    const Totals *totals = sam_totals(scratch, sam), whole = sam_totals(scratch, division->whole)[account];
    int first = division->first[account], count = part_count(division, account);
    bool only_passes_on = division->whole->accounts.items[account].subject >= 0;
    double own_rate = sam_cell(division->whole, saving, account) / whole.receipts;
    double least_rate = fmin(-MOST_BORROWING, 2 * own_rate), beyond_limits = 0, room = 0;
    double *before = NEW(scratch, double, count), *after = NEW(scratch, double, count),
           *least = NEW(scratch, double, count);
    for (int p = 0; p < count; p++) {
        Totals own = totals[first + p];
        before[p] = sam_cell(sam, saving_account_of_part(division, first + p, saving), first + p);
        least[p] = least_rate * fabs(own.receipts);
        after[p] = before[p] + (own.receipts - own.payments - gaps[first + p]);
        beyond_limits += only_passes_on ? 0 : fmax(least[p] - after[p], 0);
        room += fmax(after[p] - least[p], 0);
    }
    for (int p = 0; p < count; p++) {
        if (beyond_limits > 0)
            after[p] = least[p] + fmax(after[p] - least[p], 0) * (1 - beyond_limits / room);
        sam_add(sam, saving_account_of_part(division, first + p, saving), first + p, after[p] - before[p]);
    }
    sam_tidy(sam);
    arena_free(scratch);
    return beyond_limits == 0;
}
