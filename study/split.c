/* Splitting a study's accounts: the weights give a prior, and entropy balances the parts within each original cell. */
#include "study/split.h"

#include <math.h>

#include "balance/quietly.h"
#include "base/number.h"
#include "sam/roles/accounts.h"
#include "sam/split/divide.h"

/* Shares of an account's flows: a gap that is only arithmetic, one to speak of, and moves large enough to warn of. */
static const double EXACT = 1e-13, BALANCED = 1e-9, LARGE_MOVES = 0.1;
enum { MOST_NAMED = 6 };

typedef struct {
    Arena *arena;
    const char *file;
    Division division;
    Parts *pieces;         /* by cell of the whole: the cells that it has become */
    const Totals *before;  /* by account of the whole */
    const Totals *weighed; /* by part, as the weights alone have them */
} Split;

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
    const Sam *whole = split->division.whole, *sam = split->division.sam;
    int account = split->division.origin[part], sign = short_side == WHEN_RECEIVING ? 1 : -1;
    double shortfall = sign * gap_of_part(split, part);
    for (int k = 0; k < whole->cells.count; k++) {
        Cell original = whole->cells.items[k];
        if (original.row != account && original.column != account)
            continue;
        double most_help = -INFINITY;
        for (int p = 0; p < split->pieces[k].count; p++) {
            Cell piece = sam->cells.items[split->pieces[k].items[p].cell];
            most_help = fmax(most_help, sign * original.value * ((piece.row == part) - (piece.column == part)));
        }
        shortfall -= most_help;
    }
    return shortfall;
}

static void check_reach(const Split *split, Direction short_side) {
    static const char *const verbs[DIRECTIONS] = {[WHEN_RECEIVING] = "receives", [WHEN_PAYING] = "pays"};
    const Division *division = &split->division;
    for (int part = 0; part < division->sam->accounts.count; part++) {
        int account = division->origin[part];
        double shortfall = part_count(division, account) > 1 ? least_shortfall(split, part, short_side) : 0;
        const char *name = sam_name(division->whole, account);
        if (shortfall > BALANCED * split->before[account].flows)
            fail(STATUS_INVALID,
                 "%s: the weights of %s cannot be reconciled: at best, what its part %s %s falls short of what it %s "
                 "by %s; give it a weight above 0 in more of what %s %s",
                 split->file, name, sam_name(division->sam, part), verbs[short_side], verbs[WHEN_PAYING - short_side],
                 number_readable(split->arena, shortfall), name, verbs[short_side]);
    }
}

/* The largest part of each account has none: it balances once the others do. */
static void add_balances(const Split *split, BalanceSettings *settings) {
    const Division *division = &split->division;
    const Sam *sam = division->sam;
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
            if (part == largest || !terms[part].count)
                continue;
            const char *name = text_format(split->arena, "the balance of %s in %s", sam_name(sam, part),
                                           sam_name(division->whole, account));
            double gap = gap_of_part(split, part);
            PUSH(split->arena, settings->sums, (CellSum){.name = name, .parts = terms[part], .low = gap, .high = gap});
        }
    }
}

static Sam *balance_parts(const Split *split) {
    Arena *arena = split->arena;
    const Sam *whole = split->division.whole, *prior = split->division.sam;
    double *reliabilities = NEW(arena, double, prior->cells.count);
    BalanceSettings settings = {.rectangular = true, .drop_stranded = true, .reliabilities = reliabilities};
    add_balances(split, &settings);
    for (int k = 0; k < whole->cells.count; k++) {
        Parts pieces = split->pieces[k];
        Cell cell = whole->cells.items[k];
        if (pieces.count < 2)
            continue;
        for (int p = 0; p < pieces.count; p++)
            reliabilities[pieces.items[p].cell] = 1;
        const char *name = text_format(arena, "[%s, %s]", sam_name(whole, cell.row), sam_name(whole, cell.column));
        PUSH(arena, settings.sums, (CellSum){.name = name, .parts = pieces, .low = cell.value, .high = cell.value});
    }
    Failure failure;
    Sam *result = balance_quietly(arena, prior, &settings, &failure);
    if (!result)
        fail(STATUS_INVALID, "%s: the weights cannot be reconciled with %s; give the parts named fewer weights of 0",
             split->file, failure.message);
    return result;
}

static void report_account(const Split *split, const Sam *result, const Totals *after, int account) {
    Arena *arena = split->arena;
    const Division *division = &split->division;
    const char *name = sam_name(division->whole, account);
    Texts parts = {0};
    for (int part = division->first[account]; part < division->first[account + 1]; part++) {
        PUSH(arena, parts,
             text_format(arena, "%s %s", sam_name(result, part), number_readable(arena, after[part].receipts)));
        if (after[part].flows == 0)
            warning("%s, a part of %s, is left with nothing; check its weights", sam_name(result, part), name);
    }
    double moved = 0, size = 0;
    for (int k = 0; k < division->sam->cells.count; k++) {
        Cell cell = division->sam->cells.items[k];
        if (division->origin[cell.row] == account || division->origin[cell.column] == account) {
            moved += fabs(sam_cell(result, cell.row, cell.column) - cell.value);
            size += fabs(cell.value);
        }
    }
    double share = size > 0 && moved > EXACT * size ? moved / size : 0;
    note("%s becomes %s; balancing moved its cells by %.2g%%", name,
         text_list(arena, parts.items, parts.count, MOST_NAMED), 100 * share);
    if (share > LARGE_MOVES)
        warning("the weights of %s disagree on what its parts receive and pay, so its cells moved by %.0f%% from them; "
                "check that they are totals, not amounts per head",
                name, 100 * share);
    if (relative_gap(split->before[account]) > BALANCED)
        warning("%s is out of balance by %s, which its parts share; run sam-balance first", name,
                number_readable(arena, fabs(split->before[account].receipts - split->before[account].payments)));
}

void study_split(Study *study, File file) {
    Arena *arena = study->arena;
    ShareTable shares = shares_read(arena, study->sam, file);
    need_roles_of_partners(study->sam, &shares);
    Split split = {.arena = arena,
                   .file = file.name,
                   .division = sam_divide(arena, study->sam, &shares),
                   .before = sam_totals(arena, study->sam)};
    const Division *division = &split.division;
    split.pieces = pieces_of_cells(arena, division, division->sam);
    split.weighed = sam_totals(arena, division->sam);
    check_reach(&split, WHEN_RECEIVING);
    check_reach(&split, WHEN_PAYING);
    Sam *result = balance_parts(&split);
    const Totals *after = sam_totals(arena, result);
    for (int account = 0; account < study->sam->accounts.count; account++)
        if (shares.parts[account].count)
            report_account(&split, result, after, account);
    study_take_sam(study, result);
}
