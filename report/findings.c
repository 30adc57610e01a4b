/* Writes a check's findings as text or JSON. */
#include "report/findings.h"

#include "base/json.h"
#include "base/message.h"
#include "base/number.h"

const char *findings_summary(const Check *check) {
    return text_format(check->arena, "%d accounts, %d cells (%d negative), total %s, largest gap %s: %s",
                       check->sam->accounts.count, check->sam->cells.count, check->negative_cells,
                       number_readable(check->arena, check->grand_total),
                       number_readable(check->arena, check->largest_gap), check->errors ? "not valid" : "valid");
}

void findings_text(Buffer *out, const Check *check) {
    buffer_wrapped(out, findings_summary(check), 0, 2);
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        buffer_wrapped(out,
                       text_format(out->arena, "%s %s: %s", severity_names[finding->severity], finding->code,
                                   worded(out->arena, finding->message)),
                       0, 4);
        if (*finding->fix)
            buffer_format(out, "    fix: %s\n", worded(out->arena, finding->fix));
    }
}

static json_t *add_place(json_t *object, const Sam *sam, int row, int column) {
    json_add_text(object, "row", sam_name(sam, row));
    json_add_text(object, "column", sam_name(sam, column));
    return object;
}

static void add_correction(json_t *list, const Sam *sam, Correction correction) {
    json_t *object = json_add_object(list, NULL);
    json_add_text(object, "action", correction_names[correction.kind]);
    add_place(object, sam, correction.row, correction.column);
    if (correction.kind == CORRECTION_MOVE) {
        json_add_text(object, "to_row", sam_name(sam, correction.to_row));
        json_add_text(object, "to_column", sam_name(sam, correction.to_column));
    } else {
        json_add_number(object, "value", correction.value);
    }
}

static void add_finding(Arena *arena, json_t *list, const Sam *sam, const Finding *finding) {
    json_t *object = json_add_object(list, NULL);
    json_add_text(object, "code", finding->code);
    json_add_text(object, "severity", severity_names[finding->severity]);
    json_add_texts(object, "accounts", finding->accounts);
    json_add_text(object, "message", worded(arena, finding->message));
    json_add_text(object, "fix", worded(arena, finding->fix));
    json_t *cells = json_add_list(object, "cells"), *corrections = json_add_list(object, "corrections");
    for (int k = 0; k < finding->cells.count; k++) {
        Cell cell = finding->cells.items[k];
        json_add_number(add_place(json_add_object(cells, NULL), sam, cell.row, cell.column), "value", cell.value);
    }
    for (int k = 0; k < finding->corrections.count; k++)
        add_correction(corrections, sam, finding->corrections.items[k]);
}

void findings_json(Buffer *out, const Check *check) {
    json_t *report = json_new_object(out->arena);
    json_add_number(report, "accounts", check->sam->accounts.count);
    json_add_number(report, "nonzero_cells", check->sam->cells.count);
    json_add_number(report, "negative_cells", check->negative_cells);
    json_add_number(report, "grand_total", check->grand_total);
    json_add_number(report, "largest_gap", check->largest_gap);
    json_t *findings = json_add_list(report, "findings");
    for (int i = 0; i < check->findings.count; i++)
        add_finding(out->arena, findings, check->sam, &check->findings.items[i]);
    buffer_json(out, report, 2); /* a line for each finding */
}
