/* Builds a table, and measures it for those who set it out. */
#include "report/document/table.h"

#include <math.h>
#include <string.h>

Table *table_new(Arena *arena, const char *title, const char *unit) {
    Table *table = NEW(arena, Table, 1);
    *table = (Table){.arena = arena, .title = title, .unit = unit};
    return table;
}

void table_add_column(Table *table, Column column) {
    PUSH(table->arena, table->columns, column);
}

Row *table_add_row(Table *table, const char *label, const double *values) {
    TableEntry *entries = NEW(table->arena, TableEntry, table->columns.count);
    for (int k = 0; k < table->columns.count; k++)
        entries[k] = values ? (TableEntry){.value = values[k]} : (TableEntry){.text = ""};
    PUSH(table->arena, table->rows, (Row){.label = label, .entries = entries});
    return &table->rows.items[table->rows.count - 1];
}

static bool all_end_in_zero(Doubles numbers, int decimals) {
    for (int i = 0; i < numbers.count; i++) {
        double tens = numbers.items[i] * pow(10, decimals - 1);
        if (fabs(tens - round(tens)) > 1e-6)
            return false;
    }
    return true;
}

Format table_even_digits(Table *table, int first_column, int count) {
    Column *columns = table->columns.items + first_column;
    Doubles numbers = {0};
    for (int i = 0; i < table->rows.count; i++)
        for (int k = 0; k < count; k++)
            PUSH(table->arena, numbers, table->rows.items[i].entries[first_column + k].value);
    Format format = format_fitting(table->arena, columns->format, numbers);
    while (!format.percent && format.decimals > 0 && all_end_in_zero(numbers, format.decimals))
        format.decimals--;
    for (int k = 0; k < count; k++)
        columns[k].format.decimals = format.decimals;
    return format;
}

const char *table_entry_text(const Table *table, int row, int column) {
    TableEntry entry = table->rows.items[row].entries[column];
    return entry.text ? entry.text : format_number(table->arena, table->columns.items[column].format, entry.value);
}

const char *unit_caption(Arena *arena, const char *title, const char *unit) {
    if (title || !unit || *unit < 'a' || *unit > 'z')
        return unit;
    return text_format(arena, "%c%s", *unit - 'a' + 'A', unit + 1);
}

int table_widest(const Table *table, int column) {
    int widest = 0;
    for (int i = 0; i < table->rows.count; i++) {
        const char *text = column < 0 ? table->rows.items[i].label : table_entry_text(table, i, column);
        int width = text_width(text, strlen(text));
        widest = width > widest ? width : widest;
    }
    return widest;
}

int table_room_for_words(const Table *table) {
    enum { FEW_COLUMNS = 2, BESIDE_FEW = 40, BESIDE_MANY = 26 };
    return table->columns.count <= FEW_COLUMNS ? BESIDE_FEW : BESIDE_MANY;
}

static Ints panels_of_at_most(const Table *table, const int *widths, int room, int most_columns) {
    Ints ends = {0};
    for (int first = 0; first < table->columns.count;) {
        int end = first + 1, used = widths[first];
        while (end < table->columns.count && end - first < most_columns && used + widths[end] <= room)
            used += widths[end++];
        PUSH(table->arena, ends, end);
        first = end;
    }
    return ends;
}

Ints table_panels(const Table *table, const int *widths, int room) {
    Ints full = panels_of_at_most(table, widths, room, table->columns.count);
    if (full.count < 2)
        return full;
    Ints even = panels_of_at_most(table, widths, room, (table->columns.count + full.count - 1) / full.count);
    return even.count == full.count ? even : full;
}
