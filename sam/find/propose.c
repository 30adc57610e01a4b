/* Reads a grid as a list and as a matrix from each corner, and keeps the best reading of each part of it. */
#include "sam/find/propose.h"

#include <stdlib.h>

#include "sam/find/long.h"
#include "sam/find/panels.h"
#include "sam/find/range.h"
#include "sam/find/score.h"
#include "sam/find/square.h"
#include "sam/find/thresholds.h"

/* Of blocks on a sheet, and of those in a row that come to nothing. */
enum { MOST_BLOCKS = 40, MOST_FRUITLESS = 6 };

typedef struct {
    Arena *arena;
    const Grid *grid;
    const ReadSettings *settings;
    Area bounds; /* of the sheet, or the range */
    Corners text_corners, tried;
    int blocks, fruitless;
    Candidates found;
} Proposer;

static bool areas_overlap(Area a, Area b) {
    Area shared = area_shared(a, b);
    return area_holds(shared, shared.first_row, shared.first_column);
}

/* A matrix with no fault, whose labels match, and that has most of the numbers that the other reading has. */
static bool is_whole_reading(const Candidate *candidate, const Candidate *other) {
    return !candidate->is_list && !candidate->fault && candidate->matched > MATCHED_LABELS &&
           candidate->numbers > SIMILAR_SIZE * other->numbers;
}

/* Two readings of the same numbers. A list's own words count for more than a guess at a matrix in it, and a reading
 * must not win by leaving out most of what the other could not read. */
static bool reads_better(const Candidate *candidate, const Candidate *other) {
    if (other->is_list && (candidate->matched < MATCHED_LABELS || candidate->sam->accounts.count < FEWEST_IN_PATTERN))
        return false;
    if (is_whole_reading(candidate, other) != is_whole_reading(other, candidate))
        return is_whole_reading(candidate, other);
    if (other->fault && 2 * candidate->numbers < other->numbers && !candidate->score.is_plausible)
        return false;
    return candidate_beats(candidate, other);
}

static void keep_if_best(Proposer *proposer, Candidate *candidate) {
    Candidates *found = &proposer->found;
    bool is_kept = candidate->numbers || candidate->unread || (candidate->is_list && candidate->fault);
    if (is_kept)
        candidate_score(candidate);
    for (int i = 0; is_kept && i < found->count; i++)
        is_kept = !areas_overlap(found->items[i]->area, candidate->area) || reads_better(candidate, found->items[i]);
    proposer->fruitless = is_kept && !candidate->fault ? 0 : proposer->fruitless + 1;
    if (!is_kept) {
        candidate_discard(candidate);
        return;
    }
    int kept = 0;
    for (int i = 0; i < found->count; i++)
        if (areas_overlap(found->items[i]->area, candidate->area))
            candidate_discard(found->items[i]);
        else
            found->items[kept++] = found->items[i];
    found->count = kept;
    PUSH(proposer->grid->arena, *found, candidate);
}

static void try_block(Proposer *proposer, Corner corner, Area bounds, bool is_exact) {
    if (proposer->blocks++ >= MOST_BLOCKS)
        return;
    Arena *scratch = arena_new(proposer->grid->arena);
    GridBlock block = {.grid = proposer->grid,
                       .corner = corner,
                       .bounds = bounds,
                       .is_exact = is_exact,
                       .matrix = {.arena = scratch, .is_rectangular = proposer->settings->rectangular}};
    block_lay_out(&block, proposer->text_corners);
    keep_if_best(proposer, square_candidate(proposer->arena, &block));
    arena_free(scratch);
    Area below = bounds, beside = bounds;
    below.first_row = block.resumes[ROWS];
    beside.first_column = block.resumes[COLUMNS];
    if (below.first_row >= 0)
        try_block(proposer, corner, below, is_exact);
    if (beside.first_column >= 0)
        try_block(proposer, corner, beside, is_exact);
}

