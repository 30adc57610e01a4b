/* Writes headers of strings and of labelled reals, in records short enough for GEMPACK's Fortran programs. */
#include "table/har/write.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "table/har/format.h"
#include "table/symbols/bytes.h"

enum {
    RECORD_ROOM = 31900,          /* bytes of strings or values; a record stays under 32000 */
    MOST_CELLS_IN_FULL = 1000000, /* a larger array is stored by position, if most of it is zero */
    HAR_TRUE = 1
};

typedef struct {
    int position; /* from 0, with the first index fastest */
    float number;
} ArrayCell;

typedef struct {
    int sizes[HAR_RANK];
    const DataSymbol *sets[HAR_RANK];
    int cells;
    VECTOR(ArrayCell) nonzero; /* by position */
} Array;

static void put_integer(Buffer *out, int number) {
    buffer_integer(out, number, HAR_WORD);
}

static void put_real(Buffer *out, float number) {
    int32_t bits;
    memcpy(&bits, &number, sizeof bits);
    put_integer(out, bits);
}

/* Padded with blanks, or cut between characters. */
static void put_field(Buffer *out, const char *text, size_t width) {
    size_t length = strlen(text);
    if (length > width)
        for (length = width; length && ((unsigned char)text[length] & 0xC0) == 0x80;)
            length--;
    buffer_append(out, text, length);
    for (; length < width; length++)
        buffer_char(out, ' ');
}

/* Returns where its length goes, for close_record(). */
static size_t open_record(Buffer *out, const char *first_word) {
    size_t start = out->length;
    put_integer(out, 0);
    put_field(out, first_word, HAR_WORD);
    return start;
}

static void close_record(Buffer *out, size_t start) {
    int length = (int)(out->length - start - HAR_WORD);
    store_integer(out->text + start, length, HAR_WORD);
    put_integer(out, length);
}

static void put_sizes(Buffer *out, const int *sizes, int rank) {
    put_integer(out, rank);
    for (int d = 0; d < rank; d++)
        put_integer(out, sizes[d]);
}

static void put_heading(Buffer *out, const char *name, const char *type, const char *long_name, const int *sizes,
                        int rank) {
    close_record(out, open_record(out, name));
    size_t record = open_record(out, HAR_BLANKS);
    buffer_text(out, type);
    put_field(out, long_name, HAR_LONG_NAME_WIDTH);
    put_sizes(out, sizes, rank);
    close_record(out, record);
}

/* Even nothing takes one. */
static int records_for(int count, int in_each) {
    return count ? (count - 1) / in_each + 1 : 1;
}

static int at_most(int count, int most) {
    return count < most ? count : most;
}

/* Some readers decode a record before they cut it into strings. So that a character of several bytes cannot shift the
 * strings after it, such a list has a record for each. */
static void put_strings(Buffer *out, Texts strings, int width) {
    int in_each = RECORD_ROOM / width;
    for (int i = 0; i < strings.count; i++)
        if (!text_is_ascii(strings.items[i], strlen(strings.items[i])))
            in_each = 1;
    for (int left = records_for(strings.count, in_each), first = 0; left; left--, first += in_each) {
        int here = at_most(strings.count - first, in_each);
        size_t record = open_record(out, HAR_BLANKS);
        put_integer(out, left);
        put_integer(out, strings.count);
        put_integer(out, here);
        for (int i = first; i < first + here; i++)
            put_field(out, strings.items[i], (size_t)width);
        close_record(out, record);
    }
}

static void put_string_header(Buffer *out, const char *name, const char *long_name, Texts strings) {
    int width = HAR_NAME_WIDTH;
    for (int i = 0; i < strings.count; i++)
        if ((int)strlen(strings.items[i]) > width)
            width = (int)strlen(strings.items[i]);
    put_heading(out, name, "1CFULL", long_name, (const int[]){strings.count, width}, 2);
    put_strings(out, strings, width);
}

