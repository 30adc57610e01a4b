/* Lets each label that stands both across and down vote for the corner where its lines cross. */
#include "sam/find/corners.h"

#include <stdlib.h>

#include "base/label.h"
#include "base/names.h"
#include "sam/find/total_label.h"
#include "sam/sam.h"

/* A label votes in at most this many places, and numbers count as labels only this near the top left. */
enum { MOST_PLACES = 24, NUMERIC_ROWS = 12, NUMERIC_COLUMNS = 4 };

typedef struct {
    int places[MOST_PLACES];
    int count;
} Occurrences;

typedef struct {
    Corners corners;
    Names numbers;
    Ints last_voter;
} Ballot;

static void vote(Arena *arena, Ballot *ballot, int row, int column, int label) {
    const char *key = text_format(arena, "%d %d", row, column);
    int number = names_get(&ballot->numbers, key);
    if (number < 0) {
        names_put(arena, &ballot->numbers, key, number = ballot->corners.count);
        PUSH(arena, ballot->corners, (Corner){row, column, 0});
        PUSH(arena, ballot->last_voter, -1);
    }
    ballot->corners.items[number].matches += ballot->last_voter.items[number] != label;
    ballot->last_voter.items[number] = label;
}

/* Most matches first, then in reading order. */
static int compare_corners(const void *first, const void *second) {
    const Corner *a = first, *b = second;
    return a->matches != b->matches ? b->matches - a->matches
           : a->row != b->row       ? a->row - b->row
                                    : a->column - b->column;
}

static bool may_be_label(const Entry *entry, bool numeric) {
    if (entry->kind == ENTRY_TEXT || !numeric)
        return entry->kind == ENTRY_TEXT;
    return entry->kind == ENTRY_NUMBER && (entry->row < NUMERIC_ROWS || entry->column < NUMERIC_COLUMNS);
}

/* A label at (r, j) and again at (i, c), below and to the left, is a vote for the corner (r, c). */
static Corners count_votes(const Grid *grid, bool numeric) {
    Arena *arena = grid->arena;
    const Entry *entries = grid->entries.items;
    Names keys = {0};
    VECTOR(Occurrences) labels = {0};
    for (int i = 0; i < grid->entries.count && labels.count < 5 * MOST_ACCOUNTS; i++) {
        if (!may_be_label(&entries[i], numeric))
            continue;
        const char *key = label_key(arena, grid_text(grid, entries[i].row, entries[i].column));
        int label = names_get(&keys, key);
        if (label < 0) {
            names_put(arena, &keys, key, label = labels.count);
            PUSH(arena, labels, (Occurrences){0});
        }
        Occurrences *seen = &labels.items[label];
        bool repeats = seen->count > 1 && entries[seen->places[seen->count - 1]].row == entries[i].row &&
                       entries[seen->places[seen->count - 2]].row == entries[i].row;
        if (seen->count < MOST_PLACES && !repeats)
            seen->places[seen->count++] = i;
    }
    Ballot ballot = {0};
    for (int label = 0; label < labels.count && ballot.corners.count < 5 * MOST_ACCOUNTS; label++)
        for (int a = 0; a < labels.items[label].count; a++)
            for (int b = a + 1; b < labels.items[label].count; b++) {
                const Entry *across = &entries[labels.items[label].places[a]],
                            *down = &entries[labels.items[label].places[b]];
                if (down->row > across->row && down->column < across->column)
                    vote(arena, &ballot, across->row, down->column, label);
            }
    if (ballot.corners.count)
        qsort(ballot.corners.items, (size_t)ballot.corners.count, sizeof(Corner), compare_corners);
    return ballot.corners;
}

/* Whether the outer labels are headings, each written once over several inner ones: an inner label has numbers after
 * it and no outer label beside it, and the same label has none above it. */
static bool outer_labels_are_headings(const Grid *grid, Corner outer, Corner inner) {
    const Entry *entries = grid->entries.items, *end = entries + grid->entries.count;
    Names uncovered = {0};
    for (const Entry *at = &entries[grid_seek(grid, inner.row, inner.column + 1)]; at < end && at->row == inner.row;
         at++)
        if (at->kind == ENTRY_TEXT && !grid_at(grid, outer.row, at->column) && !label_is_total(grid->arena, at->text))
            names_put(grid->arena, &uncovered, at->text, 0);
    for (const Entry *at = entries; uncovered.count && at + 1 < end; at++)
        if (at->row > inner.row && at->column == inner.column && at->kind == ENTRY_TEXT && at[1].row == at->row &&
            at[1].kind == ENTRY_NUMBER && names_get(&uncovered, at->text) >= 0 && !grid_at(grid, at->row, outer.column))
            return true;
    return false;
}

Corners find_corners(const Grid *grid) {
    Corners corners = count_votes(grid, false);
    for (int k = 1; k < corners.count; k++) { /* of two levels that match alike, the inner leads */
        Corner outer = corners.items[0], inner = corners.items[k];
        if (inner.row == outer.row + 1 && inner.column == outer.column + 1 &&
            (inner.matches == outer.matches || outer_labels_are_headings(grid, outer, inner))) {
            corners.items[0] = inner;
            corners.items[k] = outer;
        }
    }
    if (corners.count && (corners.items[0].matches > 1 || (corners.count > 1 && corners.items[1].matches > 1)))
        return corners;
    /* Numeric codes, or labels that differ: the table is taken to start with its first row of several entries. */
    const Entry *entries = grid->entries.items;
    for (int i = 0; i + 1 < grid->entries.count; i++) {
        if (entries[i].row != entries[i + 1].row)
            continue;
        int below = grid_seek(grid, entries[i].row + 1, 0);
        if (below == grid->entries.count)
            break;
        Corner plain = {entries[i].row, entries[below].column, 0};
        Corners numeric = count_votes(grid, true);
        for (int k = 0; k < numeric.count; k++)
            if (numeric.items[k].row == plain.row && numeric.items[k].column == plain.column)
                plain.matches = numeric.items[k].matches;
        corners.count = 0;
        PUSH(grid->arena, corners, plain);
        break;
    }
    return corners;
}
