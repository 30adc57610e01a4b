/* Reads what each header of a HAR file is: its names, sizes, sets and labels, or its strings. */
#include "table/har/read.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

#include "table/har/values.h"

enum { TYPE_WIDTH = 2, STORAGE_WIDTH = 4 };

typedef struct {
    SymbolFile *file;
    HarInput input;
} Reader;

bool file_is_har(File file) {
    return file.length >= 4 && (memcmp(file.bytes, "\4\0\0\0", 4) == 0 || memcmp(file.bytes, "\xFD\x10", 2) == 0);
}

static const char *read_text(Reader *reader, int width) {
    return symbol_file_text(reader->file, har_bytes(&reader->input, (size_t)width), (size_t)width);
}

static Texts read_strings(Reader *reader, int count, int width) {
    HarInput *input = &reader->input;
    Texts strings = {0};
    if (count > MOST_LABELS || (count && !width))
        har_fail(input, text_format(reader->file->arena, "a list has no width, or passes the limit of %d strings",
                                    MOST_LABELS));
    do {
        har_next_record(input);
        har_integer(input); /* records left */
        har_bounded(input, count, count, "the length of a list");
        for (int here = har_bounded(input, 0, count - strings.count, "the number of strings in a record"); here;
             here--) {
            const char *text = read_text(reader, width);
            PUSH(reader->file->arena, strings, text);
        }
    } while (strings.count < count);
    return strings;
}

/* Returns whether the strings were the element texts of a set that came before. */
static bool take_as_texts(const Reader *reader, const DataSymbol *symbol, Texts strings) {
    if (!text_matches(HAR_TEXTS_OF "*", symbol->text))
        return false;
    DataSymbol *set = symbol_find(reader->file, symbol->text + strlen(HAR_TEXTS_OF));
    if (!set || set->kind != SYMBOL_SET || set->values.count != strings.count)
        return false;
    for (int i = 0; i < strings.count; i++)
        set->values.items[i].text = *strings.items[i] ? strings.items[i] : NULL;
    return true;
}

/* By custom the long name of a set's header opens with "Set NAME". */
static void read_set(Reader *reader, DataSymbol *symbol, const int *sizes) {
    symbol->kind = SYMBOL_SET;
    symbol->dimensions = 1;
    const char *name = symbol->text + strcspn(symbol->text, " ") + 1;
    if (strncasecmp(symbol->text, "Set ", strlen("Set ")) == 0)
        symbol_add_other_name(reader->file, text_slice(reader->file->arena, name, strcspn(name, " ")));
    Texts strings = read_strings(reader, sizes[0], sizes[1]);
    symbol->is_text = take_as_texts(reader, symbol, strings) || strncasecmp(symbol->name, "XX", 2) == 0;
    for (int i = 0; i < strings.count; i++) {
        int label = symbol_file_label(reader->file, strings.items[i]);
        symbol_add_record(reader->file, symbol, &label, (SymbolValue){.number = 1});
    }
}

static const int *read_labels(Reader *reader, DataSymbol *symbol, int dimension, int size) {
    SymbolFile *file = reader->file;
    Texts strings = read_strings(reader, size, HAR_NAME_WIDTH);
    int *labels = NEW(file->arena, int, size);
    Arena *scratch = arena_new(file->arena);
    Names seen = {0};
    for (int i = 0; i < size; i++) {
        labels[i] = symbol_file_label(file, strings.items[i]);
        const char *label = file->labels.items[labels[i]];
        if (names_get(&seen, label) >= 0 && !symbol->fault)
            symbol->fault = text_format(
                file->arena,
                CODE("repeated-label") PLACE("%s") ": header %s: the set %s lists '%s' twice" ADVICE "; rename one",
                file->name, symbol->name, symbol->domain[dimension], label);
        names_put(scratch, &seen, label, i);
    }
    arena_free(scratch);
    return labels;
}

/* A set that indexes several dimensions is listed once. */
static const int *labels_of(Reader *reader, DataSymbol *symbol, const HarArray *array, const char *statuses, int d) {
    for (int earlier = 0; earlier < d; earlier++) {
        if (statuses[earlier] != 'k' || !text_equal(symbol->domain[earlier], symbol->domain[d]))
            continue;
        if (array->sizes[earlier] != array->sizes[d])
            har_fail(&reader->input, "one set has two sizes");
        return array->labels[earlier];
    }
    return read_labels(reader, symbol, d, array->sizes[d]);
}

