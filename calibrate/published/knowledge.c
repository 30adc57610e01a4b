/* Parts a built-in table from its comment, and keeps its cells as text. */
#include "calibrate/published/knowledge.h"

#include <string.h>

#include "table/csv.h"

KnownTable known_table(Arena *arena, const File *file) {
    Buffer comment = buffer_new(arena);
    const char *at = file->bytes;
    for (; text_starts_with(at, "# "); at += strcspn(at, "\n") + 1)
        buffer_format(&comment, "%s%.*s", comment.length ? " " : "", (int)strcspn(at, "\r\n") - 2, at + 2);
    const Grid *grid = csv_grid(arena, (File){.name = file->name, .bytes = at, .length = strlen(at)});
    Area extent = grid_extent(grid);
    KnownTable table = {.comment = comment.text};
    for (int row = 0; row <= extent.last_row; row++) {
        Texts cells = {0};
        for (int column = 0; column <= extent.last_column; column++) {
            const char *text = grid_text(grid, row, column);
            PUSH(arena, cells, text ? text : "");
        }
        if (row)
            PUSH(arena, table.rows, cells.items);
        else
            table.headings = cells;
    }
    return table;
}

const char *known_cell(const KnownTable *table, int row, const char *heading) {
    int column = text_position(table->headings.items, table->headings.count, heading);
    return column < 0 ? "" : table->rows.items[row][column];
}

int known_row(const KnownTable *table, const char *heading, const char *text) {
    int column = text_position(table->headings.items, table->headings.count, heading);
    for (int row = 0; column >= 0 && row < table->rows.count; row++)
        if (text_equal(table->rows.items[row][column], text))
            return row;
    return -1;
}

void add_codes(Arena *arena, Texts *codes, const char *cell) {
    Texts more = text_split(arena, cell, ' ');
    for (int i = 0; i < more.count; i++)
        if (text_position(codes->items, codes->count, more.items[i]) < 0)
            PUSH(arena, *codes, more.items[i]);
}
