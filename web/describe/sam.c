/* Lists a SAM's main cells, its findings, its roles, or the cells that a step moved. */
#include "web/describe/sam.h"

#include <math.h>

#include "balance/target_table.h"
#include "base/message.h"
#include "base/number.h"
#include "sam/diff.h"
#include "sam/roles/infer.h"
#include "study/check.h"
#include "study/run_guards.h"
#include "tools/sam_io.h"
#include "web/describe/json.h"

enum { CORNER_ACCOUNTS = 40, MOST_MOVES = 200 };
static const double GAP_TOLERANCE = 1e-6, MOVE_TOLERANCE = 1e-7; /* the defaults of sam-check and sam-diff */

/* All of a small SAM in its own order; else the largest first, since a large SAM's first corner is often empty. */
static Ints accounts_to_show(Arena *arena, const Sam *sam, const Totals *totals) {
    bool is_small = sam->accounts.count <= CORNER_ACCOUNTS;
    bool *taken = NEW(arena, bool, sam->accounts.count);
    Ints shown = {0};
    while (shown.count < sam->accounts.count && shown.count < CORNER_ACCOUNTS) {
        int next = -1;
        for (int i = 0; i < sam->accounts.count; i++)
            if (!taken[i] && (next < 0 || (!is_small && totals[i].flows > totals[next].flows)))
                next = i;
        taken[next] = true;
        PUSH(arena, shown, next);
    }
    return shown;
}

void describe_corner(Buffer *out, const Invocation *call) {
    const Sam *sam = command_read_study(call, 0, NULL).sam;
    const Totals *totals = sam_totals(call->arena, sam);
    double total = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        total += totals[i].receipts;
    json_integer(out, "accounts", sam->accounts.count);
    json_figure(out, "cells", sam->cells.count);
    json_figure(out, "total", total);
    json_figure(out, "gap", largest_gap(totals, sam->accounts.count));
    Ints shown = accounts_to_show(call->arena, sam, totals);
    json_list(out, "rows");
    for (int i = 0; i < shown.count; i++) {
        json_object(out, NULL);
        json_text(out, "name", sam_name(sam, shown.items[i]));
        json_list(out, "cells");
        for (int j = 0; j < shown.count; j++) {
            double value = sam_cell(sam, shown.items[i], shown.items[j]);
            json_text(out, NULL, value != 0 ? number_readable(call->arena, value) : "");
        }
        json_end_list(out);
        json_end_object(out);
    }
    json_end_list(out);
}

static void put_correction(Buffer *out, const Sam *sam, Correction correction) {
    json_object(out, NULL);
    json_text(out, "option", correction_names[correction.kind]);
    json_text(out, "argument", correction_argument(out->arena, sam, correction));
    json_text(out, "row", sam_name(sam, correction.row));
    json_text(out, "column", sam_name(sam, correction.column));
    json_figure(out, "before", sam_cell(sam, correction.row, correction.column));
    json_figure(out, "after", correction.value);
    if (correction.kind == CORRECTION_MOVE) {
        json_text(out, "toRow", sam_name(sam, correction.to_row));
        json_text(out, "toColumn", sam_name(sam, correction.to_column));
    }
    json_end_object(out);
}

void describe_findings(Buffer *out, const Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    const Check *check = study_check(&study, NULL, GAP_TOLERANCE);
    json_boolean(out, "likelyMistake", check_has_likely_mistake(check));
    json_list(out, "accounts");
    for (int i = 0; i < check->sam->accounts.count; i++)
        json_text(out, NULL, sam_name(check->sam, i));
    json_end_list(out);
    json_list(out, "findings");
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        json_object(out, NULL);
        json_text(out, "code", finding->code);
        json_text(out, "severity", severity_names[finding->severity]);
        json_text(out, "message", worded(out->arena, finding->message));
        json_text(out, "fix", worded(out->arena, finding->fix));
        json_list(out, "corrections");
        for (int k = 0; k < finding->corrections.count; k++)
            put_correction(out, check->sam, finding->corrections.items[k]);
        json_end_list(out);
        json_end_object(out);
    }
    json_end_list(out);
}

static void put_account(Buffer *out, const Sam *sam, int account, const Guess *guess, Totals totals) {
    json_object(out, NULL);
    json_text(out, "name", sam_name(sam, account));
    json_text(out, "description", sam->accounts.items[account].description);
    json_figure(out, "receipts", totals.receipts);
    json_text(out, "role", guess->role == ROLE_NONE ? "" : role_names[guess->role]);
    json_text(out, "subject", guess->subject < 0 ? "" : sam_name(sam, guess->subject));
    json_text(out, "doubt", guess->doubt);
    json_boolean(out, "given", guess->given);
    json_boolean(out, "matters", guess->matters || (guess->role == ROLE_NONE && totals.flows > 0));
    json_list(out, "rivals");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (role_set_has(guess->rivals, role) && role != guess->role)
            json_text(out, NULL, role_names[role]);
    json_end_list(out);
    json_end_object(out);
}

void describe_roles(Buffer *out, const Invocation *call) {
    const Sam *sam = command_read_study(call, 0, NULL).sam;
    const Totals *totals = sam_totals(call->arena, sam);
    Guesses guesses = infer_roles(call->arena, sam);
    json_boolean(out, "transposed", guesses.transposed);
    json_list(out, "accounts");
    for (int i = 0; i < sam->accounts.count; i++)
        put_account(out, sam, i, &guesses.accounts[i], totals[i]);
    json_end_list(out);
}

static void put_move(Buffer *out, const Difference *difference, Cell change) {
    double before = sam_cell(difference->first, change.row, change.column);
    json_object(out, NULL);
    json_text(out, "row", sam_name(difference->first, change.row));
    json_text(out, "column", sam_name(difference->first, change.column));
    json_figure(out, "before", before);
    json_figure(out, "after", sam_cell(difference->second, change.row, change.column));
    json_figure(out, "change", change.value);
    json_text(out, "percent", before != 0 ? text_format(out->arena, "%+.3f%%", 100 * change.value / fabs(before)) : "");
    json_end_object(out);
}

void describe_moves(Buffer *out, const Invocation *call) {
    const Sam *before = command_read_study(call, 0, NULL).sam, *after = command_read_study(call, 1, NULL).sam;
    Difference difference = sam_difference(call->arena, before, after, MOVE_TOLERANCE);
    json_integer(out, "count", difference.changes.count);
    json_list(out, "largest");
    for (int k = 0; k < difference.changes.count && k < MOST_MOVES; k++)
        put_move(out, &difference, difference.changes.items[k]);
    json_end_list(out);
}

void describe_loss(Buffer *out, const Invocation *call) {
    const Sam *before = command_read_study(call, 0, NULL).sam, *after = command_read_study(call, 1, NULL).sam;
    BalanceSettings settings = {.method = (Method)text_position(method_names, METHODS, option_text(call, "method"))};
    if (option_given(call, "constraints"))
        settings.constraints = constraints_read(call->arena, *option_file(call, "constraints"));
    json_integer(out, "secondEntries", run_second_entries(call->arena, before, after, &settings).count);
}
