/* Splitting a study's accounts. The weights give a prior, saving closes the budgets of an institution's parts, and
 * entropy balances the other parts within each original cell. */
#include "study/split.h"

#include <math.h>

#include "balance/quietly.h"
#include "base/message.h"
#include "base/number.h"
#include "sam/roles/accounts.h"
#include "sam/split/saving.h"
#include "survey/shares.h"

/* Shares of an account's flows: a gap that is only arithmetic, one to speak of, and moves large enough to warn of. */
static const double EXACT = 1e-13, BALANCED = 1e-9, LARGE_MOVES = 0.1;
enum { MOST_NAMED = 6 };

typedef struct {
    Arena *arena;
    const char *file;
    Division division;
    Sam *sam;              /* the parts, as far as they are balanced */
    Parts *pieces;         /* by cell of the whole: the cells of that SAM which it has become */
    const Totals *before;  /* by account of the whole */
    const Totals *weighed; /* by part, as the weights alone have them */
    double *gaps;          /* by part: its receipts less its payments, once it is balanced */
    const int *savings;    /* by account of the whole: as from saving_accounts() */
    bool *at_limit;        /* by account of the whole: its saving has given way as far as it may */
} Split;

static bool is_saving(const Split *split, Cell whole) {
    return split->savings[whole.column] == whole.row;
}

static bool is_closed_by_saving(const Split *split, int account) {
    return split->savings[account] >= 0 && !split->at_limit[account];
}

static void guess_roles(void *sam) {
    accounts_need_roles(sam);
}

/* The guess only finds who saves, so the result is not given it. */
static const Sam *with_roles(Arena *arena, const Sam *sam, const ShareTable *shares) {
    bool has_roles = true;
    for (int i = 0; i < sam->accounts.count; i++)
        has_roles &= !shares->parts[i].count || sam_role(sam, i) != ROLE_NONE;
    Sam *copy = has_roles ? NULL : sam_copy(arena, sam);
    return copy && attempt_quietly(guess_roles, copy, NULL) ? copy : sam;
}

static void need_roles_of_partners(Sam *sam, const ShareTable *shares) {
    for (int k = 0; k < shares->lines.count; k++) {
        const char *partner = shares->lines.items[k].partner;
        if (partner && role_named(text_lower(sam->arena, partner)) != ROLE_NONE && !sam_select(sam, partner, NULL)) {
            accounts_need_roles(sam);
            return;
        }
    }
}

static Parts *pieces_of_cells(Arena *arena, const Division *division, const Sam *sam) {
    Parts *pieces = NEW(arena, Parts, division->whole->cells.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        int original = sam_cell_position(division->whole, division->origin[cell.row], division->origin[cell.column]);
        PUSH(arena, pieces[original], (Part){.cell = k, .weight = 1});
    }
    return pieces;
}

/* The parts of an account that is out of balance share its gap by their sizes. */
static double gap_of_part(const Split *split, int part) {
    const Division *division = &split->division;
    int account = division->origin[part];
    Totals totals = split->before[account];
    double sizes = 0;
    for (int other = division->first[account]; other < division->first[account + 1]; other++)
        sizes += split->weighed[other].flows;
    return relative_gap(totals) > EXACT ? (totals.receipts - totals.payments) * split->weighed[part].flows / sizes : 0;
}

/* By how much a part's receipts must fall short of its payments, or the reverse, even if it takes all of each cell that
 * helps and as little as it may of the rest. */
static double least_shortfall(const Split *split, int part, Direction short_side) {
    const Sam *whole = split->division.whole, *sam = split->sam;
    int account = split->division.origin[part], sign = short_side == WHEN_RECEIVING ? 1 : -1;
    double shortfall = sign * split->gaps[part];
    for (int k = 0; k < whole->cells.count; k++) {
        Cell original = whole->cells.items[k];
        if (original.row != account && original.column != account)
            continue;
        double most_help = -INFINITY, help_as_it_is = 0;
        for (int p = 0; p < split->pieces[k].count; p++) {
            Cell piece = sam->cells.items[split->pieces[k].items[p].cell];
            int side = sign * ((piece.row == part) - (piece.column == part));
            most_help = fmax(most_help, side * original.value);
            help_as_it_is += side * piece.value;
        }
        shortfall -= is_saving(split, original) ? help_as_it_is : most_help;
    }
    return shortfall;
}

