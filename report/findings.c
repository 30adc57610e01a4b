/* Writes a check's findings as text or JSON. */
#include "report/findings.h"

#include "base/message.h"
#include "base/number.h"
#include "base/yaml.h"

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

static void put_place(Buffer *out, const Sam *sam, const char *prefix, int row, int column) {
    buffer_format(out, "\"%srow\": ", prefix);
    buffer_quoted(out, sam_name(sam, row));
    buffer_format(out, ", \"%scolumn\": ", prefix);
    buffer_quoted(out, sam_name(sam, column));
}

static void put_cells(Buffer *out, const Sam *sam, Cells cells) {
    buffer_text(out, ", \"cells\": [");
    for (int k = 0; k < cells.count; k++) {
        buffer_text(out, k ? ", {" : "{");
        put_place(out, sam, "", cells.items[k].row, cells.items[k].column);
        buffer_text(out, ", \"value\": ");
        buffer_number(out, cells.items[k].value);
        buffer_char(out, '}');
    }
    buffer_char(out, ']');
}

static void put_corrections(Buffer *out, const Sam *sam, Corrections corrections) {
    buffer_text(out, ", \"corrections\": [");
    for (int k = 0; k < corrections.count; k++) {
        Correction correction = corrections.items[k];
        buffer_format(out, "%s{\"action\": \"%s\", ", k ? ", " : "", correction_names[correction.kind]);
        put_place(out, sam, "", correction.row, correction.column);
        buffer_text(out, ", ");
        if (correction.kind == CORRECTION_MOVE) {
            put_place(out, sam, "to_", correction.to_row, correction.to_column);
        } else {
            buffer_text(out, "\"value\": ");
            buffer_number(out, correction.value);
        }
        buffer_char(out, '}');
    }
    buffer_char(out, ']');
}

void findings_json(Buffer *out, const Check *check) {
    buffer_format(out, "{\"accounts\": %d, \"nonzero_cells\": %d, \"negative_cells\": %d, \"grand_total\": ",
                  check->sam->accounts.count, check->sam->cells.count, check->negative_cells);
    buffer_number(out, check->grand_total);
    buffer_text(out, ", \"largest_gap\": ");
    buffer_number(out, check->largest_gap);
    buffer_text(out, ",\n \"findings\": [");
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        buffer_format(out, "%s\n  {\"code\": \"%s\", \"severity\": \"%s\", \"accounts\": [", i ? "," : "",
                      finding->code, severity_names[finding->severity]);
        for (int k = 0; k < finding->accounts.count; k++) {
            buffer_text(out, k ? ", " : "");
            buffer_quoted(out, finding->accounts.items[k]);
        }
        buffer_text(out, "], \"message\": ");
        buffer_quoted(out, worded(out->arena, finding->message));
        buffer_text(out, ", \"fix\": ");
        buffer_quoted(out, worded(out->arena, finding->fix));
        put_cells(out, check->sam, finding->cells);
        put_corrections(out, check->sam, finding->corrections);
        buffer_char(out, '}');
    }
    buffer_text(out, "]}\n");
}
