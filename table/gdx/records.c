/* Decodes a data block of a GDX file, in which each record's keys are stored as a change from the one before. */
#include "table/gdx/records.h"

#include <math.h>
#include <stdio.h>

#include "table/gdx/format.h"

enum {
    FIELDS_OF_A_VARIABLE = 5, /* level, marginal, lower bound, upper bound and scale */
    OLD_MOST_DIMENSIONS = 10  /* before version 7 */
};

#define ACRONYM_UNIT 1e301

typedef struct {
    GdxInput *input;
    int dimensions, labels;
    int last_restart; /* an opening byte up to this names a dimension, and one above it is a step */
    int64_t lowest[MOST_DIMENSIONS];
    int key_sizes[MOST_DIMENSIONS];
    int keys[MOST_DIMENSIONS]; /* counted from 0 */
} KeyReader;

static const SymbolValue coded_values[GDX_DOUBLE] = {[GDX_UNDF] = {.number = NAN, .text = "UNDF"},
                                                     [GDX_NA] = {.number = NAN, .text = "NA"},
                                                     [GDX_INF] = {.number = NAN, .text = "+INF"},
                                                     [GDX_MINUS_INF] = {.number = NAN, .text = "-INF"},
                                                     [GDX_EPS] = {.number = 0, .text = "EPS"},
                                                     [GDX_ZERO] = {.number = 0},
                                                     [GDX_ONE] = {.number = 1},
                                                     [GDX_MINUS_ONE] = {.number = -1},
                                                     [GDX_HALF] = {.number = 0.5},
                                                     [GDX_TWO] = {.number = 2}};

static SymbolValue reserved_value(const GdxTables *tables, double number) {
    if (isinf(number))
        return coded_values[number > 0 ? GDX_INF : GDX_MINUS_INF];
    if (number >= ACRONYM_UNIT) {
        char code[32];
        snprintf(code, sizeof code, "%.0f", number / ACRONYM_UNIT);
        int acronym = names_get(&tables->acronym_numbers, code);
        return (SymbolValue){.number = NAN, .text = acronym >= 0 ? tables->acronyms.items[acronym] : "an acronym"};
    }
    for (int code = GDX_UNDF; code <= GDX_EPS; code++) /* in memory GAMS keeps these as 1e300 to 5e300 */
        if (fabs(number / GDX_RESERVED - (code + 1)) < 1e-12)
            return coded_values[code];
    return coded_values[GDX_UNDF];
}

static SymbolValue read_value(GdxTables *tables) {
    int code = gdx_byte(&tables->input);
    if (code > GDX_DOUBLE)
        gdx_fail(&tables->input, "a value has an unknown code");
    if (code < GDX_DOUBLE)
        return coded_values[code];
    double number = gdx_double(&tables->input);
    return isfinite(number) && number < GDX_RESERVED ? (SymbolValue){.number = number} : reserved_value(tables, number);
}

/* A set's value is the number of its element's text. */
static SymbolValue as_element(const GdxTables *tables, SymbolValue value) {
    bool in_table = value.number >= 0 && value.number < tables->element_texts.count;
    const char *text = in_table ? tables->element_texts.items[(int)value.number] : "";
    return (SymbolValue){.number = 1, .text = *text ? text : NULL};
}

static void read_bounds(KeyReader *reader) {
    gdx_expect(reader->input, "_DATA_");
    if (gdx_byte(reader->input) != reader->dimensions)
        gdx_fail(reader->input, "the number of dimensions is not that of the table of symbols");
    gdx_integer(reader->input, 4); /* the number of records, or -1 */
    for (int d = 0; d < reader->dimensions; d++) {
        reader->lowest[d] = gdx_integer(reader->input, 4);
        reader->key_sizes[d] = gdx_key_size(reader->lowest[d], gdx_integer(reader->input, 4));
    }
}

static void set_key(KeyReader *reader, int dimension, int64_t label_number) {
    if (label_number < 1 || label_number > reader->labels)
        gdx_fail(reader->input, "a record has a label that the file does not list");
    reader->keys[dimension] = (int)label_number - 1;
}

static void read_keys(KeyReader *reader, int opening, bool is_first) {
    if (!reader->dimensions)
        return;
    bool steps = opening > reader->last_restart;
    if (opening < 1 || (is_first && opening != 1) || (!steps && opening > reader->dimensions))
        gdx_fail(reader->input, "a record opens with an impossible byte");
    int last = reader->dimensions - 1;
    if (steps)
        set_key(reader, last, reader->keys[last] + 1 + opening - reader->last_restart);
    for (int d = opening - 1; !steps && d <= last; d++)
        set_key(reader, d, reader->lowest[d] + gdx_integer(reader->input, reader->key_sizes[d]));
}

void gdx_load_records(SymbolFile *file, DataSymbol *symbol) {
    const GdxBlock *block = symbol->stored;
    GdxTables *tables = block->tables;
    bool is_scalar = !symbol->dimensions; /* which may have a record or none, whatever the count says */
    int most = is_scalar ? 1 : block->records;
    if ((!block->records && !block->offset) || !symbol_has_room(file, symbol, most))
        return;
    if (most > pow(file->labels.count, symbol->dimensions)) {
        symbol->fault =
            text_format(file->arena,
                        CODE("damaged-file") PLACE("%s") ": %s has more records than its labels can tell apart" ADVICE
                                                         "; write it again",
                        file->name, symbol->name);
        return;
    }
    KeyReader reader = {.input = &tables->input,
                        .dimensions = symbol->dimensions,
                        .labels = file->labels.count,
                        .last_restart = tables->version >= 7 ? symbol->dimensions : OLD_MOST_DIMENSIONS};
    gdx_seek(reader.input, block->offset, block->compressed,
             text_format(file->arena, "the records of %s", symbol->name));
    read_bounds(&reader);
    int fields = symbol->kind == SYMBOL_VARIABLE || symbol->kind == SYMBOL_EQUATION ? FIELDS_OF_A_VARIABLE : 1;
    for (int opening; (opening = gdx_byte(reader.input)) != GDX_END_OF_RECORDS;) {
        if (symbol->values.count == most)
            gdx_fail(reader.input, "there are more than the table of symbols says");
        read_keys(&reader, opening, !symbol->values.count);
        SymbolValue value = read_value(tables);
        for (int field = 1; field < fields; field++)
            read_value(tables);
        symbol_add_record(file, symbol, reader.keys, symbol->kind == SYMBOL_SET ? as_element(tables, value) : value);
    }
    if (is_scalar && !symbol->values.count && symbol->kind != SYMBOL_SET)
        symbol_add_record(file, symbol, reader.keys, coded_values[GDX_ZERO]);
    if (!is_scalar && symbol->values.count < most)
        gdx_fail(reader.input, "there are fewer than the table of symbols says");
}