static void check_reach(const Split *split, Direction short_side) {
    static const char *const verbs[DIRECTIONS] = {[WHEN_RECEIVING] = "receives", [WHEN_PAYING] = "pays"};
    const Division *division = &split->division;
    for (int part = 0; part < division->sam->accounts.count; part++) {
        int account = division->origin[part];
        bool needs_balance = part_count(division, account) > 1 && !is_closed_by_saving(split, account);
        double shortfall = needs_balance ? least_shortfall(split, part, short_side) : 0;
        const char *name = sam_name(division->whole, account);
        if (shortfall > BALANCED * split->before[account].flows)
            fail(STATUS_INVALID,
                 CODE("bad-weights") PLACE("%s") ": the weights of %s cannot be reconciled: at best, what its "
                                                 "part %s %s falls short of what it %s "
                                                 "by %s" ADVICE "; give it a weight above 0 in more of what %s %s",
                 split->file, name, sam_name(division->sam, part), verbs[short_side], verbs[WHEN_PAYING - short_side],
                 number_readable(split->arena, shortfall), name, verbs[short_side]);
    }
}

/* The largest part of each account has none: it balances once the others do. */
static void add_balances(const Split *split, BalanceSettings *settings) {
    const Division *division = &split->division;
    const Sam *sam = split->sam;
    Parts *terms = NEW(split->arena, Parts, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row == cell.column)
            continue;
        PUSH(split->arena, terms[cell.row], (Part){.cell = k, .weight = 1});
        PUSH(split->arena, terms[cell.column], (Part){.cell = k, .weight = -1});
    }
    for (int account = 0; account < division->whole->accounts.count; account++) {
        int largest = division->first[account];
        for (int part = largest; part < division->first[account + 1]; part++)
            if (split->weighed[part].flows > split->weighed[largest].flows)
                largest = part;
        for (int part = division->first[account]; part < division->first[account + 1]; part++) {
            if (part == largest || !terms[part].count || is_closed_by_saving(split, account))
                continue;
            const char *name = text_format(split->arena, "the balance of %s in %s", sam_name(sam, part),
                                           sam_name(division->whole, account));
            double gap = split->gaps[part];
            PUSH(split->arena, settings->sums, (CellSum){.name = name, .parts = terms[part], .low = gap, .high = gap});
        }
    }
}

static Sam *balance_parts(const Split *split) {
    Arena *arena = split->arena;
    const Sam *whole = split->division.whole, *prior = split->sam;
    double *reliabilities = NEW(arena, double, prior->cells.count);
    BalanceSettings settings = {.rectangular = true, .drop_stranded = true, .reliabilities = reliabilities};
    add_balances(split, &settings);
    for (int k = 0; k < whole->cells.count; k++) {
        Parts pieces = split->pieces[k];
        Cell cell = whole->cells.items[k];
        if (pieces.count < 2 || is_saving(split, cell))
            continue;
        for (int p = 0; p < pieces.count; p++)
            reliabilities[pieces.items[p].cell] = 1;
        const char *name = text_format(arena, "[%s, %s]", sam_name(whole, cell.row), sam_name(whole, cell.column));
        PUSH(arena, settings.sums, (CellSum){.name = name, .parts = pieces, .low = cell.value, .high = cell.value});
    }
    Failure failure;
    Sam *result = balance_quietly(arena, prior, &settings, &failure);
    if (!result)
        fail(STATUS_INVALID,
             CODE("bad-weights") PLACE("%s") ": the weights cannot be reconciled with %s" ADVICE
                                             "; give the parts named fewer weights of 0",
             split->file, without_advice(arena, failure.message));
    return result;
}

/* An institution comes before its own savings account. Returns false if one has reached its limit just now. */
static bool let_saving_give_way(Split *split) {
    const Sam *whole = split->division.whole;
    bool is_closed = true;
    for (int has_subject = 0; has_subject < 2; has_subject++)
        for (int i = 0; i < whole->accounts.count; i++) {
            if (!is_closed_by_saving(split, i) || (whole->accounts.items[i].subject >= 0) != has_subject)
                continue;
            split->at_limit[i] = !close_gaps_by_saving(&split->division, split->sam, i, split->savings[i], split->gaps);
            is_closed &= !split->at_limit[i];
        }
    return is_closed;
}

static void reconcile(Split *split) {
    do {
        split->pieces = pieces_of_cells(split->arena, &split->division, split->sam);
        check_reach(split, WHEN_RECEIVING);
        check_reach(split, WHEN_PAYING);
        split->sam = balance_parts(split);
    } while (!let_saving_give_way(split));
}

