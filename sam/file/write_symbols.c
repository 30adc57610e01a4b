/* Turns a SAM's accounts, roles, sets and cells into symbols, and writes them as GDX or HAR. */
#include "sam/file/write_symbols.h"

#include "table/gdx/write.h"
#include "table/har/write.h"
#include "table/symbols/fit.h"

#define ACCOUNT_SET "ac"

static const SymbolValue member = {.number = 1};

SymbolFile *account_symbols(Arena *arena, const Sam *sam, SymbolFormat format) {
    SymbolFile *file = symbol_file_new(arena, sam->source, format);
    GridLabel *labels = NEW(arena, GridLabel, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        labels[i] = (GridLabel){.name = sam_name(sam, i), .description = sam->accounts.items[i].description};
    symbol_add_fitted_set(file, ACCOUNT_SET, "accounts", labels, sam->accounts.count);
    return file;
}

DataSymbol *symbol_over_accounts(SymbolFile *file, const char *name, const char *text, SymbolKind kind,
                                 int dimensions) {
    DataSymbol *symbol = symbol_add_fitted(file, name, text, kind, dimensions);
    for (int d = 0; d < dimensions; d++)
        symbol->domain[d] = ACCOUNT_SET;
    return symbol;
}

static void add_cells(SymbolFile *file, const Sam *sam) {
    const char *text = "payments from the second account to the first";
    if (sam->units)
        text = text_format(file->arena, "%s, in %s", text, sam->units);
    DataSymbol *symbol = symbol_over_accounts(file, "SAM", text, SYMBOL_PARAMETER, 2);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        symbol_add_record(file, symbol, (const int[]){cell.row, cell.column}, (SymbolValue){.number = cell.value});
    }
}

static void add_roles(SymbolFile *file, const Sam *sam) {
    for (int role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        if (sam_first_with_role(sam, (Role)role) < 0)
            continue;
        const char *text = text_format(file->arena, "accounts with the role %s", role_names[role]);
        DataSymbol *set = symbol_over_accounts(file, role_names[role], text, SYMBOL_SET, 1);
        for (int i = 0; i < sam->accounts.count; i++)
            if (sam_role(sam, i) == (Role)role)
                symbol_add_record(file, set, &i, member);
    }
}

static void add_subjects(SymbolFile *file, const Sam *sam) {
    DataSymbol *set = NULL;
    for (int i = 0; i < sam->accounts.count; i++) {
        int subject = sam->accounts.items[i].subject;
        if (subject < 0)
            continue;
        if (!set)
            set = symbol_over_accounts(file, "subject", "a tax and its factor, or savings and their institution",
                                       SYMBOL_SET, 2);
        symbol_add_record(file, set, (const int[]){i, subject}, member);
    }
}

static void add_sets(SymbolFile *file, const Sam *sam) {
    for (int s = 0; s < sam->sets.count; s++) {
        const AccountSet *source = &sam->sets.items[s];
        bool *has = NEW(file->arena, bool, sam->accounts.count);
        for (int k = 0; k < source->members.count; k++)
            has[source->members.items[k]] = true;
        const char *name = source->name;
        if (role_named(name) != ROLE_NONE) /* or it would be read back as that role */
            name = text_format(file->arena, "%s_set", name);
        DataSymbol *set = symbol_over_accounts(file, name, "a set of accounts", SYMBOL_SET, 1);
        for (int i = 0; i < sam->accounts.count; i++)
            if (has[i])
                symbol_add_record(file, set, &i, member);
    }
}

static SymbolFile *sam_symbols(Arena *arena, const Sam *sam, SymbolFormat format) {
    SymbolFile *file = account_symbols(arena, sam, format);
    add_cells(file, sam);
    add_roles(file, sam);
    add_subjects(file, sam);
    add_sets(file, sam);
    return file;
}

void gdx_write_sam(Buffer *out, const Sam *sam) {
    gdx_write(out, sam_symbols(out->arena, sam, FORMAT_GDX));
}

void har_write_sam(Buffer *out, const Sam *sam) {
    har_write(out, sam_symbols(out->arena, sam, FORMAT_HAR));
    int rounded = 0;
    for (int k = 0; k < sam->cells.count; k++)
        rounded += (float)sam->cells.items[k].value != sam->cells.items[k].value;
    if (rounded)
        warning(CODE("har-rounding") "HAR keeps about seven digits, so %d of the %d cells are rounded, and the "
                                     "accounts may no longer balance exactly" ADVICE "; GDX keeps every digit",
                rounded, sam->cells.count);
    else
        note(CODE("har-rounding") "HAR keeps about seven digits, which is enough for every cell");
}
