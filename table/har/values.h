/* The numbers of one header of a HAR file. */
#ifndef TABLE_HAR_VALUES_H
#define TABLE_HAR_VALUES_H

#include "table/har/format.h"
#include "table/har/input.h"
#include "table/symbols/symbol.h"

typedef enum { HAR_BOXES, HAR_SPARSE, HAR_REAL_MATRIX, HAR_INTEGER_MATRIX } HarStorage;

/* What DataSymbol.stored points to. */
typedef struct {
    HarInput input; /* before the first record of values */
    HarStorage storage;
    int sizes[HAR_RANK];
    const int *labels[HAR_RANK]; /* NULL where a dimension has none, and is numbered from 1 */
} HarArray;

/* Each cell that is not zero becomes a record. */
void har_load_values(SymbolFile *file, DataSymbol *symbol);

#endif
