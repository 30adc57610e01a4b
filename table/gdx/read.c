/* Reads the header of a GDX file, and its tables of symbols, labels, texts, acronyms and domains. */
#include "table/gdx/read.h"

#include <limits.h>
#include <string.h>

#include "table/gdx/format.h"
#include "table/gdx/records.h"

enum { SAMPLES_LENGTH = 18, LIBRARY_YEAR_AT = 15, MOST_ALIAS_STEPS = 100, MOST_COMMENTS = 100000 };

/* The numbers by which one symbol refers to others, which may come later in the table. */
typedef struct {
    int alias_of;
    int domain[MOST_DIMENSIONS];
} Links;

typedef struct {
    SymbolFile *file;
    GdxTables *tables;
    GdxInput *input;
    bool compressed;
    bool counts_one_label_too_many; /* as the library of 2001 did */
    int64_t offsets[GDX_OFFSETS];
    VECTOR(Links) links;
} Reader;

bool file_is_gdx(File file) {
    enum { PART = 8 }; /* either part of the signature is enough, so that a damaged file is called one */
    for (size_t at = 0; at <= SAMPLES_LENGTH && at + PART <= file.length; at++)
        if (memcmp(file.bytes + at, "\7GAMSGDX", PART) == 0)
            return true;
    return file.length >= PART && memcmp(file.bytes, GDX_SIGNATURE, PART) == 0;
}

static const char *read_text(Reader *reader) {
    char text[GDX_STRING_SIZE];
    size_t length = gdx_string(reader->input, text);
    return length ? symbol_file_text(reader->file, text, length) : "";
}

static int64_t read_offset(Reader *reader) {
    return gdx_integer(reader->input, reader->tables->version == 5 ? 4 : 8);
}

static void read_header(Reader *reader) {
    GdxInput *input = reader->input;
    gdx_seek(input, 1, false, "the header");
    input->big_endian = gdx_integer(input, 2) == 0x3412;
    gdx_seek(input, SAMPLES_LENGTH, false, "the header");
    gdx_expect(input, "GAMSGDX");
    int version = reader->tables->version = (int)gdx_integer(input, 4);
    if (version < 5 || version > 7)
        fail(STATUS_BAD_INPUT,
             CODE("unsupported-format") PLACE("%s") " is a GDX file of version %d, and versions 5 to 7 are read" ADVICE
                                                    "; convert it with gdxcopy",
             input->file.name, version);
    reader->compressed = version > 5 && gdx_integer(input, 4) != 0;
    char text[GDX_STRING_SIZE];
    reader->counts_one_label_too_many =
        gdx_string(input, text) > LIBRARY_YEAR_AT && strncmp(text + LIBRARY_YEAR_AT, "2001", 4) == 0;
    gdx_string(input, text);
    reader->file->from_samkit = text_matches(GDX_PRODUCER " *", text);
    if (gdx_integer(input, 4) != GDX_INDEX_MARK)
        gdx_fail(input, "the offsets of the tables are missing");
    for (int i = 0; i < (version == 7 ? GDX_OFFSETS : GDX_ACRONYMS); i++)
        reader->offsets[i] = read_offset(reader);
}

/* Returns how many entries the table has. */
static int open_table(Reader *reader, GdxOffset table, const char *marker, const char *part, int most) {
    gdx_seek(reader->input, reader->offsets[table], reader->compressed, part);
    gdx_expect(reader->input, marker);
    return gdx_count(reader->input, most, "the number of entries");
}

static void read_symbol(Reader *reader, int symbols) {
    GdxInput *input = reader->input;
    GdxBlock *block = NEW(reader->file->arena, GdxBlock, 1);
    block->tables = reader->tables;
    const char *name = read_text(reader);
    block->offset = read_offset(reader);
    int dimensions = gdx_count(input, MOST_DIMENSIONS, "a number of dimensions");
    int kind = gdx_byte(input);
    if (kind > SYMBOL_ALIAS || !*name)
        gdx_fail(input, "a symbol has no name or an unknown type");
    DataSymbol *symbol = symbol_add(reader->file, name, (SymbolKind)kind, dimensions);
    Links links = {.alias_of = (int)gdx_integer(input, 4)};
    block->records = gdx_count(input, INT_MAX, "a number of records");
    gdx_integer(input, 4); /* records that the writer refused */
    gdx_byte(input);       /* whether elements have texts */
    symbol->text = read_text(reader);
    block->compressed = reader->tables->version > 5 && gdx_byte(input) && reader->compressed;
    if (reader->tables->version == 7) {
        bool has_domain = gdx_byte(input);
        for (int d = 0; has_domain && d < dimensions; d++)
            links.domain[d] = gdx_count(input, symbols, "the number of a domain's set");
        char comment[GDX_STRING_SIZE];
        for (int left = gdx_count(input, MOST_COMMENTS, "a number of comments"); left; left--)
            gdx_string(input, comment);
    }
    symbol->stored = kind == SYMBOL_ALIAS ? NULL : block;
    PUSH(reader->file->arena, reader->links, links);
}

