/* Writes a check's findings as text, JSON or a page. */
#include "report/findings.h"

#include <math.h>
#include <stdlib.h>

#include "base/number.h"
#include "base/yaml.h"
#include "report/page.h"

static const char *summary(const Check *check) {
    return text_format(check->arena, "%d accounts, %d cells (%d negative), total %s, largest gap %s: %s",
                       check->sam->accounts.count, check->sam->cells.count, check->negative_cells,
                       number_readable(check->arena, check->grand_total),
                       number_readable(check->arena, check->largest_gap), check->errors ? "not valid" : "valid");
}

void findings_text(Buffer *out, const Check *check) {
    buffer_wrapped(out, summary(check), 0, 2);
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        buffer_wrapped(
            out,
            text_format(out->arena, "%s %s: %s", severity_names[finding->severity], finding->code, finding->message), 0,
            4);
        if (*finding->fix)
            buffer_format(out, "    fix: %s\n", finding->fix);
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
        buffer_quoted(out, finding->message);
        buffer_text(out, ", \"fix\": ");
        buffer_quoted(out, finding->fix);
        put_cells(out, check->sam, finding->cells);
        put_corrections(out, check->sam, finding->corrections);
        buffer_char(out, '}');
    }
    buffer_text(out, "]}\n");
}

/* The sums by role, shaded on a logarithmic scale. */
static void put_heat_map(Buffer *out, const Sam *sam) {
    double sums[ROLE_COUNT][ROLE_COUNT] = {{0}}, largest = 0;
    bool used[ROLE_COUNT] = {false};
    for (int k = 0; k < sam->cells.count; k++) {
        Role receiver = sam_role(sam, sam->cells.items[k].row), payer = sam_role(sam, sam->cells.items[k].column);
        largest = fmax(largest, fabs(sums[receiver][payer] += sam->cells.items[k].value));
        used[receiver] = used[payer] = true;
    }
    page_element(out, "h2", "Payments by role, from column to row");
    buffer_text(out, "<table class=\"map\"><tr><th></th>");
    for (int role = 0; role < ROLE_COUNT; role++)
        if (used[role])
            page_element(out, "th", role_names[role]);
    for (int row = 0; row < ROLE_COUNT; row++) {
        if (used[row])
            buffer_format(out, "</tr>\n<tr><th>%s</th>", role_names[row]);
        for (int column = 0; used[row] && column < ROLE_COUNT; column++) {
            double sum = sums[row][column], shade = sum == 0 ? 0 : fmax(0.06, 0.55 + 0.14 * log10(fabs(sum) / largest));
            if (used[column])
                buffer_format(
                    out, "<td style=\"background:rgba(%s,%.2f)\">%s</td>", sum < 0 ? "200,102,46" : "36,82,122", shade,
                    sum == 0 ? "" : number_readable(out->arena, fabs(sum) < 100 ? round(100 * sum) / 100 : round(sum)));
        }
    }
    buffer_text(out, "</tr></table>\n");
}

static int by_size(const void *a, const void *b) {
    return (fabs(((const Bar *)a)->value) < fabs(((const Bar *)b)->value)) -
           (fabs(((const Bar *)a)->value) > fabs(((const Bar *)b)->value));
}

void findings_html(Buffer *out, const Check *check) {
    enum { MOST_BARS = 20 };
    const Sam *sam = check->sam;
    page_open(out, text_format(out->arena, "Check of %s", sam->title ? sam->title : sam->source), summary(check));
    buffer_text(out, "<h2>Findings</h2><table>");
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        buffer_format(out, "<tr><td%s>%s %s</td>", finding->severity == SEVERITY_ERROR ? " class=\"bad\"" : "",
                      severity_names[finding->severity], finding->code);
        page_element(out, "td class=\"text\"", finding->message);
        page_element(out, "td class=\"text\"", finding->fix);
        buffer_text(out, "</tr>\n");
    }
    buffer_text(out, "</table>");
    put_heat_map(out, sam);
    Bar *bars = NEW(out->arena, Bar, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++) {
        double gap = check->totals[i].receipts - check->totals[i].payments;
        bars[i] = (Bar){sam_name(sam, i), number_readable(out->arena, gap), gap};
    }
    qsort(bars, (size_t)sam->accounts.count, sizeof *bars, by_size);
    page_element(out, "h2", "The largest gaps");
    page_bars(out, "Receipts less payments", bars, sam->accounts.count < MOST_BARS ? sam->accounts.count : MOST_BARS);
    page_close(out);
}
