/* Opens a file of symbols for parameters, roles or a map, and passes on what is wrong with those used. */
#include "table/headed_symbols.h"

#include <string.h>

#include "table/har/format.h"
#include "table/symbols/read.h"
#include "table/workbook/workbook.h"

SymbolFile *headed_symbols(Arena *arena, File *file) {
    SymbolFile *symbols = file_is_workbook(*file) ? NULL : symbols_read(arena, file, NULL);
    for (int i = 0; symbols && i < symbols->unfollowed.count; i++)
        warning("%s", symbols->unfollowed.items[i]);
    return symbols;
}

Texts symbol_names(Arena *arena, const DataSymbol *symbol) {
    Texts names = {0};
    if (symbol->other_name) {
        const char *space = strrchr(symbol->other_name, ' '); /* as in "Set COMM" */
        PUSH(arena, names, space ? space + 1 : symbol->other_name);
    }
    PUSH(arena, names, symbol->name);
    /* A HAR set whose name was cut has the whole of it next, as in "Set production_t production-tax: accounts". */
    Texts words = text_split(arena, symbol->text, ' ');
    if (symbol->other_name && strlen(symbol->other_name) == HAR_NAME_WIDTH && words.count > 2 &&
        text_matches("*:", words.items[2]))
        PUSH(arena, names, text_slice(arena, words.items[2], strlen(words.items[2]) - 1));
    return names;
}

DataSymbol *symbol_take(SymbolFile *file, DataSymbol *symbol) {
    symbol = symbol_load(file, symbol);
    if (symbol->fault)
        fail(STATUS_BAD_INPUT, "%s", symbol->fault);
    for (int i = 0; i < symbol->warnings.count; i++)
        warning("%s", symbol->warnings.items[i]);
    return symbol;
}
