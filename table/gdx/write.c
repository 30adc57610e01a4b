/* Lays out a GDX file as GAMS does: the header, a block of sorted records for each symbol, and five tables. */
#include "table/gdx/write.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "table/gdx/format.h"
#include "table/symbols/bytes.h"

enum { VERSION = 7, INDEX_SIZE = 80, OFFSET_SIZE = 8, INTEGER_SIZE = 4 };

typedef struct {
    Buffer *out;
    size_t start; /* of the file in the buffer */
    const SymbolFile *file;
    Texts texts; /* of elements, each once; the first is empty */
    Names text_numbers;
} Writer;

typedef struct {
    const int *keys;
    int dimensions;
    SymbolValue value;
} Record;

static void put_byte(Buffer *out, int byte) {
    buffer_integer(out, byte, 1);
}

static void put_integer(Buffer *out, int number) {
    buffer_integer(out, number, INTEGER_SIZE);
}

static void put_string(Buffer *out, const char *text) {
    put_byte(out, (int)strlen(text));
    buffer_text(out, text);
}

static int64_t offset_here(const Writer *writer) {
    return (int64_t)(writer->out->length - writer->start);
}

static void put_number(Buffer *out, double number) {
    static const double coded[] = {
        [GDX_ZERO] = 0, [GDX_ONE] = 1, [GDX_MINUS_ONE] = -1, [GDX_HALF] = 0.5, [GDX_TWO] = 2};
    for (int code = GDX_ZERO; code < GDX_DOUBLE; code++)
        if (number == coded[code]) {
            put_byte(out, code);
            return;
        }
    if (isnan(number)) {
        put_byte(out, GDX_UNDF);
    } else if (isinf(number)) {
        put_byte(out, number > 0 ? GDX_INF : GDX_MINUS_INF);
    } else if (fabs(number) >= GDX_RESERVED) {
        fail(STATUS_INVALID,
             CODE("number-too-large") "GDX cannot hold %g, as GAMS reserves the numbers from 1e300" ADVICE
                                      "; use larger units",
             number);
    } else {
        int64_t bits;
        memcpy(&bits, &number, sizeof bits);
        put_byte(out, GDX_DOUBLE);
        buffer_integer(out, bits, sizeof bits);
    }
}

static int text_number(Writer *writer, const char *text) {
    int number = names_get(&writer->text_numbers, text);
    if (number >= 0)
        return number;
    names_put(writer->out->arena, &writer->text_numbers, text, writer->texts.count);
    PUSH(writer->out->arena, writer->texts, text);
    return writer->texts.count - 1;
}

/* The first dimension in which two records differ, or the number of dimensions. */
static int first_difference(const Record *a, const Record *b) {
    int d = 0;
    while (d < a->dimensions && a->keys[d] == b->keys[d])
        d++;
    return d;
}

static int compare_records(const void *first, const void *second) {
    const Record *a = first, *b = second;
    int d = first_difference(a, b);
    return d < a->dimensions ? a->keys[d] - b->keys[d] : 0;
}

static Record *sorted_records(Arena *arena, const DataSymbol *symbol) {
    Record *records = NEW(arena, Record, symbol->values.count);
    for (int i = 0; i < symbol->values.count; i++)
        records[i] = (Record){
            .keys = symbol_keys(symbol, i), .dimensions = symbol->dimensions, .value = symbol->values.items[i]};
    qsort(records, (size_t)symbol->values.count, sizeof *records, compare_records);
    return records;
}

/* Only the keys that differ from the record before are stored, and a small step in the last takes one byte. */
static void put_keys(Buffer *out, const Record *record, const Record *before, const int *lowest, const int *sizes) {
    int dimensions = record->dimensions, changed = before ? first_difference(record, before) : 0;
    if (before && changed == dimensions - 1) {
        int opening = dimensions + record->keys[changed] - before->keys[changed];
        if (opening < GDX_END_OF_RECORDS) {
            put_byte(out, opening);
            return;
        }
    }
    put_byte(out, changed + 1);
    for (int d = changed; d < dimensions; d++)
        buffer_integer(out, record->keys[d] + 1 - lowest[d], sizes[d]);
}

