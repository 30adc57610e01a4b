/* Sums up each symbol of a file, and offers those that --where leaves as a matrix as lists of cells. */
#include "table/symbols/grids.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/sum.h"
#include "table/symbols/matrix.h"

static const char *const kind_names[] = {"set", "parameter", "variable", "equation", "alias"};

static void append_sum(Buffer *out, const DataSymbol *symbol) {
    static const char *const specials[] = {"UNDF", "NA", "+INF", "-INF", "EPS", "acronym"};
    int counts[COUNT_OF(specials)] = {0};
    Sum sum = {0};
    for (int i = 0; i < symbol->values.count; i++) {
        SymbolValue value = symbol->values.items[i];
        if (!value.text) {
            sum_add(&sum, value.number);
            continue;
        }
        int special = text_position(specials, COUNT_OF(specials), value.text);
        counts[special >= 0 ? special : COUNT_OF(specials) - 1]++;
    }
    buffer_format(out, ", sum %.12g", sum_value(sum));
    for (int i = 0; i < COUNT_OF(specials); i++)
        if (counts[i])
            buffer_format(out, ", %d %s", counts[i], specials[i]);
}

/* Such as "parameter SAM(u,v), 30 records, sum 463; social accounting matrix". */
static const char *summary_of(Arena *arena, const DataSymbol *symbol) {
    Buffer out = buffer_new(arena);
    int records = symbol->values.count;
    if (symbol->kind == SYMBOL_ALIAS)
        return text_format(arena, "alias of %s", symbol->target ? symbol->target->name : "*");
    buffer_format(&out, "%s %s", kind_names[symbol->kind], symbol_signature(arena, symbol));
    if (symbol->fault)
        buffer_text(&out, ", not read");
    else if (symbol->cells > 0)
        buffer_format(&out, ", %.0f cell%s, %d not zero", symbol->cells, symbol->cells > 1 ? "s" : "", records);
    else
        buffer_format(&out, ", %d record%s", records, plural(records));
    if (!symbol->fault && symbol->kind != SYMBOL_SET && records)
        append_sum(&out, symbol);
    if (*symbol->text)
        buffer_format(&out, "; %s", symbol->text);
    return out.text;
}

static Grid *empty_grid(const SymbolFile *file, const char *name) {
    Grid *grid = grid_new(file->arena, file->name, name);
    grid->is_symbol = true;
    grid->is_cell_list = true;
    return grid;
}

static void add_warnings(const SymbolFile *file, const DataSymbol *symbol, Grid *grid) {
    for (int i = 0; i < symbol->warnings.count; i++)
        PUSH(file->arena, grid->warnings, symbol->warnings.items[i]);
    for (int i = 0; i < file->unfollowed.count; i++)
        PUSH(file->arena, grid->warnings, file->unfollowed.items[i]);
    if (file->encoding_guessed)
        PUSH(file->arena, grid->warnings,
             text_format(file->arena,
                         CODE("guessed-encoding") PLACE("%s") " is not UTF-8, so it is read as Windows-1252" ADVICE
                                                              "; if names look wrong, give " SETTING("encoding"),
                         file->name));
}

static const char *origin_of(const SymbolSlice *slice) {
    Arena *arena = slice->file->arena;
    const DataSymbol *symbol = slice->symbol;
    Texts parts = {0};
    if (symbol->origin)
        PUSH(arena, parts, symbol->origin);
    if (symbol->kind != SYMBOL_PARAMETER)
        PUSH(arena, parts, "its levels");
    for (int i = 0; i < slice->fixed.count; i++)
        PUSH(arena, parts, slice->fixed.items[i]);
    return parts.count ? text_list(arena, parts.items, parts.count, parts.count) : NULL;
}

/* HAR stores a number or a list with no labels as a matrix of one column or row. */
static bool is_unlabelled_list(const DataSymbol *symbol) {
    if (symbol->cells == 0 || symbol->headings.count || symbol->dimensions != 2)
        return false;
    bool one_row = true, one_column = true;
    for (int i = 1; i < symbol->values.count; i++) {
        one_row = one_row && symbol_keys(symbol, i)[0] == symbol_keys(symbol, 0)[0];
        one_column = one_column && symbol_keys(symbol, i)[1] == symbol_keys(symbol, 0)[1];
    }
    return one_row || one_column;
}

/* Why the symbol can give no matrix under these settings, or NULL. */
static const char *why_no_matrix(Arena *arena, const DataSymbol *symbol, GridSettings settings) {
    if (symbol->kind == SYMBOL_SET || symbol->kind == SYMBOL_ALIAS)
        return "is a set, which holds no numbers";
    if (symbol->fault && symbol->dimensions != 1)
        return NULL;
    if (!symbol->values.count && !symbol->fault)
        return symbol->warnings.count ? "gets its values from assignments, which are not run" : "has no records";
    if (symbol->dimensions < 2)
        return text_format(arena, "has %d dimension%s, and a matrix has two", symbol->dimensions,
                           plural(symbol->dimensions));
    if (symbol->dimensions - settings.where.count < 2)
        return "has too few dimensions for " SETTING("where") " to leave a matrix";
    if (!settings.symbol && (symbol->kind == SYMBOL_EQUATION || is_unlabelled_list(symbol)))
        return "is read only when asked for";
    return NULL;
}

