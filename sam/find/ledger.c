/* Gives each number of a sheet to the first mark that covers it: the SAM's own, then its rivals', then what is left. */
#include "sam/find/ledger.h"

#include "base/message.h"
#include "sam/find/thresholds.h"

enum { MERGED_WITHIN = 4 }; /* regions, when marks with one reason alternate with others */

typedef struct {
    Arena *arena;
    Explanation *explanation;
    const Grid *grid;
    bool *is_claimed; /* by entry */
    int first_region;
} Ledger;

static Region *region_for(Ledger *ledger, Use use, const char *reason) {
    Explanation *explanation = ledger->explanation;
    reason = worded(ledger->grid->arena, reason);
    int count = explanation->regions.count;
    for (int i = count - 1; i >= ledger->first_region && i >= count - MERGED_WITHIN; i--)
        if (explanation->regions.items[i].use == use && text_equal(explanation->regions.items[i].reason, reason))
            return &explanation->regions.items[i];
    Region region = {.sheet = text_copy(ledger->arena, ledger->grid->sheet),
                     .is_symbol = ledger->grid->is_symbol,
                     .use = use,
                     .reason = text_copy(ledger->arena, reason)};
    PUSH(ledger->arena, explanation->regions, region);
    return &explanation->regions.items[count];
}

static void add_number(Region *region, const Entry *entry) {
    Area *area = &region->area;
    if (!region->numbers++)
        *area = (Area){.first_row = entry->row,
                       .last_row = entry->row,
                       .first_column = entry->column,
                       .last_column = entry->column};
    area->first_row = entry->row < area->first_row ? entry->row : area->first_row;
    area->last_row = entry->row > area->last_row ? entry->row : area->last_row;
    area->first_column = entry->column < area->first_column ? entry->column : area->first_column;
    area->last_column = entry->column > area->last_column ? entry->column : area->last_column;
}

static void claim(Ledger *ledger, Area area, Use use, const char *reason) {
    const Grid *grid = ledger->grid;
    Region *region = NULL;
    for (int k = grid_seek(grid, area.first_row, area.first_column); k < grid->entries.count;) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->row > area.last_row)
            break;
        if (!area_holds(area, entry->row, entry->column)) {
            k = grid_seek(grid, entry->row + (entry->column > area.last_column), area.first_column);
            continue;
        }
        if (entry->kind == ENTRY_NUMBER && !ledger->is_claimed[k]) {
            region = region ? region : region_for(ledger, use, reason);
            add_number(region, entry);
            ledger->is_claimed[k] = true;
        }
        k++;
    }
}

static const char *why_not_taken(const FileSearch *search, const Sheet *sheet, const Candidate *rival, Rivalry kind) {
    Arena *arena = search->arena;
    const char *options = options_for(search, sheet, rival);
    int accounts = rival->sam->accounts.count;
    if (kind == RIVAL_COPY)
        return "a copy of the SAM";
    if (kind != RIVAL_UNLIKE)
        return text_format(arena, "%s SAM of %d accounts%s; give %s", sheet->grid->hidden ? "a hidden" : "another",
                           accounts, rival->fault ? ", with a fault" : "", options);
    if (rival->score.oddity)
        return text_format(arena, "no SAM, as %s", rival->score.oddity);
    return rival->fault ? "no SAM, as its rows and columns differ" : "no SAM, as it is far from balance";
}

static void claim_rival(Ledger *ledger, const FileSearch *search, const Sheet *sheet, const Candidate *taken,
                        const Candidate *rival) {
    Rivalry kind = rivalry(taken, rival);
    if (kind == RIVAL_UNLIKE && rival->matched < MATCHED_LABELS)
        return; /* a guess that came to nothing */
    const char *reason = why_not_taken(search, sheet, rival, kind);
    for (int m = 0; m < rival->marks.count; m++)
        claim(ledger, rival->marks.items[m].area, kind == RIVAL_UNLIKE && rival->fault ? USE_OUTSIDE : USE_RIVAL,
              reason);
}

static void claim_surroundings(Ledger *ledger, Area matrix) {
    Area above = {.last_row = matrix.first_row - 1, .last_column = MOST_COLUMNS};
    Area below = {.first_row = matrix.last_row + 1, .last_row = MOST_ROWS, .last_column = MOST_COLUMNS};
    Area left = matrix, right = matrix;
    left.first_column = 0;
    right.last_column = MOST_COLUMNS;
    claim(ledger, above, USE_OUTSIDE, "above the matrix");
    claim(ledger, left, USE_OUTSIDE, "left of the matrix");
    claim(ledger, right, USE_OUTSIDE, "right of the matrix");
    claim(ledger, below, USE_OUTSIDE, "below the matrix");
}

void account_for_sheet(Arena *arena, Explanation *explanation, const FileSearch *search, const Sheet *sheet,
                       Pick choice) {
    const Grid *grid = sheet->grid;
    const Candidate *taken = choice.candidate;
    const Area everything = {.last_row = MOST_ROWS, .last_column = MOST_COLUMNS};
    Ledger ledger = {.arena = arena,
                     .explanation = explanation,
                     .grid = grid,
                     .is_claimed = NEW(search->arena, bool, grid->entries.count),
                     .first_region = explanation->regions.count};
    if (grid->fault) {
        region_for(&ledger, USE_UNREAD, grid->fault);
        return;
    }
    for (int m = 0; sheet == choice.sheet && m < taken->marks.count; m++) {
        Mark mark = taken->marks.items[m];
        if (search->settings->range && mark.use != USE_LABELS)
            mark.area = area_shared(mark.area, read_range(search->settings->range));
        claim(&ledger, mark.area, mark.use, mark.reason);
    }
    for (int i = 0; i < sheet->candidates.count; i++)
        if (sheet->candidates.items[i] != taken)
            claim_rival(&ledger, search, sheet, taken, sheet->candidates.items[i]);
    if (search->settings->range)
        claim(&ledger, everything, USE_UNPICKED, "not in the matrix that " SETTING("range") " gives");
    else if (sheet == choice.sheet)
        claim_surroundings(&ledger, taken->area);
    claim(&ledger, everything, USE_OUTSIDE, "in no matrix");
    if (grid->is_symbol && !grid->entries.count && grid->summary)
        region_for(&ledger, USE_OUTSIDE, text_format(search->arena, "no matrix: %s", grid->summary));
    for (int i = ledger.first_region; i < explanation->regions.count; i++) {
        Region *region = &explanation->regions.items[i];
        region->range = region->numbers && !grid->is_symbol ? area_reference(arena, region->area) : NULL;
    }
}
