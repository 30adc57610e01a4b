/* Sets out the scenarios, charts and tables of a report as one page. */
#include "report/html.h"

#include <stdlib.h>

#include "report/page.h"
#include "report/tables.h"

enum { EXTREMES = 10, MOST_CHARTS = 6, MOST_CURVES = 24, LONGEST_OPEN_TABLE = 25 };

static void put_scenario(Buffer *out, const Outcome *outcome) {
    buffer_text(out, "<div class=\"card\">");
    page_element(out, "h3", outcome->name);
    if (outcome->description)
        page_element(out, "p", outcome->description);
    if (outcome->failure)
        page_element(out, "p class=\"bad\"", text_format(out->arena, "Not solved: %s", outcome->failure));
    page_list(out, "ul class=\"bad\"", outcome->warnings);
    const Texts lists[] = {outcome->shocks, outcome->closure, outcome->bounds, outcome->checks};
    static const char *const labels[] = {"Shocks", "Closure", "Bounds that bind", "Checks passed"};
    for (int i = 0; i < COUNT_OF(lists); i++) {
        if (lists[i].count)
            page_element(out, "small", labels[i]);
        page_list(out, "ul", lists[i]);
    }
    buffer_text(out, "</div>\n");
}

static int descending(const void *a, const void *b) {
    return (((const Bar *)a)->value < ((const Bar *)b)->value) - (((const Bar *)a)->value > ((const Bar *)b)->value);
}

static void put_chart(Buffer *out, const Table *table, int column) {
    int count = table->rows.count;
    Bar *bars = NEW(out->arena, Bar, count);
    for (int i = 0; i < count; i++)
        bars[i] = (Bar){table->rows.items[i].label, row_figure(out->arena, &table->rows.items[i], column),
                        table->rows.items[i].shown[column]};
    if (table->ranked)
        qsort(bars, (size_t)count, sizeof *bars, descending);
    bool cut = table->ranked && count > 2 * EXTREMES;
    for (int i = 0; cut && i < EXTREMES; i++)
        bars[EXTREMES + i] = bars[count - EXTREMES + i];
    page_bars(out,
              text_format(out->arena, "%s%s", table->columns.items[column], cut ? " (the ten highest and lowest)" : ""),
              bars, cut ? 2 * EXTREMES : count);
}

static void put_table(Buffer *out, const Table *table) {
    page_element(out, "h2", table->title);
    buffer_text(out, "<div class=\"across\">");
    for (int k = 0; table->chart && k < table->columns.count && k < MOST_CHARTS; k++)
        put_chart(out, table, k);
    for (int i = 0; table->positions && i < table->rows.count && i < MOST_CURVES; i++)
        page_curve(out, table->rows.items[i].label, table->positions, table->rows.items[i].shown, table->columns.count);
    buffer_format(out, "</div><details%s><summary>%d row%s</summary><table><thead><tr><th></th><th>Base</th>",
                  table->rows.count > LONGEST_OPEN_TABLE ? "" : " open", table->rows.count, plural(table->rows.count));
    for (int k = 0; k < table->columns.count; k++)
        page_element(out, "th", table->columns.items[k]);
    buffer_text(out, "</tr></thead>\n");
    for (int i = 0; i < table->rows.count; i++) {
        buffer_text(out, "<tr>");
        page_element(out, "td", table->rows.items[i].label);
        page_element(out, "td", row_base(out->arena, &table->rows.items[i]));
        for (int k = 0; k < table->columns.count; k++)
            page_element(out, "td", row_figure(out->arena, &table->rows.items[i], k));
        if (table->rows.items[i].remark)
            page_element(out, "td class=\"text\"", table->rows.items[i].remark);
        buffer_text(out, "</tr>\n");
    }
    buffer_text(out, "</table></details>\n");
}

void report_html(Buffer *out, const Report *report) {
    const Sam *sam = report->instance->sam;
    const Model *model = report->instance->model;
    page_open(out, sam->title ? sam->title : "Scenario results",
              text_format(out->arena,
                          "%s. Figures are changes from the base, in percent where marked and otherwise in %s.",
                          *model->title ? model->title : model->name, sam->units ? sam->units : "the SAM's units"));
    buffer_text(out, "<div class=\"across\">");
    for (int s = 0; s < report->outcomes.count; s++)
        put_scenario(out, &report->outcomes.items[s]);
    buffer_text(out, "</div>");
    Tables tables = report_tables(report);
    for (int t = 0; t < tables.count; t++)
        put_table(out, &tables.items[t]);
    page_element(out, "h2", "To reproduce this study");
    Buffer commands = buffer_new(out->arena);
    for (int i = 0; i < report->history.count; i++)
        buffer_format(&commands, "%s |\n", report->history.items[i]);
    buffer_text(&commands, "sam-report --to html");
    page_element(out, "pre", commands.text);
    page_close(out);
}