/* Whether the corner has been tried, or is another level of the labels of a matrix that is already read well. */
static bool is_settled(const Proposer *proposer, Corner corner) {
    for (int i = 0; i < proposer->tried.count; i++)
        if (proposer->tried.items[i].row == corner.row && proposer->tried.items[i].column == corner.column)
            return true;
    for (int i = 0; i < proposer->found.count; i++) {
        const Candidate *candidate = proposer->found.items[i];
        Area around = candidate->area;
        around.first_row -= LABEL_LINES;
        around.first_column -= LABEL_LINES;
        around.last_row--;
        around.last_column--;
        bool is_likely =
            candidate->score.is_plausible || candidate->score.oddity || corner.row < candidate->area.first_row;
        bool is_read_well = !candidate->fault && !candidate->is_list && is_likely &&
                            (candidate->matched > MATCHED_LABELS || !corner.matches);
        if (is_read_well && area_holds(around, corner.row, corner.column))
            return true;
    }
    return false;
}

static void try_corners(Proposer *proposer, Corners corners, int fewest_matches) {
    proposer->fruitless = 0;
    for (int i = 0; i < corners.count && proposer->fruitless < MOST_FRUITLESS; i++) {
        Corner corner = corners.items[i];
        bool leads = i == 0 && corners.count > 1 && corners.items[1].matches >= fewest_matches; /* an inner level */
        if ((corner.matches < fewest_matches && !leads) || is_settled(proposer, corner))
            continue;
        PUSH(proposer->grid->arena, proposer->tried, corner);
        Area bounds = proposer->bounds;
        bool is_exact =
            proposer->settings->range && bounds.first_row > corner.row && bounds.first_column > corner.column;
        if (!is_exact) {
            bounds.first_row = corner.row + 1;
            bounds.first_column = corner.column + 1;
        }
        try_block(proposer, corner, bounds, is_exact);
    }
}

/* Returns whether the whole sheet is one SAM in panels. */
static bool try_panels(Proposer *proposer) {
    if (proposer->text_corners.count < 2 || proposer->found.count || proposer->settings->rectangular)
        return false;
    Candidate *panels = panels_candidate(proposer->arena, proposer->grid, proposer->text_corners.items[0].column);
    if (panels)
        keep_if_best(proposer, panels);
    return proposer->found.count && panels->score.is_plausible;
}

static bool has_values(const Grid *grid) {
    for (int k = 0; k < grid->entries.count; k++)
        if (grid->entries.items[k].kind != ENTRY_TEXT ||
            (*grid->entries.items[k].text >= '0' && *grid->entries.items[k].text <= '9'))
            return true;
    return false;
}

static int compare_places(const void *first, const void *second) {
    Area a = (*(Candidate *const *)first)->area, b = (*(Candidate *const *)second)->area;
    return a.first_row != b.first_row ? a.first_row - b.first_row : a.first_column - b.first_column;
}

Candidates propose(Arena *arena, const Grid *grid, const ReadSettings *settings) {
    bool is_cropped = settings->range != NULL;
    Proposer proposer = {.arena = arena, .settings = settings};
    proposer.grid = is_cropped ? grid_within(grid, read_range(settings->range)) : grid;
    if (!has_values(proposer.grid))
        return proposer.found;
    Candidate *list = long_candidate(arena, proposer.grid, settings);
    if (list)
        keep_if_best(&proposer, list);
    bool is_a_list = proposer.found.count && list->score.is_plausible;
    if (is_a_list || grid->is_cell_list || (settings->where.count && !grid->is_symbol))
        return proposer.found;
    proposer.bounds = is_cropped ? read_range(settings->range) : grid_extent(grid);
    proposer.text_corners = text_corners(proposer.grid);
    if (try_panels(&proposer))
        return proposer.found;
    try_corners(&proposer, proposer.text_corners, 2);
    try_corners(&proposer, other_corners(proposer.grid), 0);
    if (proposer.found.count)
        qsort(proposer.found.items, (size_t)proposer.found.count, sizeof(Candidate *), compare_places);
    return proposer.found;
}
