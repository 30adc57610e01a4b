/* Takes a matrix's title, units and direction from the text between it and any table above it. */
#include "sam/find/caption.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

/* The first entry below the numbers of an earlier table; a year or two in a title are no table. */
static int start_of_heading(const Grid *grid, Corner corner, int last_column) {
    int start = 0, numbers = 0;
    for (int k = grid_seek(grid, corner.row, 0) - 1; k >= 0 && numbers <= TITLE_NUMBERS; k--) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->kind == ENTRY_NUMBER && entry->column >= corner.column && entry->column <= last_column && !numbers++)
            start = grid_seek(grid, entry->row + 1, 0);
    }
    return numbers <= TITLE_NUMBERS ? 0 : start;
}

static bool names_units(Arena *arena, const char *text) {
    static const char *const units[] = {"million", "billion", "thousand", "trillion", "millones", "milliard"};
    const char *key = label_key(arena, text);
    for (int i = 0; i < COUNT_OF(units); i++)
        if (strstr(key, units[i]))
            return true;
    return false;
}

static void take_title(const Grid *grid, Corner corner, int start, Sam *sam) {
    for (int k = start; k < grid->entries.count && k < start + TITLE_ENTRIES; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->row > corner.row || entry->column > corner.column || entry->kind != ENTRY_TEXT ||
            !strchr(entry->text, ' '))
            continue;
        if (!sam->title)
            sam->title = text_copy(sam->arena, entry->text);
        else if (!sam->units && names_units(grid->arena, entry->text))
            sam->units = text_copy(sam->arena, entry->text);
    }
}

/* A corner such as "From \ To" names the rows first. "Expenditure \ Income" is written so whichever the rows are. */
static void read_corner(Candidate *candidate, Corner corner) {
    Arena *arena = candidate->grid->arena;
    const char *text = grid_text(candidate->grid, corner.row, corner.column);
    const char *slash = text ? strpbrk(text, "/\\") : NULL;
    if (!slash)
        return;
    const char *down = label_key(arena, text_slice(arena, text, (size_t)(slash - text)));
    if ((text_equal(down, "from") || text_starts_with(down, "payer")) && words_put_payer_first(arena, down, slash + 1))
        candidate->payer_first = text;
}

void read_caption(Candidate *candidate, Corner corner) {
    const Grid *grid = candidate->grid;
    int start = start_of_heading(grid, corner, candidate->area.last_column);
    take_title(grid, corner, start, candidate->sam);
    read_corner(candidate, corner);
    Buffer caption = buffer_new(grid->arena);
    for (int k = start; k < grid->entries.count && grid->entries.items[k].row <= corner.row; k++) {
        const Entry *entry = &grid->entries.items[k];
        int last_column = entry->row == corner.row ? corner.column : candidate->area.first_column;
        if (entry->kind == ENTRY_TEXT && entry->row >= corner.row - CAPTION_ROWS &&
            entry->column >= corner.column - CAPTION_COLUMNS && entry->column <= last_column)
            buffer_format(&caption, "%s ", entry->text);
    }
    candidate->caption = caption.length ? caption.text : NULL;
}