static Grid *grid_of(const ElementTexts *texts, const DataSymbol *symbol, GridSettings settings) {
    const SymbolFile *file = texts->file;
    Grid *grid = empty_grid(file, symbol->name);
    grid->summary = summary_of(file->arena, symbol);
    const char *obstacle = why_no_matrix(file->arena, symbol, settings);
    if (obstacle && settings.symbol)
        grid->fault = text_format(file->arena,
                                  CODE("no-sam") PLACE("%s") ": %s %s" ADVICE "; " OF_COMMAND("sam-read")
                                      SETTING("list") " shows the symbols",
                                  file->name, symbol_signature(file->arena, symbol), obstacle);
    if (obstacle)
        return grid;
    grid->fault = symbol->fault;
    if (grid->fault)
        return grid;
    SymbolSlice slice = symbol_slice(file, symbol, settings.where);
    if (slice.fault) {
        grid->fault = slice.misses && !settings.symbol ? NULL : slice.fault;
        return grid;
    }
    slice_fix_lone_members(&slice, 2);
    slice_to_grid(&slice, texts, grid);
    grid->origin = origin_of(&slice);
    add_warnings(file, symbol, grid);
    return grid;
}

/* A coefficient may be stored under several headers, and then only a header tells which is meant. */
static void refuse_shared_name(const SymbolFile *file, const char *name) {
    Texts headers = {0};
    for (int i = 0; i < file->symbols.count; i++) {
        const DataSymbol *symbol = file->symbols.items[i];
        if (symbol->other_name && strcasecmp(symbol->other_name, name) == 0)
            PUSH(file->arena, headers, symbol->name);
    }
    if (headers.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("ambiguous-name") PLACE("%s") " holds %s under the headers %s" ADVICE
                                                "; give " SETTING("symbol") " one of those",
             file->name, name, text_list(file->arena, headers.items, headers.count, 20));
}

static DataSymbol *symbol_asked_for(const SymbolFile *file, const char *name) {
    DataSymbol *symbol = symbol_find(file, name);
    if (symbol && strcasecmp(symbol->name, name) != 0)
        refuse_shared_name(file, name);
    if (symbol)
        return symbol;
    Texts names = {0};
    for (int i = 0; i < file->symbols.count; i++)
        if (file->symbols.items[i]->dimensions >= 2 && file->symbols.items[i]->kind != SYMBOL_SET)
            PUSH(file->arena, names, file->symbols.items[i]->name);
    fail(STATUS_BAD_INPUT,
         CODE("unknown-symbol") PLACE("%s") " has no symbol %s%s" ADVICE "; those with two or more dimensions are %s",
         file->name, name, text_suggestion(file->arena, name, names.items, names.count),
         names.count ? text_list(file->arena, names.items, names.count, 20) : "none");
}

/* The sets and the likeliest symbol come first, so that the limit on records falls on the others. */
static void load_symbols(SymbolFile *file, DataSymbol *asked) {
    for (int i = 0; i < file->symbols.count; i++)
        if (file->symbols.items[i]->kind == SYMBOL_SET && file->symbols.items[i]->dimensions == 1)
            symbol_load(file, file->symbols.items[i]);
    DataSymbol *likeliest = asked ? asked : symbol_find(file, "SAM");
    if (likeliest)
        symbol_load(file, likeliest);
    for (int i = 0; !asked && i < file->symbols.count; i++)
        symbol_load(file, file->symbols.items[i]);
}

/* A grid that stands for data that was not read, so that its message is given if no SAM is found. */
static Grid *absent_data(const SymbolFile *file, const char *directive, const char *message) {
    Grid *grid = empty_grid(file, directive);
    grid->summary = "not read";
    grid->fault = message;
    return grid;
}

Grids symbol_grids(SymbolFile *file, GridSettings settings) {
    DataSymbol *asked = settings.symbol ? symbol_asked_for(file, settings.symbol) : NULL;
    load_symbols(file, asked);
    ElementTexts texts = element_texts(file);
    Grids grids = {0};
    bool any_matrix = false;
    for (int i = 0; i < file->symbols.count; i++) {
        if (asked && asked != file->symbols.items[i])
            continue;
        Grid *grid = grid_of(&texts, file->symbols.items[i], settings);
        any_matrix = any_matrix || grid->entries.count || grid->fault;
        PUSH(file->arena, grids, grid);
    }
    if (!any_matrix && settings.where.count)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice")
                 PLACE("%s") ": " SETTING_WITH("where", "%s") " leaves no symbol as a matrix" ADVICE
                                                              "; " OF_COMMAND("sam-read")
                                                                  SETTING("list") " shows their dimensions",
             file->name, settings.where.items[0]);
    if (!asked && file->unfollowed.count)
        PUSH(file->arena, grids, absent_data(file, "$include", file->unfollowed.items[0]));
    if (!any_matrix && file->hidden_data)
        PUSH(file->arena, grids, absent_data(file, "$onText", file->hidden_data));
    if (!grids.count)
        fail(STATUS_BAD_INPUT,
             CODE("no-sam") PLACE("%s") " holds no symbols, and so no SAM" ADVICE "; check the program that wrote it",
             file->name);
    return grids;
}