static Texts labels_of(Arena *arena, const SymbolFile *file, const DataSymbol *set) {
    Texts labels = {0};
    for (int i = 0; i < set->values.count; i++)
        PUSH(arena, labels, symbol_label(file, set, i, 0));
    return labels;
}

static void put_set(Buffer *out, const SymbolFile *file, const DataSymbol *set) {
    Arena *arena = out->arena;
    put_string_header(out, set->name, text_format(arena, "Set %s %s", set->other_name, set->text),
                      labels_of(arena, file, set));
    Texts texts = {0};
    bool has_texts = false;
    for (int i = 0; i < set->values.count; i++) {
        const char *text = set->values.items[i].text;
        has_texts = has_texts || text;
        PUSH(arena, texts, text ? text : "");
    }
    const char *header = text_format(arena, "%.2sTX", set->name);
    for (int number = 1; symbol_find(file, header); number++)
        header = text_format(arena, "T%03d", number);
    if (has_texts)
        put_string_header(out, header, text_format(arena, HAR_TEXTS_OF "%s", set->other_name), texts);
}

static int compare_cells(const void *first, const void *second) {
    return ((const ArrayCell *)first)->position - ((const ArrayCell *)second)->position;
}

static Array array_of(Arena *arena, const SymbolFile *file, const DataSymbol *symbol) {
    Array array = {.cells = 1};
    int *positions = NEW(arena, int, symbol->values.count), *indices = NEW(arena, int, file->labels.count);
    for (int d = 0; d < HAR_RANK; d++)
        array.sizes[d] = 1;
    for (int d = 0; d < symbol->dimensions; d++) {
        const DataSymbol *set = array.sets[d] = symbol_find(file, symbol->domain[d]);
        for (int i = 0; i < set->keys.count; i++)
            indices[set->keys.items[i]] = i;
        for (int i = 0; i < symbol->values.count; i++)
            positions[i] += array.cells * indices[symbol_keys(symbol, i)[d]];
        array.sizes[d] = set->values.count;
        array.cells *= array.sizes[d];
    }
    for (int i = 0; i < symbol->values.count; i++) {
        double number = symbol->values.items[i].number;
        if (!(fabs(number) <= FLT_MAX))
            fail(STATUS_INVALID,
                 CODE("number-too-large") "HAR cannot hold %g, as its numbers end at 3.4e38" ADVICE
                                          "; use larger units, or write GDX",
                 number);
        if ((float)number != 0)
            PUSH(arena, array.nonzero, (ArrayCell){.position = positions[i], .number = (float)number});
    }
    if (array.nonzero.count)
        qsort(array.nonzero.items, (size_t)array.nonzero.count, sizeof *array.nonzero.items, compare_cells);
    return array;
}

static bool is_first_use(const Array *array, int dimension) {
    for (int d = 0; d < dimension; d++)
        if (array->sets[d] == array->sets[dimension])
            return false;
    return true;
}

static void put_sets(Buffer *out, const SymbolFile *file, const DataSymbol *symbol, const Array *array) {
    int lists = 0;
    for (int d = 0; d < symbol->dimensions; d++)
        lists += is_first_use(array, d);
    size_t record = open_record(out, HAR_BLANKS);
    put_integer(out, lists);
    put_integer(out, HAR_TRUE);
    put_integer(out, symbol->dimensions);
    put_field(out, symbol->other_name, HAR_NAME_WIDTH);
    put_integer(out, HAR_TRUE); /* the sets are known */
    for (int d = 0; d < symbol->dimensions; d++)
        put_field(out, array->sets[d]->other_name, HAR_NAME_WIDTH);
    for (int d = 0; d < symbol->dimensions; d++)
        buffer_char(out, 'k');
    for (int d = 0; d <= symbol->dimensions; d++)
        put_integer(out, 0); /* one for each dimension, and no single elements */
    close_record(out, record);
    for (int d = 0; d < symbol->dimensions; d++)
        if (is_first_use(array, d))
            put_strings(out, labels_of(out->arena, file, array->sets[d]), HAR_NAME_WIDTH);
}

