/* Lists a SAM's main cells, its findings, or the cells that a step moved. */
#include "web/describe/sam.h"

#include <math.h>

#include "base/message.h"
#include "base/number.h"
#include "sam/diff.h"
#include "study/check.h"
#include "web/describe/figure.h"

enum { CORNER_ACCOUNTS = 40, MOST_MOVES = 200 };
static const double MOVE_TOLERANCE = 1e-7; /* the default of sam-diff */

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

void describe_corner(json_t *out, Run *run, const char *argument) {
    (void)argument;
    const Sam *sam = run->study.sam;
    json_add_boolean(out, "isBuilt", run->is_of_tables);
    const Totals *totals = sam_totals(run->arena, sam);
    double total = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        total += totals[i].receipts;
    json_add_number(out, "accounts", sam->accounts.count);
    json_add_figure(run->arena, out, "cells", sam->cells.count);
    json_add_figure(run->arena, out, "total", total);
    json_add_figure(run->arena, out, "gap", largest_gap(totals, sam->accounts.count));
    Ints shown = accounts_to_show(run->arena, sam, totals);
    json_t *rows_list = json_add_list(out, "rows");
    for (int i = 0; i < shown.count; i++) {
        json_t *entry = json_add_object(rows_list, NULL);
        json_add_text(entry, "name", sam_name(sam, shown.items[i]));
        json_t *cells_list = json_add_list(entry, "cells");
        for (int j = 0; j < shown.count; j++) {
            double value = sam_cell(sam, shown.items[i], shown.items[j]);
            json_add_text(cells_list, NULL, value != 0 ? number_readable(run->arena, value) : "");
        }
    }
}

static void add_correction(Arena *arena, json_t *out, const Sam *sam, Correction correction) {
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "option", correction_names[correction.kind]);
    json_add_text(entry, "argument", correction_argument(arena, sam, correction));
    json_add_text(entry, "row", sam_name(sam, correction.row));
    json_add_text(entry, "column", sam_name(sam, correction.column));
    json_add_figure(arena, entry, "before", sam_cell(sam, correction.row, correction.column));
    json_add_figure(arena, entry, "after", correction.value);
    if (correction.kind == CORRECTION_MOVE) {
        json_add_text(entry, "toRow", sam_name(sam, correction.to_row));
        json_add_text(entry, "toColumn", sam_name(sam, correction.to_column));
    }
}

void describe_accounts(json_t *out, Run *run, const char *argument) {
    (void)argument;
    json_t *names = json_add_list(out, "names");
    for (int i = 0; i < run->study.sam->accounts.count; i++)
        json_add_text(names, NULL, sam_name(run->study.sam, i));
}

void describe_findings(json_t *out, Run *run, const char *argument) {
    (void)argument;
    const Check *check = study_check(&run->study, NULL, setting_number(&run->settings, "tolerance"));
    json_add_boolean(out, "likelyMistake", check_has_likely_mistake(check));
    json_t *findings_list = json_add_list(out, "findings");
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        json_t *entry = json_add_object(findings_list, NULL);
        json_add_text(entry, "code", finding->code);
        json_add_text(entry, "severity", severity_names[finding->severity]);
        json_add_text(entry, "message", worded(run->arena, finding->message));
        json_add_text(entry, "fix", worded(run->arena, finding->fix));
        json_t *corrections_list = json_add_list(entry, "corrections");
        for (int k = 0; k < finding->corrections.count; k++)
            add_correction(run->arena, corrections_list, check->sam, finding->corrections.items[k]);
    }
}

static void add_move(Arena *arena, json_t *out, const Difference *difference, Cell change) {
    double before = sam_cell(difference->first, change.row, change.column);
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "row", sam_name(difference->first, change.row));
    json_add_text(entry, "column", sam_name(difference->first, change.column));
    json_add_figure(arena, entry, "before", before);
    json_add_figure(arena, entry, "after", sam_cell(difference->second, change.row, change.column));
    json_add_figure(arena, entry, "change", change.value);
    json_add_text(entry, "percent",
                  before != 0 ? text_format(arena, "%+.3f%%", 100 * change.value / fabs(before)) : "");
}

void describe_moves(json_t *out, Run *run, const char *argument) {
    (void)argument;
    const Sam *before = run->states[run->next - 2].study.sam, *after = run->study.sam;
    Difference difference = sam_difference(run->arena, before, after, MOVE_TOLERANCE);
    json_add_number(out, "count", difference.changes.count);
    json_t *largest_list = json_add_list(out, "largest");
    for (int k = 0; k < difference.changes.count && k < MOST_MOVES; k++)
        add_move(run->arena, largest_list, &difference, difference.changes.items[k]);
}
