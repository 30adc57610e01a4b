/* Reads GAMS values and lists between slashes, and checks each record against its symbol's dimensions. */
#include "table/gams/records.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"

int gams_labels_wanted(const DataSymbol *symbol) {
    return symbol->dimensions && symbol->kind == SYMBOL_VARIABLE ? symbol->dimensions + 1 : symbol->dimensions;
}

SymbolValue gams_value(const GamsScanner *scanner, const DataSymbol *symbol, const char *word) {
    static const struct {
        const char *word;
        SymbolValue value;
    } words[] = {{.word = "eps", .value = {.number = 0, .text = "EPS"}},
                 {.word = "na", .value = {.number = NAN, .text = "NA"}},
                 {.word = "undf", .value = {.number = NAN, .text = "UNDF"}},
                 {.word = "inf", .value = {.number = NAN, .text = "+INF"}},
                 {.word = "+inf", .value = {.number = NAN, .text = "+INF"}},
                 {.word = "-inf", .value = {.number = NAN, .text = "-INF"}},
                 {.word = "yes", .value = {.number = 1}},
                 {.word = "no", .value = {.number = 0}}};
    double number;
    if (number_parse(word, &number))
        return (SymbolValue){.number = number};
    for (int i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(word, words[i].word) == 0)
            return words[i].value;
    if (!*word)
        scanner_fail(scanner, text_format(scanner->file->arena, "a record of %s", symbol->name),
                     "has no value" ADVICE "; write its labels with dots between them, and then a number");
    scanner_fail(scanner, word,
                 strchr(word, ',') ? "is not a number" ADVICE "; correct it, or put $onDelim before a table with commas"
                                   : "is not a number" ADVICE "; correct it");
}

void gams_add_records(GamsScanner *scanner, DataSymbol *symbol, GamsTuples tuples, SymbolValue value) {
    SymbolFile *file = scanner->file;
    bool has_attribute = symbol->kind == SYMBOL_VARIABLE;
    int dimensions = has_attribute ? tuples.arity - 1 : tuples.arity;
    if (!symbol->dimensions && !symbol->values.count && dimensions <= MOST_DIMENSIONS)
        symbol->dimensions = dimensions;
    if (dimensions != symbol->dimensions)
        scanner_fail(scanner, text_format(file->arena, "a record of %s", symbol->name),
                     text_format(file->arena,
                                 "has %d label%s and needs %d" ADVICE "; write them with dots, as in row.column",
                                 dimensions, plural(dimensions), symbol->dimensions));
    if (symbol->kind == SYMBOL_SET && value.number == 0)
        return;
    for (int i = 0; i < tuples.count; i++) {
        const int *labels = tuples.arity ? tuples.labels.items + i * tuples.arity : NULL;
        const char *attribute = has_attribute ? file->labels.items[labels[dimensions]] : "l";
        if (strcasecmp(attribute, "l") == 0 || strcasecmp(attribute, "fx") == 0)
            symbol_add_record(file, symbol, labels, value);
    }
}

static bool at_lone_value(const GamsScanner *scanner, const DataSymbol *symbol) {
    const char *after = scanner->at + strcspn(scanner->at, " ,/;");
    after += strspn(after, " ");
    return symbol->kind == SYMBOL_PARAMETER && !symbol->dimensions && (*after == '/' || !*after);
}

static void read_record(GamsScanner *scanner, Arena *scratch, DataSymbol *symbol) {
    GamsTuples tuples = {.count = 1};
    if (!at_lone_value(scanner, symbol))
        tuples = gams_tuples(scanner, scratch, (GamsLabelRules){.wanted = gams_labels_wanted(symbol)});
    char next = scan_in_line(scanner);
    if (next == '.' && (symbol->kind == SYMBOL_SET || scanner->at[-1] != ' ') && tuples.arity)
        scanner_fail(scanner, text_format(scratch, "a record of %s", symbol->name),
                     "has too many labels" ADVICE "; quote a label that holds a dot");
    if (next == '=' || (next == ',' && scanner->line->delimited && symbol->kind != SYMBOL_SET))
        scanner->at++;
    SymbolValue value = {.number = 1};
    if (symbol->kind == SYMBOL_SET) {
        const char *text = scan_explanation(scanner, ",/;");
        value.text = *text ? text : NULL;
    } else {
        scan_in_line(scanner);
        value = gams_value(scanner, symbol, scan_until(scanner, scratch, " ,/;"));
    }
    gams_add_records(scanner, symbol, tuples, value);
}

void gams_read_list(GamsScanner *scanner, DataSymbol *symbol) {
    while (!scan_mark(scanner, '/')) {
        if (!*scanner->at || *scanner->at == ';')
            scanner_fail(scanner, text_format(scanner->file->arena, "the list of %s", symbol->name),
                         "does not end" ADVICE "; close it with a slash, or the file was cut short");
        if (scan_mark(scanner, ','))
            continue;
        Arena *scratch = arena_new(scanner->file->arena);
        read_record(scanner, scratch, symbol);
        arena_free(scratch);
    }
}

void gams_keep_last_records(Arena *arena, DataSymbol *symbol) {
    Arena *scratch = arena_new(arena);
    Names places = {0};
    Buffer key = buffer_new(scratch);
    int kept = 0;
    for (int record = 0; record < symbol->values.count; record++) {
        buffer_clear(&key);
        for (int d = 0; d < symbol->dimensions; d++)
            buffer_format(&key, "%d.", symbol_keys(symbol, record)[d]);
        int place = names_get(&places, key.text);
        if (place < 0) {
            place = kept++;
            names_put(scratch, &places, text_copy(scratch, key.text), place);
        }
        for (int d = 0; d < symbol->dimensions; d++)
            symbol->keys.items[place * symbol->dimensions + d] = symbol_keys(symbol, record)[d];
        symbol->values.items[place] = symbol->values.items[record];
    }
    symbol->values.count = kept;
    symbol->keys.count = kept * symbol->dimensions;
    arena_free(scratch);
}
