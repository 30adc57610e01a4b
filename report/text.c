#include <math.h>
#include <string.h>

#include "report/report.h"

enum { LABEL_WIDTH = 28, COLUMN_WIDTH = 13, COLUMNS_ACROSS = 3, EXTREMES = 5 };

/* The characters of the text from `skip` on, in a field of this width: to the left if the width is negative. */
static void put_field(Buffer *out, const char *text, int skip, int width) {
    int room = width < 0 ? -width : width - 1;
    size_t start = 0, end;
    for (; text[start] && text_width(text, start + 1) <= skip; start++)
        continue;
    for (end = start; text[end] && text_width(text + start, end + 1 - start) <= room; end++)
        continue;
    int spaces = (width < 0 ? -width : width) - text_width(text + start, end - start);
    buffer_format(out, "%*s%.*s%*s", width < 0 ? 0 : spaces, "", (int)(end - start), text + start,
                  width < 0 ? spaces : 0, "");
}

static void put_block(Buffer *out, const Table *table, int first, int last) {
    int longest = 0;
    for (int k = first; k < last; k++)
        if (text_width(table->columns.items[k], strlen(table->columns.items[k])) > longest)
            longest = text_width(table->columns.items[k], strlen(table->columns.items[k]));
    for (int skip = 0; skip < longest; skip += COLUMN_WIDTH - 1) {
        put_field(out, skip || !table->rows.count || isnan(table->rows.items[0].base) ? "" : "base", 0,
                  LABEL_WIDTH + COLUMN_WIDTH);
        for (int k = first; k < last; k++)
            put_field(out, table->columns.items[k], skip, COLUMN_WIDTH);
        buffer_char(out, '\n');
    }
    for (int i = 0; i < table->rows.count; i++) {
        const Row *row = &table->rows.items[i];
        if (table->ranked && i >= EXTREMES && i < table->rows.count - EXTREMES) {
            if (i == EXTREMES)
                buffer_format(out, "... %d more\n", table->rows.count - 2 * EXTREMES);
            continue;
        }
        bool own_line = text_width(row->label, strlen(row->label)) > LABEL_WIDTH;
        if (own_line)
            buffer_wrapped(out, row->label, 0, 0);
        put_field(out, own_line ? "" : row->label, 0, -LABEL_WIDTH);
        const char *base = row_base(out->arena, row);
        put_field(out, strlen(base) < COLUMN_WIDTH ? base : text_format(out->arena, "%.4g", row->base), 0,
                  COLUMN_WIDTH);
        for (int k = first; k < last; k++) {
            const char *figure = row_figure(out->arena, row, k);
            put_field(out,
                      strlen(figure) < COLUMN_WIDTH
                          ? figure
                          : text_format(out->arena, "%+.4g%s", row->shown[k], row->show == SHOW_PERCENT ? "%" : ""),
                      0, COLUMN_WIDTH);
        }
        buffer_char(out, '\n');
        if (row->remark && last == table->columns.count) {
            buffer_text(out, "  ");
            buffer_wrapped(out, row->remark, 2, 2);
        }
    }
}

static void put_lines(Buffer *out, const char *label, Texts lines) {
    for (int i = 0; i < lines.count; i++) {
        buffer_format(out, "  %-9s", label);
        buffer_wrapped(out, lines.items[i], 11, 11);
    }
}

void report_text(Buffer *out, const Report *report) {
    const Model *model = report->instance->model;
    buffer_wrapped(out, *model->title ? model->title : model->name, 0, 0);
    if (report->instance->sam->title)
        buffer_wrapped(out, report->instance->sam->title, 0, 0);
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        const char *failure = outcome->failure;
        buffer_char(out, '\n');
        buffer_wrapped(out,
                       text_format(out->arena, "%s: %s", outcome->name, failure ? "NOT SOLVED" : "solved and verified"),
                       0, 2);
        put_lines(out, "shock", outcome->shocks);
        put_lines(out, "binding", outcome->bounds);
        put_lines(out, "WARNING", outcome->warnings);
        put_lines(out, "cause", (Texts){&failure, failure != NULL, 0});
    }
    Tables tables = report_tables(report);
    for (int t = 0; t < tables.count; t++)
        for (int first = 0, count = tables.items[t].columns.count; !tables.items[t].detail && first < count;
             first += COLUMNS_ACROSS) {
            buffer_char(out, '\n');
            buffer_wrapped(out, tables.items[t].title, 0, 0);
            put_block(out, &tables.items[t], first, first + COLUMNS_ACROSS < count ? first + COLUMNS_ACROSS : count);
        }
}