/* A dimension's status is k if its labels are listed, e if it is one named element, and u if it has no labels. */
static void read_sets(Reader *reader, DataSymbol *symbol, HarArray *array) {
    HarInput *input = &reader->input;
    har_next_record(input);
    har_bytes(input, 2 * HAR_WORD); /* the number of lists, and a flag */
    int used = symbol->dimensions = har_bounded(input, 0, HAR_RANK, "the number of dimensions");
    const char *coefficient = read_text(reader, HAR_NAME_WIDTH);
    if (*coefficient)
        symbol_add_other_name(reader->file, coefficient);
    if (!har_integer(input) || used < 1)
        return;
    for (int d = 0; d < used; d++)
        symbol->domain[d] = read_text(reader, HAR_NAME_WIDTH);
    const char *statuses = har_bytes(input, (size_t)used);
    if (memchr(statuses, 'e', (size_t)used))
        har_bytes(input, (size_t)(used + 1) * HAR_WORD); /* a zero for each dimension, and the number of elements */
    for (int d = 0; d < used; d++) {
        if (statuses[d] != 'e')
            continue;
        if (array->sizes[d] != 1)
            har_fail(input, "a dimension of one element has another size");
        int label = symbol_file_label(reader->file, read_text(reader, HAR_NAME_WIDTH));
        array->labels[d] = COPY(reader->file->arena, &label, 1);
    }
    for (int d = 0; d < used; d++)
        if (statuses[d] == 'k')
            array->labels[d] = labels_of(reader, symbol, array, statuses, d);
}

static void describe_array(Reader *reader, DataSymbol *symbol, HarArray *array) {
    symbol->cells = 1;
    for (int d = 0; d < HAR_RANK; d++) {
        symbol->cells *= array->sizes[d];
        if (array->sizes[d] != 1 && d >= symbol->dimensions)
            symbol->dimensions = d + 1;
        if (symbol->domain[d] && !*symbol->domain[d])
            symbol->domain[d] = NULL;
        for (int i = 0; array->labels[d] && i < array->sizes[d]; i++)
            PUSH(reader->file->arena, symbol->headings, (SymbolHeading){.dimension = d, .label = array->labels[d][i]});
    }
    array->input = reader->input;
    symbol->stored = array;
}

static void read_header(Reader *reader) {
    SymbolFile *file = reader->file;
    HarInput *input = &reader->input;
    input->header = read_text(reader, HAR_WORD);
    DataSymbol *symbol = symbol_add(file, input->header, SYMBOL_PARAMETER, 0);
    har_next_record(input);
    const char *type = read_text(reader, TYPE_WIDTH), *storage = read_text(reader, STORAGE_WIDTH);
    symbol->text = read_text(reader, HAR_LONG_NAME_WIDTH);
    bool is_strings = text_equal(type, "1C"), is_matrix = text_equal(type, "2R") || text_equal(type, "2I");
    bool is_array = text_equal(type, "RE") || text_equal(type, "RL");
    bool is_sparse = is_array && text_equal(storage, "SPSE");
    if (!(is_strings || is_matrix || is_array) || !(is_sparse || text_equal(storage, "FULL"))) {
        symbol->fault =
            text_format(file->arena,
                        CODE("unsupported-format")
                            PLACE("%s") ": header %s has the type %s %s, which is not read" ADVICE "; save it as RE",
                        file->name, symbol->name, type, storage);
        return;
    }
    HarArray *array = NEW(file->arena, HarArray, 1);
    int rank = har_bounded(input, is_array ? 0 : 2, is_array ? HAR_RANK : 2, "the rank");
    for (int d = 0; d < HAR_RANK; d++)
        array->sizes[d] = d < rank ? har_bounded(input, 0, INT_MAX, "a size") : 1;
    if (is_strings) {
        read_set(reader, symbol, array->sizes);
        return;
    }
    if (is_matrix) {
        array->storage = text_equal(type, "2I") ? HAR_INTEGER_MATRIX : HAR_REAL_MATRIX;
        symbol->dimensions = 2;
    } else {
        array->storage = is_sparse ? HAR_SPARSE : HAR_BOXES;
    }
    if (text_equal(type, "RE"))
        read_sets(reader, symbol, array);
    describe_array(reader, symbol, array);
}

SymbolFile *har_read(Arena *arena, File file, const char *encoding) {
    Reader reader = {.file = symbol_file_new(arena, file.name, FORMAT_HAR), .input = har_input(file)};
    reader.file->encoding = encoding;
    reader.file->load = har_load_values;
    while (har_next_name(&reader.input))
        read_header(&reader);
    return reader.file;
}