/* The cells of the box that starts here. It takes the leading dimensions whole, a range of the next and one index of
 * the rest, so that the boxes joined in order are the array. */
static int box_cells(const Array *array, int position) {
    int whole = 1, room = RECORD_ROOM / HAR_WORD;
    for (int d = 0; d < HAR_RANK; d++) {
        int size = array->sizes[d];
        if (size > room / whole)
            return whole * at_most(size - position / whole % size, room / whole);
        whole *= size;
    }
    return whole;
}

static void put_bounds(Buffer *out, const Array *array, int first, int last) {
    for (int d = 0; d < HAR_RANK; d++) {
        put_integer(out, first % array->sizes[d] + 1);
        put_integer(out, last % array->sizes[d] + 1);
        first /= array->sizes[d];
        last /= array->sizes[d];
    }
}

static void put_full(Buffer *out, const Array *array) {
    int left = 1;
    for (int position = 0; position < array->cells; position += box_cells(array, position))
        left += 2;
    size_t record = open_record(out, HAR_BLANKS);
    put_integer(out, left--);
    put_sizes(out, array->sizes, HAR_RANK);
    close_record(out, record);
    for (int position = 0, next = 0; position < array->cells;) {
        int end = position + box_cells(array, position);
        record = open_record(out, HAR_BLANKS);
        put_integer(out, left--);
        put_bounds(out, array, position, end - 1);
        close_record(out, record);
        record = open_record(out, HAR_BLANKS);
        put_integer(out, left--);
        for (; position < end; position++) {
            bool is_nonzero = next < array->nonzero.count && array->nonzero.items[next].position == position;
            put_real(out, is_nonzero ? array->nonzero.items[next++].number : 0);
        }
        close_record(out, record);
    }
}

static void put_sparse(Buffer *out, const Array *array) {
    int count = array->nonzero.count, in_each = RECORD_ROOM / (2 * HAR_WORD);
    size_t record = open_record(out, HAR_BLANKS);
    put_integer(out, count);
    put_integer(out, HAR_WORD); /* the sizes of an integer and of a real */
    put_integer(out, HAR_WORD);
    put_field(out, "", HAR_COMMENT_WIDTH);
    close_record(out, record);
    for (int left = records_for(count, in_each), first = 0; left; left--, first += in_each) {
        int here = at_most(count - first, in_each);
        record = open_record(out, HAR_BLANKS);
        put_integer(out, left);
        put_integer(out, count);
        put_integer(out, here);
        for (int i = first; i < first + here; i++)
            put_integer(out, array->nonzero.items[i].position + 1);
        for (int i = first; i < first + here; i++)
            put_real(out, array->nonzero.items[i].number);
        close_record(out, record);
    }
}

static void put_array(Buffer *out, const SymbolFile *file, const DataSymbol *symbol) {
    Arena *scratch = arena_new(out->arena);
    Array array = array_of(scratch, file, symbol);
    bool is_sparse = array.cells > MOST_CELLS_IN_FULL && array.nonzero.count < array.cells / 2;
    put_heading(out, symbol->name, is_sparse ? "RESPSE" : "REFULL", symbol->text, array.sizes, HAR_RANK);
    put_sets(out, file, symbol, &array);
    if (is_sparse)
        put_sparse(out, &array);
    else
        put_full(out, &array);
    arena_free(scratch);
}

void har_write(Buffer *out, const SymbolFile *file) {
    for (int i = 0; i < file->symbols.count; i++) {
        const DataSymbol *symbol = file->symbols.items[i];
        if (symbol->kind == SYMBOL_SET && symbol->dimensions == 1)
            put_set(out, file, symbol);
        else
            put_array(out, file, symbol);
    }
}