static void report_saving(const Split *split, const Totals *after, int account) {
    Arena *arena = split->arena;
    const Division *division = &split->division;
    int saving = split->savings[account];
    double moved = 0;
    Texts rates = {0}, borrowers = {0};
    for (int part = division->first[account]; part < division->first[account + 1]; part++) {
        int row = saving_account_of_part(division, part, saving);
        double amount = sam_cell(split->sam, row, part);
        moved += fabs(amount - sam_cell(division->sam, row, part));
        if (after[part].receipts <= 0)
            continue;
        const char *rate =
            text_format(arena, "%s %.1f%%", sam_name(split->sam, part), 100 * amount / after[part].receipts);
        PUSH(arena, rates, rate);
        if (amount < 0 && sam_cell(division->whole, saving, account) > 0)
            PUSH(arena, borrowers, rate);
    }
    const char *name = sam_name(division->whole, account);
    if (moved > BALANCED * split->before[account].flows)
        note(CODE("split-made") "saving closes the budgets of the parts of %s; as a share of income it is %s", name,
             text_list(arena, rates.items, rates.count, MOST_NAMED));
    if (borrowers.count)
        warning(CODE("weights-disagree") "the weights give some parts of %s more spending than income, so their saving "
                                         "is negative: %s%s" ADVICE "; to move their other cells instead, give weights "
                                         "for the partner %s in a table of shares",
                name, text_list(arena, borrowers.items, borrowers.count, MOST_NAMED),
                split->at_limit[account] ? ". That is as far as it may go, so other cells moved too" : "",
                sam_name(division->whole, saving));
}

static void report_account(const Split *split, const Totals *after, int account) {
    const Sam *result = split->sam;
    Arena *arena = split->arena;
    const Division *division = &split->division;
    const char *name = sam_name(division->whole, account);
    Texts parts = {0};
    for (int part = division->first[account]; part < division->first[account + 1]; part++) {
        PUSH(arena, parts,
             text_format(arena, "%s %s", sam_name(result, part), number_readable(arena, after[part].receipts)));
        if (after[part].flows == 0)
            warning(CODE("bad-weights") "%s, a part of %s, is left with nothing" ADVICE "; check its weights",
                    sam_name(result, part), name);
    }
    double moved = 0, size = 0;
    for (int k = 0; k < division->sam->cells.count; k++) {
        Cell cell = division->sam->cells.items[k];
        Cell whole = {.row = division->origin[cell.row], .column = division->origin[cell.column]};
        if (whole.row == account || whole.column == account) {
            moved += is_saving(split, whole) ? 0 : fabs(sam_cell(result, cell.row, cell.column) - cell.value);
            size += fabs(cell.value);
        }
    }
    double share = size > 0 && moved > EXACT * size ? moved / size : 0;
    note(CODE("split-made") "%s becomes %s; balancing moved its cells by %.2g%%", name,
         text_list(arena, parts.items, parts.count, MOST_NAMED), 100 * share);
    if (split->savings[account] >= 0 && division->whole->accounts.items[account].subject < 0)
        report_saving(split, after, account);
    if (share > LARGE_MOVES)
        warning(CODE("weights-disagree") "the weights of %s disagree on what its parts receive and pay, so its "
                                         "cells moved by %.0f%% from them" ADVICE "; "
                                         "check that they are totals, not amounts per head",
                name, 100 * share);
    if (relative_gap(split->before[account]) > BALANCED)
        warning(CODE("unbalanced") "%s is out of balance by %s, which its parts share" ADVICE "; run sam-balance first",
                name, number_readable(arena, fabs(split->before[account].receipts - split->before[account].payments)));
}

static void split_by(Study *study, ShareTable shares) {
    Arena *arena = study->arena;
    Split split = {.arena = arena,
                   .file = shares.file,
                   .division = sam_divide(arena, study->sam, &shares),
                   .before = sam_totals(arena, study->sam),
                   .at_limit = NEW(arena, bool, study->sam->accounts.count)};
    split.sam = split.division.sam;
    split.weighed = sam_totals(arena, split.sam);
    split.savings = saving_accounts(arena, &split.division, &shares, with_roles(arena, study->sam, &shares));
    split.gaps = NEW(arena, double, split.sam->accounts.count);
    for (int part = 0; part < split.sam->accounts.count; part++)
        split.gaps[part] = gap_of_part(&split, part);
    reconcile(&split);
    const Totals *after = sam_totals(arena, split.sam);
    for (int account = 0; account < study->sam->accounts.count; account++)
        if (shares.parts[account].count)
            report_account(&split, after, account);
    study_take_sam(study, split.sam);
}

void study_split(Study *study, File file) {
    ShareTable shares = shares_read(study->arena, study->sam, file);
    need_roles_of_partners(study->sam, &shares);
    split_by(study, shares);
}

void study_split_by_survey(Study *study, const SurveySettings *settings) {
    accounts_need_roles(study->sam);
    split_by(study, shares_from_survey(study->arena, study->sam, settings));
}