/* The set at the end of a chain of aliases, or NULL for all labels. */
static DataSymbol *alias_target(const Reader *reader, int alias) {
    for (int steps = 0; steps < MOST_ALIAS_STEPS; steps++) {
        int number = reader->links.items[alias].alias_of;
        if (number < 0 || number > reader->links.count)
            break;
        if (!number)
            return NULL;
        alias = number - 1;
        if (reader->file->symbols.items[alias]->kind != SYMBOL_ALIAS)
            return reader->file->symbols.items[alias];
    }
    gdx_fail(reader->input, "an alias stands for no set");
}

static void read_symbols(Reader *reader) {
    int count = open_table(reader, GDX_SYMBOLS, "_SYMB_", "the table of symbols", MOST_SYMBOLS);
    for (int i = 0; i < count; i++)
        read_symbol(reader, count);
    gdx_expect(reader->input, "_SYMB_");
    DataSymbol **symbols = reader->file->symbols.items;
    for (int i = 0; i < count; i++) {
        if (symbols[i]->kind == SYMBOL_ALIAS)
            symbols[i]->target = alias_target(reader, i);
        for (int d = 0; d < symbols[i]->dimensions; d++)
            if (reader->links.items[i].domain[d])
                symbols[i]->domain[d] = symbols[reader->links.items[i].domain[d] - 1]->name;
    }
}

static Texts read_texts(Reader *reader, int count, const char *marker) {
    Texts texts = {0};
    for (int i = 0; i < count; i++) {
        const char *text = read_text(reader);
        PUSH(reader->file->arena, texts, text);
    }
    gdx_expect(reader->input, marker);
    return texts;
}

static void read_acronyms(Reader *reader) {
    Arena *arena = reader->file->arena;
    GdxTables *tables = reader->tables;
    int count = open_table(reader, GDX_ACRONYMS, "_ACRO_", "the table of acronyms", MOST_SYMBOLS);
    for (int i = 0; i < count; i++) {
        const char *name = read_text(reader);
        read_text(reader);
        names_put(arena, &tables->acronym_numbers, text_format(arena, "%d", (int)gdx_integer(reader->input, 4)), i);
        PUSH(arena, tables->acronyms, text_format(arena, "the acronym %s", name));
    }
    gdx_expect(reader->input, "_ACRO_");
}

/* Names that override the symbols' own domains, and that need not be symbols of the file. */
static void read_domains(Reader *reader) {
    GdxInput *input = reader->input;
    int count = open_table(reader, GDX_DOMAINS, "_DOMS_", "the table of domains", MOST_LABELS);
    Texts names = read_texts(reader, count, "_DOMS_");
    for (int64_t number; (number = gdx_integer(input, 4)) != -1;) {
        if (number < 1 || number > reader->file->symbols.count)
            gdx_fail(input, "an entry is for no symbol");
        DataSymbol *symbol = reader->file->symbols.items[number - 1];
        for (int d = 0; d < symbol->dimensions; d++) {
            int name = gdx_count(input, names.count, "the number of a name");
            symbol->domain[d] = name && !text_equal(names.items[name - 1], "*") ? names.items[name - 1] : NULL;
        }
    }
    gdx_expect(input, "_DOMS_");
}

SymbolFile *gdx_read(Arena *arena, File file, const char *encoding) {
    GdxTables *tables = NEW(arena, GdxTables, 1);
    tables->input.file = file;
    Reader reader = {.file = symbol_file_new(arena, file.name, FORMAT_GDX), .tables = tables, .input = &tables->input};
    reader.file->encoding = encoding;
    reader.file->load = gdx_load_records;
    read_header(&reader);
    read_symbols(&reader);
    int labels = open_table(&reader, GDX_LABELS, "_UEL_", "the table of labels", MOST_LABELS);
    reader.file->labels = read_texts(&reader, labels - reader.counts_one_label_too_many, "_UEL_");
    int texts = open_table(&reader, GDX_TEXTS, "_SETT_", "the table of texts", MOST_LABELS);
    tables->element_texts = read_texts(&reader, texts, "_SETT_");
    if (reader.offsets[GDX_ACRONYMS])
        read_acronyms(&reader);
    if (reader.offsets[GDX_DOMAINS])
        read_domains(&reader);
    return reader.file;
}
