/* Gives each value of a GAMS table its column: by its place on the line, or under $onDelim by counting commas. */
#include "table/gams/table.h"

#include <string.h>

#include "table/gams/records.h"

typedef struct {
    int start, end; /* in characters */
} Span;

typedef struct {
    GamsTuples tuples;
    Span span;
} Column;

typedef struct {
    GamsScanner *scanner;
    Arena *arena;
    DataSymbol *symbol;
    VECTOR(Column) columns;
    Names keyword_labels; /* the headings that spell a keyword, and so may open a row */
    const char *measured; /* the line has `width` characters before this */
    int width;
} TableReader;

static int position(TableReader *reader) {
    reader->width += text_width(reader->measured, (size_t)(reader->scanner->at - reader->measured));
    reader->measured = reader->scanner->at;
    return reader->width;
}

static bool at_line_end(GamsScanner *scanner) {
    return !scan_in_line(scanner) || *scanner->at == ';';
}

static GamsLabelRules label_rules(const TableReader *reader) {
    return (GamsLabelRules){.in_table = true, .dots_in_name = gams_labels_wanted(reader->symbol) == 2};
}

static void note_headings(TableReader *reader, GamsTuples tuples, int dimension) {
    for (int i = 0; tuples.arity == 1 && i < tuples.count; i++)
        PUSH(reader->scanner->file->arena, reader->symbol->headings,
             (SymbolHeading){.dimension = dimension, .label = tuples.labels.items[i]});
}

static void read_heading(TableReader *reader) {
    GamsScanner *scanner = reader->scanner;
    GamsLabelRules rules = label_rules(reader);
    rules.in_heading = true;
    if (gams_keyword(scanner->at) != KEYWORD_NONE)
        names_put(reader->arena, &reader->keyword_labels,
                  text_lower(reader->arena, text_slice(reader->arena, scanner->at, gams_name_length(scanner->at))), 0);
    Column column = {.span.start = position(reader)};
    column.tuples = gams_tuples(scanner, reader->arena, rules);
    column.span.end = position(reader);
    if (reader->columns.count && column.tuples.arity != reader->columns.items[0].tuples.arity)
        scanner_fail(scanner, "the headings",
                     "have different numbers of labels" ADVICE "; quote a label that holds a dot");
    note_headings(reader, column.tuples, 1);
    PUSH(reader->arena, reader->columns, column);
}

/* Passes the blanks after a field, and one comma. */
static void pass_delimiter(GamsScanner *scanner) {
    if (scan_in_line(scanner) == ',')
        scanner->at++;
}

/* Under $onDelim the line opens with a field over each label of a row, which is empty or any word. */
static void pass_corner(TableReader *reader) {
    GamsScanner *scanner = reader->scanner;
    if (scan_in_line(scanner) == ',') {
        scanner->at += strspn(scanner->at, ", ");
        return;
    }
    int wanted = gams_labels_wanted(reader->symbol);
    for (int field = 0; field < (wanted > 1 ? wanted - 1 : 1); field++) {
        scan_in_line(scanner);
        if (!scan_quoted(scanner, reader->arena))
            scan_until(scanner, reader->arena, " ,;");
        pass_delimiter(scanner);
    }
}

static void read_headings(TableReader *reader) {
    GamsScanner *scanner = reader->scanner;
    reader->columns.count = 0;
    if (scanner->line->delimited)
        pass_corner(reader);
    while (!at_line_end(scanner)) {
        if (*scanner->at == ',' && !scanner->line->delimited)
            scanner_fail(scanner, "the table",
                         "has commas" ADVICE "; put $onDelim before its lines, and $offDelim after them");
        read_heading(reader);
        if (scanner->line->delimited)
            pass_delimiter(scanner);
    }
}

/* A value belongs to the one heading that it shares a character position with. The search starts at `column`. */
static int column_over(const TableReader *reader, int column, Span value, const char *word) {
    const Column *columns = reader->columns.items;
    int count = reader->columns.count;
    while (column < count && columns[column].span.end <= value.start)
        column++;
    if (column == count || columns[column].span.start >= value.end ||
        (column + 1 < count && columns[column + 1].span.start < value.end))
        scanner_fail(reader->scanner, word, "is not under exactly one heading" ADVICE "; move it under its column's");
    return column;
}

