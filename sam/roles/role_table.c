/* Finds the columns of accounts and roles in a table, and lists its lines. */
#include "sam/roles/role_table.h"

#include <string.h>

#include "base/label.h"
#include "sam/account_symbols.h"
#include "sam/account_table.h"
#include "sam/file/study_sheets.h"
#include "table/headed_file.h"
#include "table/headed_symbols.h"

static const char ROLE_HEADINGS[] = "role, roles, rôle, rol";
static const char SUBJECT_HEADINGS[] = "of, subject";

typedef struct {
    Headed *table;
    int accounts, roles, subjects; /* columns, or -1 */
} RoleColumns;

/* In any case, and with spaces or underscores for hyphens. A colon starts its subject. */
static Role role_written(Arena *arena, const char *name) {
    Texts parts = text_split(arena, name, ':');
    char *plain = label_fold(arena, parts.count ? parts.items[0] : name);
    for (char *at = plain; *at; at++)
        if (*at == ' ' || *at == '_')
            *at = '-';
    return role_named(plain);
}

Role known_role(Arena *arena, const char *name, const char *place, const char **subject) {
    Role role = role_written(arena, name);
    if (role == ROLE_NONE)
        fail(STATUS_BAD_INPUT, CODE("unknown-role") PLACE("%s") ": %s is not a role%s" ADVICE "; choose from %s", place,
             name, text_suggestion(arena, name, role_names + 1, ROLE_COUNT - 1),
             text_list(arena, role_names + 1, ROLE_COUNT - 1, ROLE_COUNT));
    const char *colon = strchr(name, ':');
    if (colon && !role_has_subject(role))
        fail(STATUS_BAD_INPUT,
             CODE("role-subject") PLACE("%s") ": %s belongs to no other account" ADVICE "; leave out %s", place,
             role_names[role], colon);
    *subject = colon ? colon + 1 + strspn(colon + 1, " ") : NULL;
    return role;
}

static bool is_role(Arena *arena, const Entry *cell) {
    Role role = cell && cell->kind == ENTRY_TEXT ? role_written(arena, cell->text) : ROLE_NONE;
    return role != ROLE_NONE && (role_has_subject(role) || !strchr(cell->text, ':'));
}

/* The column with the most roles, or the later of two with as many, but not one of remarks. -1 if none has any. */
static int column_of_most_roles(const Headed *table) {
    const Grid *grid = table->grid;
    int *counts = NEW(table->arena, int, MOST_COLUMNS), best = -1;
    for (int k = 0; k < grid->entries.count; k++)
        counts[grid->entries.items[k].column] += is_role(table->arena, &grid->entries.items[k]);
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        bool is_remark = heading_is_remark(table->arena, headed_heading(table, column));
        if (counts[column] && (best < 0 || (counts[column] >= counts[best] && !is_remark)))
            best = column;
    }
    return best;
}

/* With no heading to say otherwise, a subject follows both the account and the role. */
static RoleColumns find_columns(Arena *arena, const Sam *sam, const Grid *grid) {
    RoleColumns found = {.table = account_table_open(arena, sam, grid, ROLE_HEADINGS)};
    found.roles = headed_column(found.table, ROLE_HEADINGS);
    if (found.roles < 0) {
        found.roles = column_of_most_roles(found.table);
        if (is_role(arena, grid_at(grid, found.table->heading_row, found.roles)))
            found.table = headed_open(arena, grid, -1); /* it was a line, whose account the SAM lacks */
    }
    found.accounts = account_table_column(found.table, sam, found.roles);
    for (int i = 0; found.accounts < 0 && i < found.table->columns.count; i++)
        if (found.table->columns.items[i] != found.roles)
            found.accounts = found.table->columns.items[i];
    found.subjects = headed_column(found.table, SUBJECT_HEADINGS);
    if (found.subjects < 0)
        found.subjects = 1 + (found.accounts > found.roles ? found.accounts : found.roles);
    return found;
}

