/* Sums up each sheet or symbol of a file, with the SAMs that it seems to hold. */
#include "sam/find/contents.h"

#include <string.h>

#include "base/message.h"
#include "sam/find/search.h"
#include "sam/find/thresholds.h"

enum { WIDEST_NAME = 32 };

static void describe_cells(Buffer *summary, const Grid *grid) {
    int numbers = 0;
    for (int k = 0; k < grid->entries.count; k++)
        numbers += grid->entries.items[k].kind == ENTRY_NUMBER;
    if (grid->fault)
        buffer_format(summary, "not read: %s", worded(grid->arena, grid->fault));
    else if (!grid->entries.count)
        buffer_text(summary, "empty");
    else
        buffer_format(summary, "%s, %d number%s", area_reference(grid->arena, grid_extent(grid)), numbers,
                      plural(numbers));
    buffer_text(summary, grid->hidden ? ", hidden" : "");
}

static FilePart part_of(Arena *arena, const Sheet *sheet) {
    const Grid *grid = sheet->grid;
    FilePart part = {.name = text_copy(arena, grid->sheet), .is_symbol = grid->is_symbol, .is_hidden = grid->hidden};
    Buffer summary = buffer_new(arena);
    if (grid->summary)
        buffer_text(&summary, grid->summary);
    else
        describe_cells(&summary, grid);
    for (int i = 0; i < sheet->candidates.count; i++) {
        const Candidate *candidate = sheet->candidates.items[i];
        int accounts = candidate->sam->accounts.count;
        if (!candidate->score.is_plausible || (candidate->fault && candidate->matched < MATCHED_LABELS))
            continue;
        buffer_format(&summary, "; a SAM of %d accounts", accounts);
        if (!candidate->is_list && !grid->is_symbol)
            buffer_format(&summary, " in %s", area_reference(grid->arena, candidate->area));
        buffer_text(&summary, candidate->fault ? ", with a fault" : "");
        part.accounts = accounts > part.accounts ? accounts : part.accounts;
    }
    part.summary = summary.text;
    return part;
}

FileParts file_parts(Arena *arena, File file, const ReadSettings *settings) {
    Arena *scratch = arena_new(arena);
    FileSearch search = search_file(scratch, scratch, file, settings);
    FileParts parts = {0};
    for (int s = 0; s < search.sheets.count; s++)
        PUSH(arena, parts, part_of(arena, &search.sheets.items[s]));
    arena_free(scratch);
    return parts;
}

static int name_width(const FilePart *part) {
    return part->name ? text_width(part->name, strlen(part->name)) : 0;
}

void file_parts_write(Buffer *out, FileParts parts) {
    int widest = 0;
    for (int i = 0; i < parts.count; i++)
        if (name_width(&parts.items[i]) > widest && name_width(&parts.items[i]) <= WIDEST_NAME)
            widest = name_width(&parts.items[i]);
    for (int i = 0; i < parts.count; i++) {
        const FilePart *part = &parts.items[i];
        if (part->name)
            buffer_format(out, "%s%*s  ", part->name, widest > name_width(part) ? widest - name_width(part) : 0, "");
        buffer_format(out, "%s\n", part->summary);
    }
}