static void add_value(TableReader *reader, Arena *scratch, GamsTuples row, int column, const char *word) {
    SymbolValue value = gams_value(reader->scanner, reader->symbol, word);
    GamsTuples cells = gams_product(reader->scanner, scratch, row, reader->columns.items[column].tuples);
    gams_add_records(reader->scanner, reader->symbol, cells, value);
}

static void read_placed_values(TableReader *reader, Arena *scratch, GamsTuples row) {
    for (int column = 0; !at_line_end(reader->scanner);) {
        Span span = {.start = position(reader)};
        const char *word = scan_until(reader->scanner, scratch, " ;");
        span.end = position(reader);
        column = column_over(reader, column, span, word);
        add_value(reader, scratch, row, column, word);
    }
}

static void read_delimited_values(TableReader *reader, Arena *scratch, GamsTuples row) {
    GamsScanner *scanner = reader->scanner;
    pass_delimiter(scanner);
    for (int column = 0; !at_line_end(scanner); column++) {
        const char *word = scan_quoted(scanner, scratch);
        if (!word)
            word = scan_until(scanner, scratch, " ,;");
        if (*word && column >= reader->columns.count)
            scanner_fail(scanner, word,
                         "is past the last heading" ADVICE
                         "; start the line of headings with a comma, or remove the value");
        if (*word)
            add_value(reader, scratch, row, column, word);
        pass_delimiter(scanner);
    }
}

static void read_row(TableReader *reader) {
    Arena *scratch = arena_new(reader->arena);
    GamsLabelRules rules = label_rules(reader);
    int wanted = gams_labels_wanted(reader->symbol) - reader->columns.items[0].tuples.arity;
    rules.wanted = wanted > 0 ? wanted : 0;
    GamsTuples row = gams_tuples(reader->scanner, scratch, rules);
    note_headings(reader, row, 0);
    if (*reader->scanner->at == '.')
        scanner_fail(reader->scanner, "this row", "has too many labels" ADVICE "; quote a label that holds a dot");
    if (reader->scanner->line->delimited)
        read_delimited_values(reader, scratch, row);
    else
        read_placed_values(reader, scratch, row);
    arena_free(scratch);
}

/* Whether a line opens a block, or has a label and then a number. */
static bool continues_table(const char *line) {
    line += strspn(line, " ");
    const char *second = line + strcspn(line, " ");
    second += strspn(second, " +-.");
    return *line == '+' || gams_is_digit(*second);
}

/* A row may be labelled with a keyword, as `model` is. It is then a heading too, or the table goes on after it. */
static bool at_next_statement(const TableReader *reader) {
    const GamsScanner *scanner = reader->scanner;
    if (!reader->columns.count || !scanner_at_statement(scanner))
        return false;
    size_t length = gams_name_length(scanner->at);
    const char *word = text_lower(reader->arena, text_slice(reader->arena, scanner->at, length));
    if (names_get(&reader->keyword_labels, word) >= 0)
        return false;
    const char *next = scanner->at + length + strspn(scanner->at + length, " ");
    return *next ? gams_is_letter(*next) || *next == '(' : !continues_table(scanner->line[1].text);
}

static void read_line(TableReader *reader) {
    GamsScanner *scanner = reader->scanner;
    reader->measured = scanner->line->text;
    reader->width = 0;
    bool continues = *scanner->at == '+';
    if (continues)
        scanner->at++;
    if (continues || !reader->columns.count)
        read_headings(reader);
    else
        read_row(reader);
}

void gams_read_table(GamsScanner *scanner, DataSymbol *symbol) {
    TableReader reader = {.scanner = scanner, .arena = arena_new(scanner->file->arena), .symbol = symbol};
    while (!scan_mark(scanner, ';') && !at_next_statement(&reader)) {
        if (!*scanner->at)
            scanner_fail(scanner, "the table",
                         "does not end" ADVICE "; close it with a semicolon, or the file was cut short");
        read_line(&reader);
    }
    if (symbol->dimensions != 2)
        symbol->headings.count = 0;
    arena_free(reader.arena);
}
