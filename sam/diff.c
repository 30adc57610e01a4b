/* Finds the cells in which two SAMs differ, and sums the differences by block. */
#include "sam/diff.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_SHOWN = 20 };

static int by_size(const void *first, const void *second) {
    const Cell *a = first, *b = second;
    if (fabs(a->value) != fabs(b->value))
        return fabs(a->value) < fabs(b->value) ? 1 : -1;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

static void put_blocks(Buffer *out, const Sam *both, Cells differing) {
    Cells blocks = {0};
    for (int k = 0; k < differing.count; k++)
        PUSH(out->arena, blocks,
             (Cell){(int)sam_role(both, differing.items[k].row), (int)sam_role(both, differing.items[k].column),
                    fabs(differing.items[k].value)});
    cells_tidy(out->arena, &blocks, ROLE_COUNT);
    qsort(blocks.items, (size_t)blocks.count, sizeof(Cell), by_size);
    for (int k = 0; k < blocks.count && (blocks.count > 1 || blocks.items[0].row != ROLE_NONE); k++)
        buffer_format(out, "%s  [%s, %s] %.6g\n", k ? "" : "By block, the sum of absolute changes:\n",
                      role_names[blocks.items[k].row], role_names[blocks.items[k].column], blocks.items[k].value);
}

/* Each account of b as an account of `both`, which starts as a and gains those that only b has. Exact names are paired
 * first. */
static int *pair_accounts(Sam *both, const Sam *a, const Sam *b) {
    int *place = NEW(both->arena, int, b->accounts.count);
    for (int i = 0; i < b->accounts.count; i++) {
        place[i] = sam_match(a, sam_name(b, i));
        if (place[i] < 0 || sam_match(b, sam_name(a, place[i])) != i)
            place[i] = sam_add_account(both, sam_name(b, i));
        if (sam_role(both, place[i]) == ROLE_NONE)
            both->accounts.items[place[i]].role = sam_role(b, i);
    }
    return place;
}

Difference sam_difference(Arena *arena, const Sam *a, const Sam *b, double tolerance) {
    Sam *first = sam_copy(arena, a), *second = sam_new(arena, b->source);
    const int *place = pair_accounts(first, a, b);
    second->accounts = first->accounts;
    Cells changes = {0}, differing = {0};
    for (int k = 0; k < b->cells.count; k++) {
        sam_add(second, place[b->cells.items[k].row], place[b->cells.items[k].column], b->cells.items[k].value);
        PUSH(arena, changes, second->cells.items[k]);
    }
    for (int k = 0; k < a->cells.count; k++)
        PUSH(arena, changes, (Cell){a->cells.items[k].row, a->cells.items[k].column, -a->cells.items[k].value});
    sam_tidy(second);
    cells_tidy(arena, &changes, first->accounts.count);
    for (int k = 0; k < changes.count; k++) {
        Cell cell = changes.items[k];
        if (!(fabs(cell.value) <= tolerance * fmax(fabs(sam_cell(first, cell.row, cell.column)),
                                                   fabs(sam_cell(second, cell.row, cell.column)))))
            PUSH(arena, differing, cell);
    }
    if (differing.count)
        qsort(differing.items, (size_t)differing.count, sizeof(Cell), by_size);
    return (Difference){.first = first, .second = second, .places = place, .changes = differing};
}

static void put_unpaired(Buffer *out, const Sam *both, const Sam *a, const Sam *b, const int *place) {
    bool *in_b = NEW(out->arena, bool, both->accounts.count);
    for (int i = 0; i < b->accounts.count; i++)
        in_b[place[i]] = true;
    for (int i = 0; i < both->accounts.count; i++)
        if (i >= a->accounts.count || !in_b[i])
            buffer_format(out, "Only in %s: %s\n", in_b[i] ? b->source : a->source, sam_name(both, i));
}

bool sam_diff(Buffer *out, const Sam *a, const Sam *b, double tolerance) {
    Difference difference = sam_difference(out->arena, a, b, tolerance);
    const Sam *first = difference.first, *second = difference.second;
    Cells differing = difference.changes;
    if (!differing.count)
        return false;
    buffer_format(out, "%d cell%s differ%s by more than %g of their size.\n", differing.count, plural(differing.count),
                  differing.count == 1 ? "s" : "", tolerance);
    put_unpaired(out, first, a, b, difference.places);
    put_blocks(out, first, differing);
    buffer_text(out, "By cell, the largest first:\n");
    for (int k = 0; k < differing.count && k < MOST_SHOWN; k++) {
        Cell cell = differing.items[k];
        buffer_format(out, "  [%s, %s] %.12g -> %.12g\n", sam_name(first, cell.row), sam_name(first, cell.column),
                      sam_cell(first, cell.row, cell.column), sam_cell(second, cell.row, cell.column));
    }
    return true;
}
