/* Finds the columns of accounts and roles in a table, and lists its lines. */
#include "sam/roles/role_table.h"

#include "table/read.h"

Role known_role(Arena *arena, const char *name, const char *place) {
    Role role = role_named(name);
    if (role == ROLE_NONE)
        fail(STATUS_BAD_INPUT, "%s: %s is not a role%s; choose from %s", place, name,
             text_suggestion(arena, name, role_names + 1, ROLE_COUNT - 1),
             text_list(arena, role_names + 1, ROLE_COUNT - 1, ROLE_COUNT));
    return role;
}

/* The first role in the column that holds the most, or the later of two that hold as many. NULL if there is none. */
static const Entry *first_role(Arena *arena, const Grid *grid) {
    int *counts = NEW(arena, int, MOST_COLUMNS), best = 0;
    const Entry **firsts = NEW(arena, const Entry *, MOST_COLUMNS);
    for (const Entry *entry = grid->entries.items; entry && entry < grid->entries.items + grid->entries.count; entry++)
        if (entry->text && role_named(text_lower(arena, entry->text)) && !counts[entry->column]++)
            firsts[entry->column] = entry;
    for (int column = 1; column < MOST_COLUMNS; column++)
        best = counts[column] >= counts[best] ? column : best;
    return firsts[best];
}

/* The account is in the first column that is not the role's. A subject, if the role needs one, follows both. */
RoleLines role_lines_read(Arena *arena, const Sam *sam, File file) {
    const Grid *grid = grids_read(arena, file, (GridSettings){.decimal = "point"}).items[0];
    const Entry *first = first_role(arena, grid);
    if (!first)
        fail(STATUS_BAD_INPUT,
             "%s is no accounts file; write YAML that starts with 'roles:', or a table of account and role", file.name);
    int names = grid->entries.items[grid_seek(grid, first->row, 0)].column;
    names += names == first->column;
    int subjects = 1 + (names > first->column ? names : first->column);
    RoleLines lines = {0};
    for (int k = 0; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *name = entry->column == first->column ? grid_text(grid, entry->row, names) : NULL;
        if (!name || (entry->row < first->row && sam_find(sam, name) < 0))
            continue;
        const char *place = text_format(arena, "%s:%d", file.name, entry->row + 1);
        Role role = known_role(arena, text_lower(arena, grid_text(grid, entry->row, entry->column)), place);
        PUSH(arena, lines,
             (RoleLine){name, role, role_has_subject(role) ? grid_text(grid, entry->row, subjects) : NULL, place});
    }
    return lines;
}
