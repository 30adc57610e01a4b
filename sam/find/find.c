/* Choosing, among a file's sheets and layouts, the one that holds the SAM. */
#include "sam/find/find.h"

#include <math.h>

#include "base/number.h"
#include "sam/find/corners.h"
#include "sam/find/long.h"
#include "sam/find/square.h"
#include "table/read.h"

/* Keeps the range and the labels that can belong to it: those above it and to its left. */
static void crop(Grid *grid, Area area) {
    const Entry *start = grid_at(grid, area.first_row, area.last_column);
    bool holds_labels = start && start->kind == ENTRY_TEXT;
    int kept = 0;
    for (int k = 0; k < grid->entries.count; k++) {
        Entry entry = grid->entries.items[k];
        int outside = (entry.row < area.first_row) + (entry.column < area.first_column);
        if (entry.row <= area.last_row && entry.column <= area.last_column && outside <= !holds_labels &&
            entry.row >= area.first_row - 4 && entry.column >= area.first_column - 4)
            grid->entries.items[kept++] = entry;
    }
    grid->entries.count = kept;
}

typedef struct {
    const Grid *grid;
    Sam *sam; /* already read, if the sheet is a long table */
    Corners corners;
    int size;
    Texts said;
} Candidate;

static Candidate examine(Arena *arena, Grid *grid, const ReadSettings *settings) {
    Candidate found = {grid};
    if (grid->fault)
        return found;
    if (settings->range)
        crop(grid, read_range(settings->range));
    for (int by_names = 1; by_names >= 0 && !found.sam; by_names--)
        found.sam = long_sam(arena, grid, by_names, settings, &found.said);
    if (!found.sam)
        found.corners = find_corners(grid);
    found.size = found.sam             ? found.sam->accounts.count + 1
                 : found.corners.count ? found.corners.items[0].matches + 1
                                       : 0;
    return found;
}

static void compare_printed_totals(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    double largest = 0;
    int worst = -1;
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        double gap = fmax(fabs(account->printed_row_total - totals[i].receipts),
                          fabs(account->printed_column_total - totals[i].payments));
        if (gap > largest && gap > 1e-7 * totals[i].flows) {
            largest = gap;
            worst = i;
        }
    }
    if (worst >= 0)
        note("the printed totals differ from the cells' sums by up to %s (%s); sam-check says why",
             number_readable(arena, largest), sam_name(sam, worst));
}

Sam *find_sam(Arena *arena, Arena *scratch, File file, const ReadSettings *settings) {
    Grids grids = grids_read(scratch, file,
                             (GridSettings){.sheet = settings->sheet,
                                            .encoding = settings->encoding,
                                            .decimal = settings->decimal,
                                            .symbol = settings->symbol,
                                            .where = settings->where});
    Candidate best = {0};
    Texts others = {0};
    for (int i = 0; i < grids.count; i++) {
        Candidate found = examine(arena, grids.items[i], settings);
        Candidate loser = found.size > best.size ? best : found;
        best = found.size > best.size ? found : best;
        if (loser.size > 3)
            PUSH(scratch, others, loser.grid->sheet);
    }
    for (int i = 0; !best.size && i < grids.count; i++)
        if (grids.items[i]->fault)
            fail(STATUS_BAD_INPUT, "%s", grids.items[i]->fault);
    if (!best.sam && best.size && settings->where.count && !best.grid->is_symbol)
        fail(STATUS_BAD_INPUT, "%s is not a long table, so --where has nothing to pick; leave it out", file.name);
    if (!best.sam && best.size)
        best.sam = square_sam(arena, best.grid, best.corners, settings, &best.said);
    if (!best.sam)
        fail(STATUS_BAD_INPUT,
             "%s: found no SAM; it needs the same labels down and across, or columns named row, column and value",
             file.name);
    Buffer line = buffer_new(scratch);
    buffer_format(&line, "%s: %d accounts, %d cells", file.name, best.sam->accounts.count, best.sam->cells.count);
    if (best.grid->sheet)
        buffer_format(&line, "; %s '%s'", best.grid->is_symbol ? "symbol" : "sheet", best.grid->sheet);
    for (int i = 0; i < best.grid->warnings.count; i++)
        warning("%s", best.grid->warnings.items[i]);
    for (int i = best.said.count - 1; i >= 0; i--)
        buffer_format(&line, "; %s", best.said.items[i]);
    note("%s", line.text);
    if (others.count)
        note("other sheets that look like a SAM, for --sheet: %s", text_list(scratch, others.items, others.count, 10));
    compare_printed_totals(scratch, best.sam);
    return best.sam;
}