/* Unlike a sheet in which a few accounts happen to be named as roles are. */
static bool mostly_roles(RoleColumns columns) {
    const Headed *table = columns.table;
    int roles = 0, others = 0;
    for (int i = 0; i < table->lines.count; i++) {
        const Entry *cell = grid_at(table->grid, table->lines.items[i], columns.roles);
        if (is_role(table->arena, cell))
            roles++;
        else if (cell && grid_at(table->grid, cell->row, columns.accounts))
            others++;
    }
    return roles >= others || headed_column(table, ROLE_HEADINGS) >= 0;
}

static RoleLines lines_of_table(const Sam *sam, RoleColumns columns) {
    Headed *table = columns.table;
    RoleLines lines = {0};
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        if (!grid_at(table->grid, row, columns.accounts) || !grid_at(table->grid, row, columns.roles))
            continue;
        RoleLine line = {.name = headed_name(table, row, columns.accounts),
                         .place = headed_place(table, row, columns.accounts)};
        int account = sam_match(sam, line.name);
        if (!lines.count && table->heading_row < 0 && account < 0 && heads_accounts(table->arena, line.name) &&
            !is_role(table->arena, grid_at(table->grid, row, columns.roles)))
            continue; /* headings such as commodity and type */
        const char *role = headed_name(table, row, columns.roles);
        const char *role_place = headed_place(table, row, columns.roles);
        if (label_same(role, ROLE_TO_GUESS))
            continue;
        if (text_equal(role, ROLE_IN_DOUBT))
            line.place = role_place;
        else
            line.role = known_role(table->arena, role, role_place, &line.subject);
        if (role_has_subject(line.role) && !line.subject)
            line.subject = headed_name(table, row, columns.subjects);
        int earlier = headed_repeats(table, row, account < 0 ? line.name : sam_name(sam, account));
        if (earlier >= 0 && !table->grid->is_symbol)
            warning(CODE("given-twice") PLACE("%s") ": %s is on line %d too" ADVICE
                                                    "; remove one, or correct its account",
                    line.place, line.name, earlier + 1);
        PUSH(table->arena, lines, line);
    }
    headed_finish(table);
    return lines;
}

static RoleLines role_lines_from_sheet(Arena *arena, const Sam *sam, const Grid *sheet) {
    return lines_of_table(sam, find_columns(arena, sam, sheet));
}

RoleLines role_lines_read(Arena *arena, const Sam *sam, File file) {
    enum { NO_ROLES, FOREIGN_ACCOUNTS, ROLES_OF_ACCOUNTS };
    const Grid *of_study = study_sheet(arena, file, "accounts");
    if (of_study) {
        headed_take_sheet(arena, of_study);
        return of_study->entries.count ? role_lines_from_sheet(arena, sam, of_study) : (RoleLines){0};
    }
    SymbolFile *symbols = headed_symbols(arena, &file);
    if (symbols)
        return role_lines_from_sheet(arena, sam, roles_in_symbols(symbols));
    Grids sheets = headed_sheets(arena, file, HOLDS_NAMES);
    if (!sheets.count)
        return (RoleLines){0};
    int *fits = NEW(arena, int, sheets.count);
    for (int i = 0; i < sheets.count; i++) {
        RoleColumns columns = find_columns(arena, sam, sheets.items[i]);
        if (columns.roles < 0 || columns.accounts < 0 || !mostly_roles(columns))
            continue;
        fits[i] = account_table_column(columns.table, sam, columns.roles) < 0 ? FOREIGN_ACCOUNTS : ROLES_OF_ACCOUNTS;
    }
    const Grid *sheet = headed_choose_sheet(arena, sheets, fits);
    RoleLines lines = sheet ? role_lines_from_sheet(arena, sam, sheet) : (RoleLines){0};
    if (!lines.count)
        fail(STATUS_BAD_INPUT,
             CODE("no-headings") "%s is no accounts file" ADVICE
                                 "; write YAML that starts with 'roles:', or a table of account and role",
             file.name);
    return lines;
}
