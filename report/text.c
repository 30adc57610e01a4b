/* Sets out a report's tables in columns that fit a terminal. */
#include "report/text.h"

#include <math.h>
#include <string.h>

#include "report/tables.h"

enum { LABEL_WIDTH = 28, COLUMN_WIDTH = 13, COLUMNS_ACROSS = 3, EXTREMES = 5 };

/* To the right of a field, or to the left if its width is negative. */
static void put_field(Buffer *out, const char *text, size_t length, int width) {
    int spaces = (width < 0 ? -width : width) - text_width(text, length);
    buffer_format(out, "%*s%.*s%*s", width < 0 ? 0 : spaces, "", (int)length, text, width < 0 ? spaces : 0, "");
}

static void put_text(Buffer *out, const char *text, int width) {
    put_field(out, text, strlen(text), width);
}

/* How much of a heading goes on this line: up to a space or hyphen where there is one. */
static size_t heading_part(const char *text) {
    size_t end = 0, pause = 0;
    for (; text[end] && text_width(text, end + 1) < COLUMN_WIDTH; end++)
        pause = text[end] == '-' ? end + 1 : text[end] == ' ' ? end : pause;
    return text[end] && text[end] != ' ' && pause ? pause : end;
}

static void put_headings(Buffer *out, const Table *table, int first, int last) {
    const char **rest = COPY(out->arena, table->columns.items, last);
    const char *base = table->rows.count && !isnan(table->rows.items[0].base) ? "base" : "";
    for (bool more = true; more; base = "") {
        more = false;
        put_text(out, base, LABEL_WIDTH + COLUMN_WIDTH);
        for (int k = first; k < last; k++) {
            size_t length = heading_part(rest[k]);
            put_field(out, rest[k], length, COLUMN_WIDTH);
            rest[k] += length + (rest[k][length] == ' ');
            more |= *rest[k] != '\0';
        }
        buffer_char(out, '\n');
    }
}

static void put_block(Buffer *out, const Table *table, int first, int last) {
    put_headings(out, table, first, last);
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
        put_text(out, own_line ? "" : row->label, -LABEL_WIDTH);
        const char *base = row_base(out->arena, row);
        put_text(out, strlen(base) < COLUMN_WIDTH ? base : text_format(out->arena, "%.4g", row->base), COLUMN_WIDTH);
        for (int k = first; k < last; k++) {
            const char *figure = row_figure(out->arena, row, k);
            put_text(out,
                     strlen(figure) < COLUMN_WIDTH
                         ? figure
                         : text_format(out->arena, "%+.4g%s", row->shown[k], row->show == SHOW_PERCENT ? "%" : ""),
                     COLUMN_WIDTH);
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
        buffer_wrapped(out, text_format(out->arena, "%s: %s", outcome->name, outcome_verdict(outcome)), 0, 2);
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
