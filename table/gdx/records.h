/* The records of one symbol of a GDX file. */
#ifndef TABLE_GDX_RECORDS_H
#define TABLE_GDX_RECORDS_H

#include "table/gdx/input.h"
#include "table/symbols/symbol.h"

/* What the records of every symbol refer to. */
typedef struct {
    GdxInput input;
    int version;
    Texts element_texts;
    Texts acronyms;
    Names acronym_numbers; /* by code, as text */
} GdxTables;

/* What DataSymbol.stored points to. */
typedef struct {
    GdxTables *tables;
    int64_t offset;
    int records;
    bool compressed;
} GdxBlock;

void gdx_load_records(SymbolFile *file, DataSymbol *symbol);

#endif
