/* The part of a symbol that --where picks. */
#ifndef TABLE_SYMBOLS_SLICE_H
#define TABLE_SYMBOLS_SLICE_H

#include "table/symbols/symbol.h"

typedef struct {
    const SymbolFile *file;
    const DataSymbol *symbol;
    Ints records;
    Ints open;         /* the dimensions that are not fixed */
    Texts fixed;       /* the others, as in r=BEJ */
    bool misses;       /* --where names a dimension that the symbol lacks */
    const char *fault; /* the whole message, if --where cannot be met; else NULL */
} SymbolSlice;

/* Of a loaded symbol. Each of `where` is SET=MEMBER, with the set's name or the dimension's number from 1. */
SymbolSlice symbol_slice(const SymbolFile *file, const DataSymbol *symbol, Texts where);
/* Fixes the dimensions that have one member, if that leaves just so many open. */
void slice_fix_lone_members(SymbolSlice *slice, int wanted);
/* The message for a slice with more than two open dimensions: their members, and an example of --where. */
const char *slice_advice(const SymbolSlice *slice);

#endif
