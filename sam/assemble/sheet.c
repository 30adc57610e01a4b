/* Reads a sheet's cells by line, and names their places. */
#include "sam/assemble/sheet.h"

#include <string.h>

enum { HEADING_DEPTH = 6 }; /* published headings take up to this many cells */

const Entry *line_entry(const Sheet *sheet, SheetLine line, int crossing) {
    return line.is_column ? grid_at(sheet->grid, crossing, line.position)
                          : grid_at(sheet->grid, line.position, crossing);
}

const char *line_text(const Sheet *sheet, SheetLine line, int crossing) {
    const Entry *entry = line_entry(sheet, line, crossing);
    return entry ? grid_text(sheet->grid, entry->row, entry->column) : NULL;
}

int line_count(const Sheet *sheet, bool is_column) {
    if (!sheet->grid->entries.count)
        return 0;
    Area extent = grid_extent(sheet->grid);
    return 1 + (is_column ? extent.last_column : extent.last_row);
}

bool entry_is_taken(const Sheet *sheet, const Entry *entry) {
    return entry && sheet->taken[entry - sheet->grid->entries.items];
}

double entry_number(const Entry *entry) {
    return entry && entry->kind == ENTRY_NUMBER ? entry->number : 0;
}

bool entry_has_words(const Entry *entry) {
    return entry && entry->kind == ENTRY_TEXT && strspn(entry->text, ".:") < strlen(entry->text);
}

const char *line_name(const Sheet *sheet, SheetLine line) {
    Arena *arena = sheet->grid->arena;
    if (sheet->is_data_set && line_text(sheet, line, 0))
        return text_format(arena, "code %s", line_text(sheet, line, 0));
    if (!line.is_column)
        return text_format(arena, "row %d", line.position + 1);
    const char *cell = cell_reference(arena, 0, line.position);
    return text_format(arena, "column %.*s", (int)strlen(cell) - 1, cell);
}

const char *line_place(const Sheet *sheet, SheetLine line) {
    return text_format(sheet->grid->arena, "%s, %s", grid_name(sheet->grid), line_name(sheet, line));
}

const char *entry_place(const Sheet *sheet, const Entry *entry) {
    Arena *arena = sheet->grid->arena;
    if (!sheet->is_data_set)
        return text_format(arena, "%s, cell %s", grid_name(sheet->grid),
                           cell_reference(arena, entry->row, entry->column));
    return text_format(arena, "%s by %s", line_place(sheet, (SheetLine){.position = entry->row}),
                       line_name(sheet, (SheetLine){.is_column = true, .position = entry->column}));
}

const char *line_heading(const Sheet *sheet, SheetLine line, int crossing, int most_cells) {
    Buffer heading = buffer_new(sheet->grid->arena);
    for (int at = crossing - 1, cells = 0; at >= 0 && at >= crossing - HEADING_DEPTH && cells < most_cells; at--) {
        const Entry *entry = line_entry(sheet, line, at);
        if (entry_has_words(entry))
            buffer_format(&heading, cells++ ? " %s" : "%s", entry->text);
    }
    return heading.text;
}
