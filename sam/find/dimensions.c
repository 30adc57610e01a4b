/* Takes the two dimensions that share most labels for the accounts, since their sets' names say nothing. */
#include "sam/find/dimensions.h"

#include "base/label.h"
#include "table/headed.h"

enum { FEWEST_DIMENSIONS = 3, MOST_COMPARED = 8, GROUPED = 4 };

/* How many different labels below the heading stand in both columns. */
static int labels_shared(const Grid *grid, int heading_row, int first, int second) {
    Arena *scratch = arena_new(grid->arena);
    Names seen = {0}, shared = {0};
    int start = grid_seek(grid, heading_row + 1, 0);
    for (int k = start; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *label = entry->column == first ? grid_text(grid, entry->row, first) : NULL;
        if (label)
            names_put(scratch, &seen, label, 0);
    }
    for (int k = start; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *label = entry->column == second ? grid_text(grid, entry->row, second) : NULL;
        if (label && names_get(&seen, label) >= 0)
            names_put(scratch, &shared, label, 0);
    }
    arena_free(scratch);
    return (int)shared.count;
}

/* As it does in a square matrix with an account of that name. */
static bool val_starts_a_line(const Grid *grid, int heading_row) {
    for (int k = grid_seek(grid, heading_row + 1, 0); k < grid->entries.count;
         k = grid_seek(grid, grid->entries.items[k].row + 1, 0))
        if (label_same(grid->entries.items[k].text, "Val"))
            return true;
    return false;
}

/* The headed columns other than that of the values and those of remarks. */
static Ints dimension_columns(const Grid *grid, int row, int value) {
    Ints columns = {0};
    for (int k = grid_seek(grid, row, 0); k < grid->entries.count && grid->entries.items[k].row == row; k++) {
        const Entry *entry = &grid->entries.items[k];
        bool is_remark = heading_is_remark(grid->arena, entry->text) && !label_same(entry->text, "year");
        if (entry->column != value && !is_remark)
            PUSH(grid->arena, columns, entry->column);
    }
    return columns;
}

bool find_dimensions(const Grid *grid, int row, Dimensions *found) {
    *found = (Dimensions){.value = -1, .groups = {-1, -1}};
    for (int k = grid_seek(grid, row, 0); k < grid->entries.count && grid->entries.items[k].row == row; k++)
        if (label_same(grid->entries.items[k].text, "Val"))
            found->value = grid->entries.items[k].column;
    if (found->value < 0 || val_starts_a_line(grid, row))
        return false;
    Ints columns = dimension_columns(grid, row, found->value);
    if (columns.count < FEWEST_DIMENSIONS || columns.count > MOST_COMPARED)
        return false;
    const int *column = columns.items;
    int shared[MOST_COMPARED][MOST_COMPARED] = {0}, receiver = 0, payer = 1;
    for (int i = 0; i < columns.count; i++)
        for (int j = i + 1; j < columns.count; j++) {
            shared[i][j] = labels_shared(grid, row, column[i], column[j]);
            if (shared[i][j] >= shared[receiver][payer]) {
                receiver = i;
                payer = j;
            }
        }
    /* Four may be a group and a label each way, as in PEP's SAMs. */
    bool is_grouped = columns.count == GROUPED && payer == receiver + 2 && shared[0][2] && shared[1][3];
    found->labels[0] = column[is_grouped ? 1 : receiver];
    found->labels[1] = column[is_grouped ? 3 : payer];
    found->groups[0] = is_grouped ? column[0] : -1;
    found->groups[1] = is_grouped ? column[2] : -1;
    for (int i = 0; !is_grouped && i < columns.count; i++)
        if (i != receiver && i != payer)
            PUSH(grid->arena, found->slices, column[i]);
    return shared[receiver][payer] > 0;
}
