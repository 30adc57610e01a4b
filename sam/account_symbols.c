/* Finds the sets that give roles or groups among a file's symbols, and lays their members out as a table. */
#include "sam/account_symbols.h"

#include <string.h>

#include "base/label.h"
#include "table/headed.h"
#include "table/headed_symbols.h"

enum { MOST_NAMES_SHOWN = 12 };

static Grid *new_table(const SymbolFile *file, const char *name) {
    Grid *grid = grid_new(file->arena, file->name, name);
    grid->is_symbol = true;
    return grid;
}

/* The third cell may be NULL. */
static void add_line(Grid *grid, const char *first, const char *second, const char *third) {
    const char *cells[] = {first, second, third};
    int row = grid->entries.count ? grid->entries.items[grid->entries.count - 1].row + 1 : 0;
    for (int column = 0; column < COUNT_OF(cells) && cells[column]; column++)
        grid_add(grid, (Entry){.row = row, .column = column, .text = cells[column]}, strlen(cells[column]));
}

static bool is_set(const DataSymbol *symbol, int dimensions) {
    if (symbol->kind == SYMBOL_ALIAS && symbol->target)
        symbol = symbol->target;
    return symbol->kind == SYMBOL_SET && symbol->dimensions == dimensions && !symbol->is_text;
}

static Role role_of_set(Arena *arena, const DataSymbol *symbol) {
    Texts names = symbol_names(arena, symbol);
    for (int i = 0; is_set(symbol, 1) && i < names.count; i++)
        for (int role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
            if (text_equal(heading_key(arena, names.items[i]), heading_key(arena, role_names[role])))
                return (Role)role;
    return ROLE_NONE;
}

/* By label: the label of its subject, or NULL. */
static const char **subjects_in(SymbolFile *file) {
    DataSymbol *pairs = symbol_find(file, "subject");
    if (pairs)
        pairs = symbol_take(file, pairs);
    const char **subjects = NEW(file->arena, const char *, file->labels.count);
    for (int record = 0; pairs && pairs->dimensions == 2 && record < pairs->values.count; record++)
        subjects[symbol_keys(pairs, record)[0]] = symbol_label(file, pairs, record, 1);
    return subjects;
}

/* Whether a set of the first role is likely to hold the members of the second too. */
static bool takes_in(Role broad, Role narrow) {
    bool is_broad = broad == ROLE_FACTOR || broad == ROLE_TAX || broad == ROLE_MARGIN;
    return is_broad && broad != narrow && role_family(broad) == role_family(narrow);
}

typedef struct {
    const DataSymbol *members;
    Role role;
} RoleSymbol;

Grid *roles_in_symbols(SymbolFile *file) {
    Arena *arena = file->arena;
    VECTOR(RoleSymbol) sets = {0};
    Texts others = {0};
    for (int i = 0; i < file->symbols.count; i++) {
        DataSymbol *symbol = file->symbols.items[i];
        Role role = role_of_set(arena, symbol);
        if (role != ROLE_NONE)
            PUSH(arena, sets, (RoleSymbol){.members = symbol_take(file, symbol), .role = role});
        else if (is_set(symbol, 1))
            PUSH(arena, others, symbol->name);
    }
    if (!sets.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") " has no set named for a role" ADVICE
                                                 "; name them as in commodity, household or import_tax",
             file->name);
    if (others.count)
        note(CODE("line-not-used") PLACE("%s") ": these sets are named for no role, and are not used: %s", file->name,
             text_list(arena, others.items, others.count, MOST_NAMES_SHOWN));
    const char **subjects = subjects_in(file);
    Role *narrowest = NEW(arena, Role, file->labels.count);
    for (int s = 0; s < sets.count; s++)
        for (int record = 0; record < sets.items[s].members->values.count; record++) {
            Role *role = &narrowest[*symbol_keys(sets.items[s].members, record)];
            if (*role == ROLE_NONE || takes_in(*role, sets.items[s].role))
                *role = sets.items[s].role;
        }
    Grid *grid = new_table(file, NULL);
    add_line(grid, "account", "role", "subject");
    for (int s = 0; s < sets.count; s++)
        for (int record = 0; record < sets.items[s].members->values.count; record++) {
            int label = *symbol_keys(sets.items[s].members, record);
            Role role = sets.items[s].role;
            if (!takes_in(role, narrowest[label]))
                add_line(grid, file->labels.items[label], role_names[role], subjects[label]);
        }
    return grid;
}

/* How many different accounts a dimension names. */
static int count_accounts(const SymbolFile *file, const DataSymbol *pairs, int dimension, const Sam *sam) {
    Arena *scratch = arena_new(file->arena);
    bool *seen = NEW(scratch, bool, sam->accounts.count);
    int count = 0;
    for (int record = 0; record < pairs->values.count; record++) {
        int account = sam_match(sam, symbol_label(file, pairs, record, dimension));
        if (account >= 0 && !seen[account]) {
            seen[account] = true;
            count++;
        }
    }
    arena_free(scratch);
    return count;
}

static DataSymbol *find_map(SymbolFile *file, const Sam *sam) {
    Texts all = {0}, named_map = {0};
    for (int i = 0; i < file->symbols.count; i++) {
        DataSymbol *symbol = file->symbols.items[i];
        if (!is_set(symbol, 2) || symbol->kind == SYMBOL_ALIAS || label_same(symbol->name, "subject"))
            continue;
        symbol_load(file, symbol);
        if (!symbol->fault && !count_accounts(file, symbol, 0, sam) && !count_accounts(file, symbol, 1, sam))
            continue;
        if (label_same(symbol->name, "map"))
            return symbol;
        PUSH(file->arena, all, symbol->name);
        if (label_matches("*map*", symbol->name, true))
            PUSH(file->arena, named_map, symbol->name);
    }
    Texts rivals = named_map.count ? named_map : all;
    if (!rivals.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") " has no set of pairs that names an account" ADVICE
                                                 "; add one, as in map(account, group)",
             file->name);
    if (rivals.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("ambiguous-name") PLACE("%s") ": the map could be any of %s" ADVICE "; name the right one map",
             file->name, text_list(file->arena, rivals.items, rivals.count, MOST_NAMES_SHOWN));
    return symbol_find(file, rivals.items[0]);
}

Grid *map_in_symbols(SymbolFile *file, const Sam *sam) {
    const DataSymbol *pairs = symbol_take(file, find_map(file, sam));
    int accounts = count_accounts(file, pairs, 1, sam) > count_accounts(file, pairs, 0, sam) ? 1 : 0;
    note(CODE("map-read") PLACE("%s") ": the map is %s, with the accounts %s", file->name,
         symbol_signature(file->arena, pairs), accounts ? "second" : "first");
    Grid *grid = new_table(file, pairs->name);
    add_line(grid, "account", "group", NULL);
    for (int record = 0; record < pairs->values.count; record++)
        add_line(grid, symbol_label(file, pairs, record, accounts), symbol_label(file, pairs, record, 1 - accounts),
                 NULL);
    return grid;
}
