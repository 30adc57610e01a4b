/* Lets each label that stands both across and down vote for the corner where its lines cross, and looks for tables
 * that have no such labels. */
#include "sam/find/corners.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/label.h"
#include "base/names.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"
#include "sam/sam.h"

enum {
    MOST_PLACES = 24, /* in which one label votes */
    MOST_LABELS = 5 * MOST_ACCOUNTS,
    MOST_VOTES = 50 * MOST_ACCOUNTS,
    MOST_CORNERS = 64,
    MOST_PLAIN_CORNERS = 8
};

typedef struct {
    int places[MOST_PLACES];
    int count;
} Occurrences;

typedef VECTOR(Occurrences) Labels;

static Labels gather_labels(Arena *scratch, const Grid *grid) {
    const Entry *entries = grid->entries.items;
    Names keys = {0};
    Labels labels = {0};
    for (int i = 0; i < grid->entries.count && labels.count < MOST_LABELS; i++) {
        if (entries[i].kind != ENTRY_TEXT)
            continue;
        bool is_filler = i > 0 && entries[i - 1].kind == ENTRY_TEXT && text_equal(entries[i - 1].text, entries[i].text);
        if ((is_filler || !isalpha((unsigned char)*entries[i].text)) && entry_is_placeholder(&entries[i]))
            continue;
        const char *key = label_key(scratch, entries[i].text);
        int label = names_get(&keys, key);
        if (label < 0) {
            label = labels.count;
            names_put(scratch, &keys, key, label);
            PUSH(scratch, labels, (Occurrences){0});
        }
        Occurrences *seen = &labels.items[label];
        bool is_third_in_row = seen->count > 1 && entries[seen->places[seen->count - 2]].row == entries[i].row;
        if (seen->count < MOST_PLACES && !is_third_in_row)
            seen->places[seen->count++] = i;
    }
    return labels;
}

typedef enum { TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT } CornerSide;

typedef struct {
    int row, column, label;
} Vote;

static int compare_votes(const void *first, const void *second) {
    const Vote *a = first, *b = second;
    if (a->row != b->row)
        return a->row - b->row;
    return a->column != b->column ? a->column - b->column : a->label - b->label;
}

