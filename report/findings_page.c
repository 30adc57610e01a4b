/* Shows a check's findings, the matrix with the cells in doubt marked, those cells among their neighbours, and the
 * gaps. */
#include "report/findings_page.h"

#include <math.h>
#include <stdlib.h>

#include "base/message.h"
#include "report/findings.h"
#include "report/page/page.h"
#include "report/portrait/groups.h"

enum { MOST_SHOWN_WHOLE = 14, NEAR = 2, MOST_GAPS_DRAWN = 15, MOST_GAPS_LISTED = 100, MOST_GAP_DECIMALS = 6 };

static void add_findings(Document *document, const Check *check) {
    static const char *const severities[] = {
        [SEVERITY_ERROR] = "Error", [SEVERITY_WARNING] = "Warning", [SEVERITY_NOTE] = "Note"};
    Arena *arena = document->arena;
    Section *section = document_add_section(document, "findings", NULL);
    if (!check->findings.count)
        section_add_text(section, TONE_PLAIN, "Every account balances, and nothing else was found.");
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        const char *kind = finding->corrections.count ? "Likely mistake" : severities[finding->severity];
        Card *card = section_add_card(section, text_format(arena, "%s: %s", kind, finding->code));
        if (finding->severity == SEVERITY_ERROR || finding->corrections.count)
            PUSH(arena, card->warnings, worded(arena, finding->message));
        else
            PUSH(arena, card->sentences, worded(arena, finding->message));
        if (*finding->fix)
            PUSH(arena, card->facts, (Fact){.label = "Fix", .text = worded(arena, finding->fix), .tone = TONE_CODE});
    }
}

/* The accounts from `first` up to `end`. */
typedef struct {
    int first, end;
} Span;

static Span around(const Sam *sam, int account) {
    return (Span){.first = account > NEAR ? account - NEAR : 0,
                  .end = account + NEAR < sam->accounts.count ? account + NEAR + 1 : sam->accounts.count};
}

static Table *excerpt(Arena *arena, const Matrix *matrix, const char *title, Span rows, Span columns) {
    const Sam *sam = matrix->sam;
    Table *table = table_new(arena, title, "each column pays each row");
    table->sparse = true;
    for (int j = columns.first; j < columns.end; j++)
        table_add_column(table, (Column){.heading = sam_name(sam, j)});
    for (int i = rows.first; i < rows.end; i++) {
        TableEntry *entries = table_add_row(table, sam_name(sam, i), NULL)->entries;
        for (int j = columns.first; j < columns.end; j++)
            if (sam_cell(sam, i, j) != 0)
                entries[j - columns.first] = (TableEntry){.value = sam_cell(sam, i, j)};
    }
    for (int k = 0; k < matrix->suspects.count; k++) {
        Cell cell = matrix->suspects.items[k];
        if (cell.row >= rows.first && cell.row < rows.end && cell.column >= columns.first && cell.column < columns.end)
            table->rows.items[cell.row - rows.first].entries[cell.column - columns.first] =
                (TableEntry){.value = cell.value, .marked = true};
    }
    table_even_digits(table, 0, table->columns.count);
    return table;
}

static void add_matrix(Document *document, const Check *check) {
    Arena *arena = document->arena;
    const Sam *sam = check->sam;
    Matrix *matrix = NEW(arena, Matrix, 1);
    matrix->sam = sam;
    for (int i = 0; i < check->findings.count; i++) {
        const Finding *finding = &check->findings.items[i];
        Cells *marked = finding->corrections.count ? &matrix->suspects : &matrix->doubts;
        for (int k = 0; finding->severity != SEVERITY_NOTE && k < finding->cells.count; k++)
            PUSH(arena, *marked, finding->cells.items[k]);
    }
    Section *section = document_add_section(document, "matrix", "The matrix");
    section_add(section, (Block){.kind = BLOCK_MATRIX, .matrix = matrix});
    Span all = {.end = sam->accounts.count};
    if (all.end && all.end <= MOST_SHOWN_WHOLE)
        section_add_table(section, excerpt(arena, matrix, "Every cell", all, all));
    for (int k = 0; all.end > MOST_SHOWN_WHOLE && k < matrix->suspects.count; k++) {
        Cell cell = matrix->suspects.items[k];
        const char *title = text_format(arena, "Around [%s, %s]", sam_name(sam, cell.row), sam_name(sam, cell.column));
        section_add_table(section, excerpt(arena, matrix, title, around(sam, cell.row), around(sam, cell.column)));
    }
}