static void put_block(Writer *writer, const DataSymbol *symbol) {
    Buffer *out = writer->out;
    Arena *scratch = arena_new(out->arena);
    const Record *records = sorted_records(scratch, symbol);
    put_string(out, "_DATA_");
    put_byte(out, symbol->dimensions);
    put_integer(out, symbol->values.count);
    int lowest[MOST_DIMENSIONS] = {0}, sizes[MOST_DIMENSIONS] = {0};
    for (int d = 0; d < symbol->dimensions; d++) {
        int highest = 0;
        lowest[d] = INT_MAX;
        for (int i = 0; i < symbol->values.count; i++) {
            int label_number = records[i].keys[d] + 1;
            lowest[d] = label_number < lowest[d] ? label_number : lowest[d];
            highest = label_number > highest ? label_number : highest;
        }
        put_integer(out, lowest[d]);
        put_integer(out, highest);
        sizes[d] = gdx_key_size(lowest[d], highest);
    }
    for (int i = 0; i < symbol->values.count; i++) {
        SymbolValue value = records[i].value;
        put_keys(out, &records[i], i ? &records[i - 1] : NULL, lowest, sizes);
        put_number(out, symbol->kind == SYMBOL_SET ? text_number(writer, value.text ? value.text : "") : value.number);
    }
    put_byte(out, GDX_END_OF_RECORDS);
    arena_free(scratch);
}

/* From 1; 0 is any label. */
static int domain_number(const SymbolFile *file, const char *name) {
    for (int i = 0; name && i < file->symbols.count; i++)
        if (text_equal(file->symbols.items[i]->name, name))
            return i + 1;
    return 0;
}

static void put_symbol(const Writer *writer, const DataSymbol *symbol, int64_t block) {
    Buffer *out = writer->out;
    bool has_texts = false, has_domain = false;
    for (int i = 0; symbol->kind == SYMBOL_SET && i < symbol->values.count; i++)
        has_texts = has_texts || symbol->values.items[i].text;
    for (int d = 0; d < symbol->dimensions; d++)
        has_domain = has_domain || symbol->domain[d];
    put_string(out, symbol->name);
    buffer_integer(out, block, OFFSET_SIZE);
    put_integer(out, symbol->dimensions);
    put_byte(out, (int)symbol->kind);
    put_integer(out, 0); /* the subtype */
    put_integer(out, symbol->values.count);
    put_integer(out, 0); /* errors */
    put_byte(out, has_texts);
    put_string(out, symbol->text);
    put_byte(out, false); /* compressed */
    put_byte(out, has_domain);
    for (int d = 0; has_domain && d < symbol->dimensions; d++)
        put_integer(out, domain_number(writer->file, symbol->domain[d]));
    put_integer(out, 0); /* comments */
}

/* Returns its offset. */
static int64_t put_table(const Writer *writer, const char *marker, Texts texts) {
    int64_t offset = offset_here(writer);
    put_string(writer->out, marker);
    put_integer(writer->out, texts.count);
    for (int i = 0; i < texts.count; i++)
        put_string(writer->out, texts.items[i]);
    put_string(writer->out, marker);
    return offset;
}

/* Returns where in the buffer the offsets of the tables go. */
static size_t put_header(Buffer *out) {
    static const char room[INDEX_SIZE - INTEGER_SIZE];
    buffer_append(out, GDX_SIGNATURE, GDX_SIGNATURE_LENGTH);
    put_integer(out, VERSION);
    put_integer(out, false); /* compressed */
    put_string(out, "GDX writer of " GDX_PRODUCER);
    put_string(out, GDX_PRODUCER " " SAMKIT_VERSION);
    put_integer(out, GDX_INDEX_MARK);
    buffer_append(out, room, sizeof room);
    return out->length - sizeof room;
}

void gdx_write(Buffer *out, const SymbolFile *file) {
    Writer writer = {.out = out, .start = out->length, .file = file};
    text_number(&writer, "");
    size_t index = put_header(out);
    int64_t *blocks = NEW(out->arena, int64_t, file->symbols.count), offsets[GDX_OFFSETS];
    for (int i = 0; i < file->symbols.count; i++) {
        blocks[i] = offset_here(&writer);
        put_block(&writer, file->symbols.items[i]);
    }
    offsets[GDX_SYMBOLS] = offsets[GDX_END_OF_DATA] = offset_here(&writer);
    put_string(out, "_SYMB_");
    put_integer(out, file->symbols.count);
    for (int i = 0; i < file->symbols.count; i++)
        put_symbol(&writer, file->symbols.items[i], blocks[i]);
    put_string(out, "_SYMB_");
    offsets[GDX_TEXTS] = put_table(&writer, "_SETT_", writer.texts);
    offsets[GDX_LABELS] = put_table(&writer, "_UEL_", file->labels);
    offsets[GDX_ACRONYMS] = put_table(&writer, "_ACRO_", (Texts){0});
    offsets[GDX_DOMAINS] = put_table(&writer, "_DOMS_", (Texts){0});
    put_integer(out, -1); /* no symbol has a domain by name alone */
    put_string(out, "_DOMS_");
    for (int i = 0; i < GDX_OFFSETS; i++)
        store_integer(out->text + index + (size_t)i * OFFSET_SIZE, offsets[i], OFFSET_SIZE);
}
