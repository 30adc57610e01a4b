/* Places the values of a HAR array, which are stored in boxes with the first index fastest, or by position. */
#include "table/har/values.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>

typedef struct {
    SymbolFile *file;
    DataSymbol *symbol;
    const HarArray *array;
    HarInput input;
    bool *filled; /* by position, in an array that is stored in full */
    size_t filled_count;
} Loader;

typedef struct {
    int first[HAR_RANK], last[HAR_RANK]; /* from 0 */
    size_t cells;
} Box;

static int label_at(const Loader *loader, int dimension, size_t index) {
    if (loader->array->labels[dimension])
        return loader->array->labels[dimension][index];
    char number[24];
    snprintf(number, sizeof number, "%d", (int)index + 1);
    return symbol_file_label(loader->file, number);
}

static void add_cell(Loader *loader, size_t position, double number) {
    if (number == 0 || loader->symbol->fault || !symbol_has_room(loader->file, loader->symbol, 1))
        return;
    int keys[HAR_RANK];
    for (int d = 0; d < loader->symbol->dimensions; d++) {
        size_t size = (size_t)loader->array->sizes[d];
        keys[d] = label_at(loader, d, position % size);
        position /= size;
    }
    SymbolValue value = {.number = number};
    if (isnan(number))
        value.text = "UNDF";
    else if (isinf(number))
        value = (SymbolValue){.number = NAN, .text = number > 0 ? "+INF" : "-INF"};
    symbol_add_record(loader->file, loader->symbol, keys, value);
}

static Box read_box(Loader *loader, int rank) {
    Box box = {.cells = 1};
    for (int d = 0; d < rank; d++) {
        int size = loader->array->sizes[d];
        box.first[d] = har_bounded(&loader->input, 1, size, "the first index of a block") - 1;
        box.last[d] = har_bounded(&loader->input, box.first[d] + 1, size, "the last index of a block") - 1;
        box.cells *= (size_t)(box.last[d] - box.first[d] + 1);
    }
    return box;
}

static size_t position_in_array(const Loader *loader, const Box *box, size_t cell) {
    size_t position = 0, stride = 1;
    for (int d = 0; d < loader->symbol->dimensions; d++) {
        int width = box->last[d] - box->first[d] + 1;
        position += stride * ((size_t)box->first[d] + cell % (size_t)width);
        cell /= (size_t)width;
        stride *= (size_t)loader->array->sizes[d];
    }
    return position;
}

static void fill_box(Loader *loader, const Box *box) {
    HarInput *input = &loader->input;
    if ((size_t)(input->end - input->at) != box->cells * HAR_WORD)
        har_fail(input, "a block has more or fewer values than cells");
    for (size_t cell = 0; cell < box->cells; cell++) {
        size_t position = position_in_array(loader, box, cell);
        if (loader->filled[position])
            har_fail(input, "two blocks overlap");
        loader->filled[position] = true;
        add_cell(loader, position, loader->array->storage == HAR_INTEGER_MATRIX ? har_integer(input) : har_real(input));
    }
    loader->filled_count += box->cells;
}

static void expect_sizes(Loader *loader, int rank) {
    for (int d = 0; d < rank; d++)
        if (har_integer(&loader->input) != loader->array->sizes[d])
            har_fail(&loader->input, "two records give the array different sizes");
}

/* Some writers miscount the records that are left, so the blocks end when the array is full. */
static void read_full(Loader *loader) {
    HarInput *input = &loader->input;
    HarInput next_header = *input;
    har_next_name(&next_header);
    if (loader->symbol->cells * HAR_WORD > (double)(next_header.next - input->next))
        har_fail(input, "the array has more cells than its records have room for");
    size_t cells = (size_t)loader->symbol->cells;
    bool is_matrix = loader->array->storage != HAR_BOXES;
    Arena *scratch = arena_new(loader->file->arena);
    loader->filled = NEW(scratch, bool, cells);
    if (!is_matrix) {
        har_next_record(input);
        har_bytes(input, 2 * HAR_WORD); /* records left, and the rank */
        expect_sizes(loader, HAR_RANK);
    }
    while (loader->filled_count < cells) {
        har_next_record(input);
        har_integer(input);
        if (is_matrix)
            expect_sizes(loader, 2);
        Box box = read_box(loader, is_matrix ? 2 : HAR_RANK);
        if (!is_matrix) {
            har_next_record(input);
            har_integer(input);
        }
        fill_box(loader, &box);
    }
    arena_free(scratch);
}

static void read_sparse(Loader *loader) {
    HarInput *input = &loader->input;
    int cells = (int)fmin(loader->symbol->cells, INT_MAX);
    har_next_record(input);
    int left = har_bounded(input, 0, cells, "the number of cells that are not zero");
    har_bounded(input, HAR_WORD, HAR_WORD, "the size of an integer");
    har_bounded(input, HAR_WORD, HAR_WORD, "the size of a real");
    while (left) {
        har_next_record(input);
        har_bytes(input, 2 * HAR_WORD); /* records left, and the number of cells again */
        int count = har_bounded(input, 0, left, "the number of cells in a record");
        if (input->end - input->at != 2LL * HAR_WORD * count)
            har_fail(input, "a record has more or fewer values than it says");
        HarInput positions = *input;
        har_bytes(input, (size_t)count * HAR_WORD);
        for (int i = 0; i < count; i++) {
            int position = har_bounded(&positions, 1, cells, "a cell's position");
            add_cell(loader, (size_t)position - 1, har_real(input));
        }
        left -= count;
    }
}

void har_load_values(SymbolFile *file, DataSymbol *symbol) {
    const HarArray *array = symbol->stored;
    Loader loader = {.file = file, .symbol = symbol, .array = array, .input = array->input};
    if (symbol->cells == 0)
        return;
    if (array->storage == HAR_SPARSE)
        read_sparse(&loader);
    else
        read_full(&loader);
    if (!symbol->dimensions && !symbol->values.count && !symbol->fault)
        symbol_add_record(file, symbol, NULL, (SymbolValue){.number = 0});
}
