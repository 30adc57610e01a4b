/* Crops a sheet to a range and its labels. */
#include "sam/find/range.h"

#include "sam/find/thresholds.h"
#include "sam/find/words.h"

/* The range, grown upwards and leftwards by a few lines, and further if that is what it takes to reach some words. */
static Area with_labels(const Grid *grid, Area range) {
    int nearest_row = -1, nearest_column = -1;
    for (int k = 0; k < grid->entries.count && grid->entries.items[k].row <= range.last_row; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->column > range.last_column || !entry_is_words(entry))
            continue;
        if (entry->row < range.first_row && entry->column > range.first_column)
            nearest_row = entry->row;
        if (entry->row > range.first_row && entry->column < range.first_column && entry->column > nearest_column)
            nearest_column = entry->column;
    }
    Area grown = range;
    grown.first_row -= LABEL_LINES;
    grown.first_column -= LABEL_LINES;
    if (nearest_row >= 0 && nearest_row < grown.first_row)
        grown.first_row = nearest_row - 1;
    if (nearest_column >= 0 && nearest_column < grown.first_column)
        grown.first_column = nearest_column - 1;
    return grown;
}

Grid *grid_within(const Grid *grid, Area range) {
    const Entry *top_right = grid_at(grid, range.first_row, range.last_column);
    bool holds_labels = top_right && top_right->kind == ENTRY_TEXT && !entry_is_placeholder(top_right);
    Area kept = holds_labels ? range : with_labels(grid, range);
    Grid *cropped = COPY(grid->arena, grid, 1);
    cropped->entries.items = NULL;
    cropped->entries.count = cropped->entries.capacity = 0;
    cropped->last_found = NEW(grid->arena, int, 1);
    for (int k = 0; k < grid->entries.count; k++) {
        Entry entry = grid->entries.items[k];
        bool is_in_corner = entry.row < range.first_row && entry.column < range.first_column;
        if (area_holds(kept, entry.row, entry.column) && !is_in_corner)
            PUSH(grid->arena, cropped->entries, entry);
    }
    return cropped;
}
