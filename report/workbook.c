/* Sets out a report as a summary sheet and a sheet for each table. */
#include "report/workbook.h"

#include "report/tables.h"
#include "table/workbook/spreadsheet.h"

static void put_lines(Spreadsheet *book, int *row, const char *label, Texts lines) {
    for (int i = 0; i < lines.count; i++, ++*row) {
        spreadsheet_text(book, *row, 0, i ? NULL : label, STYLE_TEXT);
        spreadsheet_text(book, *row, 1, lines.items[i], STYLE_TEXT);
    }
}

static void put_summary(Spreadsheet *book, const Report *report) {
    const Model *model = report->instance->model;
    int row = 2;
    spreadsheet_sheet(book, "Study", 0, 0, 22);
    spreadsheet_text(book, 0, 0, *model->title ? model->title : model->name, STYLE_TITLE);
    for (int s = 0; s < report->outcomes.count; s++, row++) {
        const Outcome *outcome = &report->outcomes.items[s];
        const char *failure = outcome->failure;
        spreadsheet_text(book, row++, 0, outcome->name, STYLE_HEADING);
        put_lines(book, &row, "NOT SOLVED", (Texts){&failure, failure != NULL, 0});
        put_lines(book, &row, "WARNING", outcome->warnings);
        put_lines(book, &row, "Shocks", outcome->shocks);
        put_lines(book, &row, "Closure", outcome->closure);
        put_lines(book, &row, "Bounds that bind", outcome->bounds);
        put_lines(book, &row, "Checks passed", outcome->checks);
    }
    put_lines(book, &row, "Commands", report->history);
}

void report_workbook(Buffer *out, const Report *report) {
    static const char *const shows[] = {[SHOW_PERCENT] = "% change", [SHOW_CHANGE] = "change", [SHOW_LEVEL] = "level"};
    Spreadsheet *book = spreadsheet_new(out->arena);
    put_summary(book, report);
    Tables tables = report_tables(report);
    for (int t = 0, row = 0; t < tables.count; t++, row++) {
        const Table *table = &tables.items[t];
        if (!t || !text_equal(table->name, tables.items[t - 1].name)) {
            spreadsheet_sheet(book, table->name, 0, 1, 44);
            row = 0;
        }
        spreadsheet_text(book, row++, 0, table->title, STYLE_TITLE);
        for (int k = -3; k < table->columns.count; k++)
            spreadsheet_text(book, row, k + 3,
                             k >= 0    ? table->columns.items[k]
                             : k == -2 ? "Base"
                             : k == -1 ? "Shown as"
                                       : NULL,
                             STYLE_NUMBERS_HEADING);
        row++;
        for (int i = 0; i < table->rows.count; i++, row++) {
            const Row *line = &table->rows.items[i];
            spreadsheet_text(book, row, 0, line->label, STYLE_TEXT);
            spreadsheet_number(book, row, 1, line->base, STYLE_SHADED_NUMBER);
            spreadsheet_text(book, row, 2, shows[line->show], STYLE_RIGHT_TEXT);
            for (int k = 0; k < table->columns.count; k++)
                spreadsheet_number(book, row, 3 + k, line->shown[k], STYLE_NUMBER);
            spreadsheet_text(book, row, 3 + table->columns.count, line->remark, STYLE_TEXT);
        }
    }
    spreadsheet_close(book, out);
}