/* Most matches first, then in reading order. */
static int compare_corners(const void *first, const void *second) {
    const Corner *a = first, *b = second;
    if (a->matches != b->matches)
        return b->matches - a->matches;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* A label at (r, j) in the row of labels, and again at (i, c) in their column, is a vote for the corner (r, c). */
static Corners count_votes(Arena *scratch, const Grid *grid, Labels labels, CornerSide side) {
    VECTOR(Vote) votes = {0};
    for (int label = 0; label < labels.count && votes.count < MOST_VOTES; label++) {
        const Occurrences *seen = &labels.items[label];
        for (int a = 0; a < seen->count; a++)
            for (int b = a + 1; b < seen->count; b++) {
                const Entry *upper = &grid->entries.items[seen->places[a]],
                            *lower = &grid->entries.items[seen->places[b]];
                const Entry *across = side == BOTTOM_LEFT ? lower : upper, *down = side == BOTTOM_LEFT ? upper : lower;
                if (lower->row > upper->row &&
                    (side == TOP_LEFT ? lower->column < upper->column : lower->column > upper->column))
                    PUSH(scratch, votes, (Vote){.row = across->row, .column = down->column, .label = label});
            }
    }
    Corners corners = {0};
    if (votes.count)
        qsort(votes.items, (size_t)votes.count, sizeof(Vote), compare_votes);
    for (int k = 0; k < votes.count; k++) {
        Vote vote = votes.items[k];
        bool is_new = k == 0 || vote.row != votes.items[k - 1].row || vote.column != votes.items[k - 1].column;
        if (is_new)
            PUSH(grid->arena, corners, (Corner){.row = vote.row, .column = vote.column});
        if (is_new || vote.label != votes.items[k - 1].label)
            corners.items[corners.count - 1].matches++;
    }
    if (corners.count)
        qsort(corners.items, (size_t)corners.count, sizeof(Corner), compare_corners);
    corners.count = corners.count < MOST_CORNERS ? corners.count : MOST_CORNERS;
    return corners;
}

/* Whether the outer labels are headings, each written once over several inner ones: an inner label has numbers after
 * it and no outer label beside it, and the same label has none above it. */
static bool outer_labels_are_headings(Arena *scratch, const Grid *grid, Corner outer, Corner inner) {
    const Entry *entries = grid->entries.items, *end = entries + grid->entries.count;
    const Entry *at = &entries[grid_seek(grid, inner.row, inner.column + 1)];
    Names uncovered = {0};
    for (; at < end && at->row == inner.row; at++)
        if (entry_is_words(at) && !grid_at(grid, outer.row, at->column) &&
            !key_suggests_total(label_key(scratch, at->text)))
            names_put(scratch, &uncovered, at->text, 0);
    for (; uncovered.count && at + 1 < end; at++)
        if (at->column == inner.column && at->kind == ENTRY_TEXT && at[1].row == at->row &&
            at[1].kind == ENTRY_NUMBER && names_get(&uncovered, at->text) >= 0 && !grid_at(grid, at->row, outer.column))
            return true;
    return false;
}

Corners text_corners(const Grid *grid) {
    Arena *scratch = arena_new(grid->arena);
    Corners corners = count_votes(scratch, grid, gather_labels(scratch, grid), TOP_LEFT);
    for (int i = 0; i < corners.count && corners.items[i].matches > 1; i++)
        for (int k = i + 1; k < corners.count; k++) { /* of two levels that match alike, the inner leads */
            Corner outer = corners.items[i], inner = corners.items[k];
            if (inner.row == outer.row + 1 && inner.column == outer.column + 1 &&
                (inner.matches == outer.matches || outer_labels_are_headings(scratch, grid, outer, inner))) {
                corners.items[i] = inner;
                corners.items[k] = outer;
            }
        }
    arena_free(scratch);
    return corners;
}

const char *misplaced_labels(const Grid *grid) {
    Arena *scratch = arena_new(grid->arena);
    Labels labels = gather_labels(scratch, grid);
    Corner best[] = {[TOP_LEFT] = {0}, [TOP_RIGHT] = {0}, [BOTTOM_LEFT] = {0}};
    for (CornerSide side = TOP_LEFT; side <= BOTTOM_LEFT; side++) {
        Corners corners = count_votes(scratch, grid, labels, side);
        best[side] = corners.count ? corners.items[0] : best[side];
    }
    arena_free(scratch);
    CornerSide side = best[TOP_RIGHT].matches >= best[BOTTOM_LEFT].matches ? TOP_RIGHT : BOTTOM_LEFT;
    if (best[side].matches < FEWEST_IN_PATTERN || best[side].matches <= best[TOP_LEFT].matches)
        return NULL;
    return grid_message(
        grid, best[side].row, best[side].column,
        side == TOP_RIGHT
            ? CODE("misplaced-labels") "the rows' labels stand in this column, to the right of their numbers" ADVICE
                                       "; move the column to their left"
            : CODE("misplaced-labels") "the columns' labels stand in this row, below their numbers" ADVICE
                                       "; move the row above them");
}

static bool is_whole_number(const Entry *entry) {
    return entry->kind == ENTRY_NUMBER && entry->number == floor(entry->number);
}

/* How many entries from `first` on are whole numbers that stand side by side and rise. */
static int rising_run(const Grid *grid, int first) {
    const Entry *entries = grid->entries.items;
    int end = first + is_whole_number(&entries[first]);
    while (end > first && end < grid->entries.count && entries[end].row == entries[first].row &&
           entries[end].column == entries[end - 1].column + 1 && is_whole_number(&entries[end]) &&
           entries[end].number > entries[end - 1].number)
        end++;
    return end - first;
}

/* How many of the codes stand in the same order down a column. */
static int codes_down(const Grid *grid, const Entry *codes, int count, int column) {
    int matches = 0;
    for (int row = codes->row + 1, misses = 0; matches < count && misses < LABEL_LINES; row++) {
        const Entry *entry = grid_at(grid, row, column);
        bool is_next = entry && entry->kind == ENTRY_NUMBER && entry->number == codes[matches].number;
        matches += is_next;
        misses = is_next ? 0 : misses + 1;
    }
    return matches;
}

static void add_numbered_corners(const Grid *grid, Corners *corners) {
    const Entry *entries = grid->entries.items;
    for (int k = 0, run; k < grid->entries.count && corners->count < MOST_CORNERS; k += run ? run : 1) {
        const Entry *codes = &entries[k];
        bool follows_number = k > 0 && codes[-1].kind == ENTRY_NUMBER && codes[-1].row == codes->row &&
                              codes[-1].column == codes->column - 1;
        run = follows_number ? 0 : rising_run(grid, k);
        for (int column = codes->column - 1;
             run >= FEWEST_IN_PATTERN && column >= 0 && column >= codes->column - LABEL_LINES; column--) {
            int matches = codes_down(grid, codes, run, column);
            if (matches >= FEWEST_IN_PATTERN && 2 * matches >= run)
                PUSH(grid->arena, *corners, (Corner){.row = codes->row, .column = column, .matches = matches});
        }
    }
}

static bool holds_number(const Grid *grid, int first, int end) {
    for (int k = first; k < end; k++)
        if (grid->entries.items[k].kind != ENTRY_TEXT)
            return true;
    return false;
}

/* A table is taken to start with the first row of several entries, and with any such row of text above numbers. */
static void add_plain_corners(const Grid *grid, Corners *corners) {
    const Entry *entries = grid->entries.items;
    for (int k = 0, below, found = 0; k < grid->entries.count && found < MOST_PLAIN_CORNERS; k = below) {
        below = grid_seek(grid, entries[k].row + 1, 0);
        if (below == grid->entries.count || below - k < 2 || (found && holds_number(grid, k, below)))
            continue;
        if (found && !holds_number(grid, below, grid_seek(grid, entries[below].row + 1, 0)))
            continue;
        PUSH(grid->arena, *corners, (Corner){.row = entries[k].row, .column = entries[below].column});
        found++;
    }
}

Corners other_corners(const Grid *grid) {
    Corners corners = {0};
    add_numbered_corners(grid, &corners);
    add_plain_corners(grid, &corners);
    return corners;
}
