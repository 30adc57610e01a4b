/* A SAM as the symbols of a GDX or HAR file. */
#ifndef SAM_FILE_WRITE_SYMBOLS_H
#define SAM_FILE_WRITE_SYMBOLS_H

#include "sam/sam.h"
#include "table/symbols/symbol.h"

/* A file to be written, with the set ac of all accounts. Each account's label has the account's number. */
SymbolFile *account_symbols(Arena *arena, const Sam *sam, SymbolFormat format);
/* A symbol that runs over ac in every dimension. */
DataSymbol *symbol_over_accounts(SymbolFile *file, const char *name, const char *text, SymbolKind kind, int dimensions);

/* The accounts, a subset for each role and each of the SAM's sets, and the parameter SAM. */
void gdx_write_sam(Buffer *out, const Sam *sam);
void har_write_sam(Buffer *out, const Sam *sam);

#endif
