/* Writes a table as one or more panels, each narrow enough for a screen and for paper. Widths are in characters. */
#include "report/page/tables.h"

#include <math.h>
#include <string.h>

#include "report/page/markup.h"
#include "report/page/style.h"

enum { ROOM = 110, PHONE_ROOM = 42, SHORTEST_LABEL = 8 };
enum { LEAST_LABEL = 22, MOST_LABEL = 44, MOST_HEADING = 13, GAP = 2 };
enum { DENSE_ROOM = 132 }; /* in smaller type, which a table takes if that keeps it in one panel */
enum { SHORT_TABLE = 20 }; /* in rows: it is kept on one sheet of paper */

static int within(int value, int least, int most) {
    return (int)fmax(least, fmin(value, most));
}

/* The longest part of a heading that cannot be wrapped. */
static int longest_part(const char *text) {
    int longest = 0;
    while (text && *text) {
        size_t length = strcspn(text, " -");
        longest = (int)fmax(longest, text_width(text, length) + (text[length] == '-'));
        text += length + (text[length] != '\0');
    }
    return longest;
}

/* Columns of numbers are all as wide, unless the table is sparse. A long heading gets room to wrap in about three
 * lines. */
static int *column_widths(const Table *table) {
    int *widths = NEW(table->arena, int, table->columns.count), numbers = 0;
    for (int k = 0; k < table->columns.count; k++) {
        const Column *column = &table->columns.items[k];
        double heading = fmax(longest_part(column->heading), longest_part(column->subheading));
        heading = fmin(fmax(heading, (double)strlen(column->heading) / 3), MOST_HEADING);
        if (column->words)
            widths[k] = GAP + within(table_widest(table, k), MOST_HEADING, table_room_for_words(table));
        else
            widths[k] = GAP + (int)fmax(heading - 1, table_widest(table, k));
        numbers = column->words ? numbers : (int)fmax(numbers, widths[k]);
    }
    for (int k = 0; k < table->columns.count; k++)
        if (!table->columns.items[k].words && !table->sparse)
            widths[k] = numbers;
    return widths;
}

typedef struct {
    const Table *table;
    int first, end;
    bool dense;
    bool labelled; /* on a narrow screen each entry shows its own heading */
} Panel;

static void put_class(Buffer *out, const Column *column, bool marked) {
    if (column->words || column->muted || marked)
        buffer_format(out, " class=\"%s%s%s\"", column->words ? "words " : "", column->muted ? "muted " : "",
                      marked ? "marked" : "");
}

static void put_row(Buffer *out, const Panel *panel, int i) {
    const Table *table = panel->table;
    const Row *row = &table->rows.items[i];
    buffer_text(out, row->total ? "<tr class=\"total\">" : "<tr>");
    put_element(out, "th", row->label);
    for (int k = panel->first; k < panel->end; k++) {
        const Column *column = &table->columns.items[k];
        buffer_text(out, "<td");
        put_class(out, column, row->entries[k].marked);
        if (panel->labelled) {
            buffer_text(out, " data-heading=\"");
            buffer_escaped(out, column->heading);
            if (column->subheading)
                buffer_escaped(out, text_format(out->arena, ", %s", column->subheading));
            buffer_char(out, '"');
        }
        buffer_char(out, '>');
        buffer_escaped(out, table_entry_text(table, i, k));
        buffer_text(out, "</td>");
    }
    buffer_text(out, "</tr>\n");
}

static int sum_of(const int *widths, int first, int end) {
    int sum = 0;
    for (int k = first; k < end; k++)
        sum += widths[k];
    return sum;
}

static void put_panel(Buffer *out, Panel panel, const int *widths, int labels) {
    const Table *table = panel.table;
    int count = panel.end - panel.first, width = labels + sum_of(widths, panel.first, panel.end);
    int widest = 1;
    for (int k = panel.first; k < panel.end; k++)
        if (!table->columns.items[k].words)
            widest = (int)fmax(widest, widths[k] - 1);
    int fitting = within(PHONE_ROOM / widest, 1, count), lines = (count + fitting - 1) / fitting;
    panel.labelled = table->sparse || lines > 1;
    for (int k = panel.first; k < panel.end; k++)
        panel.labelled = panel.labelled || table->columns.items[k].words;
    buffer_format(out, "<table class=\"%s%s%s%s\" style=\"--across:%d;max-width:%dch\"><thead><tr><th></th>",
                  style_of_table(panel.dense ? ROOM : width), panel.dense ? " dense" : "",
                  panel.labelled ? " labelled" : "", table->rows.count <= SHORT_TABLE ? " short" : "",
                  (count + lines - 1) / lines, width * 7 / 4);
    for (int k = panel.first; k < panel.end; k++) {
        const Column *column = &table->columns.items[k];
        buffer_format(out, "<th style=\"width:%.1f%%\"", 100.0 * widths[k] / width);
        put_class(out, column, false);
        buffer_char(out, '>');
        buffer_escaped(out, column->heading);
        put_element(out, "small", column->subheading);
        buffer_text(out, "</th>");
    }
    buffer_text(out, "</tr></thead><tbody>\n");
    for (int i = 0; i < table->rows.count; i++)
        put_row(out, &panel, i);
    buffer_text(out, "</tbody></table>\n");
}

void page_table(Buffer *out, const Table *table, bool captioned) {
    const int *widths = column_widths(table);
    int columns = sum_of(widths, 0, table->columns.count);
    int labels = within(table_widest(table, -1) + 1, SHORTEST_LABEL, within(ROOM - columns, LEAST_LABEL, MOST_LABEL));
    Panel panel = {.table = table, .dense = labels + columns > ROOM && labels + columns <= DENSE_ROOM};
    Ints ends = table_panels(table, widths, (panel.dense ? DENSE_ROOM : ROOM) - labels);
    buffer_format(out, "<div class=\"panels\" style=\"flex-basis:%dch\">", within(labels + columns, 0, ROOM));
    if (captioned)
        put_caption(out, table->title, table->unit);
    for (int p = 0; p < ends.count; p++) {
        panel.first = panel.end;
        panel.end = ends.items[p];
        put_panel(out, panel, widths, labels);
    }
    buffer_text(out, "</div>\n");
}