typedef struct {
    int account;
    double gap;
} Gap;

static int by_size(const void *first, const void *second) {
    const Gap *a = first, *b = second;
    if (fabs(a->gap) == fabs(b->gap))
        return a->account - b->account;
    return fabs(a->gap) < fabs(b->gap) ? 1 : -1;
}

static void add_gaps(Document *document, const Check *check) {
    enum { RECEIPTS, PAYMENTS, GAP, SHARE, COLUMNS };
    Arena *arena = document->arena;
    VECTOR(Gap) gaps = {0};
    for (int i = 0; i < check->sam->accounts.count; i++)
        if (relative_gap(check->totals[i]) > check->tolerance)
            PUSH(arena, gaps, (Gap){.account = i, .gap = check->totals[i].receipts - check->totals[i].payments});
    if (!gaps.count)
        return;
    qsort(gaps.items, (size_t)gaps.count, sizeof(Gap), by_size);
    const char *unit =
        gaps.count > MOST_GAPS_LISTED ? text_format(arena, "the largest %d of %d", MOST_GAPS_LISTED, gaps.count) : NULL;
    Table *table = table_new(arena, "Receipts less payments", unit);
    table_add_column(table, (Column){.heading = "Receipts"});
    table_add_column(table, (Column){.heading = "Payments"});
    table_add_column(table, (Column){.heading = "Gap", .format = {.is_change = true}});
    table_add_column(table, (Column){.heading = "Share of flows", .format = {.percent = true}});
    Section *section = document_add_section(document, "gaps", "Accounts out of balance");
    Chart *chart = section_add_chart(section, CHART_BARS, table->title, table->unit);
    chart->points = gaps.count < MOST_GAPS_DRAWN ? gaps.count : MOST_GAPS_DRAWN;
    chart->labels = NEW(arena, const char *, gaps.count);
    Series series = {.name = "Gap", .values = NEW(arena, double, gaps.count)};
    for (int i = 0; i < gaps.count && i < MOST_GAPS_LISTED; i++) {
        Totals totals = check->totals[gaps.items[i].account];
        chart->labels[i] = sam_name(check->sam, gaps.items[i].account);
        series.values[i] = gaps.items[i].gap;
        const double values[COLUMNS] = {[RECEIPTS] = totals.receipts,
                                        [PAYMENTS] = totals.payments,
                                        [GAP] = gaps.items[i].gap,
                                        [SHARE] = 100 * relative_gap(totals)};
        table_add_row(table, chart->labels[i], values);
    }
    PUSH(arena, chart->series, series);
    table_even_digits(table, RECEIPTS, 2);
    table_even_digits(table, SHARE, 1);
    chart->format = table_even_digits(table, GAP, 1);
    while (chart->points > 1 && format_shows_zero(chart->format, series.values[chart->points - 1]))
        chart->points--;
    Format *format = &table->columns.items[GAP].format;
    while (format->decimals < MOST_GAP_DECIMALS && format_shows_zero(*format, series.values[table->rows.count - 1]))
        format->decimals++;
    section_add_table(section, table);
}

void findings_html(Buffer *out, const Check *check) {
    const Sam *sam = check->sam;
    Document document = {
        .arena = out->arena,
        .title = "Check of the SAM",
        .subtitle = text_format(out->arena, "%s. %s.", sam->title ? sam->title : sam->source, findings_summary(check))};
    add_findings(&document, check);
    add_matrix(&document, check);
    add_gaps(&document, check);
    bool has_roles = false;
    for (int i = 0; i < sam->accounts.count; i++)
        has_roles = has_roles || sam_role(sam, i) != ROLE_NONE;
    if (has_roles)
        add_macro_sam(&document, sam);
    document_page(out, &document);
}
