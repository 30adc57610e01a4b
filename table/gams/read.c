/* Reads the declarations of GAMS text, and tells such text from a table whose title starts with a keyword. */
#include "table/gams/read.h"

#include <string.h>

#include "table/gams/assignments.h"
#include "table/gams/lines.h"
#include "table/gams/records.h"
#include "table/gams/table.h"

typedef struct {
    GamsScanner scanner;
    const GamsLine *first_line;
    SymbolFile *file;
    bool is_gams; /* something was met that no title of a CSV file would be */
    Names merged; /* the symbols that $onMulti or assignments may have given a record twice */
} Reader;

typedef struct {
    const char *name, *text;
    int line;
    int dimensions;
    const char *domain[MOST_DIMENSIONS];
} Declaration;

typedef struct {
    GamsScanner *scanner;
    DataSymbol *symbol;
    bool is_table;
} DataStatement;

static void set_fault(const Reader *reader, DataSymbol *symbol, const char *cause) {
    if (!symbol->fault)
        symbol->fault = text_format(reader->file->arena, CODE("gams-syntax") PLACE("%s") ": %s cannot be read: %s",
                                    reader->file->name, symbol->name, cause);
}

/* Returns false unless a list of sets in brackets comes next. */
static bool read_domain(Reader *reader, Declaration *declaration) {
    GamsScanner *scanner = &reader->scanner;
    char closing = scan_opening(scanner);
    if (!closing)
        return false;
    do {
        if (declaration->dimensions == MOST_DIMENSIONS)
            return false;
        const char *set = NULL;
        if (!scan_mark(scanner, '*') && !(set = scan_name(scanner, reader->file->arena)))
            return false;
        declaration->domain[declaration->dimensions++] = set;
        scan_mark(scanner, '<');
    } while (scan_mark(scanner, ','));
    return scan_mark(scanner, closing);
}

/* The name, domain and text. Returns false if what stands here is no declaration. */
static bool read_declaration(Reader *reader, Declaration *declaration, bool is_table) {
    GamsScanner *scanner = &reader->scanner;
    scan_past_lines(scanner);
    *declaration = (Declaration){.line = scanner->line->number, .name = scan_name(scanner, reader->file->arena)};
    char after_name = *scanner->at;
    if (!declaration->name || (after_name && !strchr(" ([{,;/'\"", after_name)))
        return false;
    bool has_domain = scan_in_line(scanner) && strchr("([{", *scanner->at);
    if (has_domain && !read_domain(reader, declaration))
        return false;
    if (scan_in_line(scanner) == '=')
        return false;
    reader->is_gams = reader->is_gams || (after_name != ' ' && declaration->dimensions >= 2);
    declaration->text = scan_explanation(scanner, is_table ? ";" : ",;/");
    scanner->obstacle = scanner->line->obstacle;
    if (is_table && *scanner->at == ';' && scanner->at[1 + strspn(scanner->at + 1, " ")])
        scan_until(scanner, reader->file->arena, ""); /* a semicolon within the text */
    else if (is_table)
        scan_until(scanner, reader->file->arena, ";");
    else if (!*declaration->text && scan_past_lines(scanner) && strchr("'\"", *scanner->at))
        declaration->text = scan_explanation(scanner, ",;/");
    return true;
}

/* A symbol may be declared first, and given its data later. */
static DataSymbol *declare(Reader *reader, const Declaration *declaration, SymbolKind kind) {
    DataSymbol *symbol = symbol_find(reader->file, declaration->name);
    if (!symbol)
        symbol = symbol_add(reader->file, declaration->name, kind, 0);
    if (*declaration->text)
        symbol->text = declaration->text;
    if (!declaration->dimensions)
        return symbol;
    if (symbol->values.count && declaration->dimensions != symbol->dimensions) {
        set_fault(reader, symbol,
                  text_format(reader->file->arena, "line %d gives it other dimensions" ADVICE "; keep one",
                              declaration->line));
        return symbol;
    }
    symbol->dimensions = declaration->dimensions;
    memcpy(symbol->domain, declaration->domain, sizeof symbol->domain);
    return symbol;
}

static void prepare_for_more_data(Reader *reader, DataSymbol *symbol, int line) {
    GamsRepeat repeat = reader->scanner.line->repeat;
    if (repeat == REPEAT_MERGES)
        names_put(reader->file->arena, &reader->merged, symbol->name, 0);
    else if (repeat == REPEAT_REPLACES)
        symbol->values.count = symbol->keys.count = symbol->headings.count = 0;
    else
        set_fault(reader, symbol,
                  text_format(reader->file->arena,
                              "line %d gives it data again, after the %s" ADVICE
                              "; keep one, or put $onMulti before them",
                              line, symbol->origin));
}

static void read_body(void *data) {
    DataStatement *statement = data;
    if (statement->is_table)
        gams_read_table(statement->scanner, statement->symbol);
    else
        gams_read_list(statement->scanner, statement->symbol);
}

static void pass_faulty_list(GamsScanner *scanner) {
    while (scan_past_lines(scanner) && *scanner->at != ';' && !scan_mark(scanner, '/'))
        scan_past_token(scanner);
}

static void read_data(Reader *reader, DataSymbol *symbol, int line, bool is_table) {
    GamsScanner *scanner = &reader->scanner;
    Arena *arena = reader->file->arena;
    if (symbol->origin && symbol->values.count)
        prepare_for_more_data(reader, symbol, line);
    const char *origin = text_format(arena, "%s at line %d", is_table ? "table" : "list", line);
    bool adds = symbol->origin && symbol->values.count;
    symbol->origin = adds ? text_format(arena, "%s and earlier data", origin) : origin;
    DataStatement statement = {.scanner = scanner, .symbol = symbol, .is_table = is_table};
    Failure failure;
    bool is_whole = attempt(read_body, &statement, &failure);
    if (!is_whole) {
        fail_if_fatal(&failure);
        if (is_table)
            gams_pass_statement(scanner);
        else
            pass_faulty_list(scanner);
    }
    if (scanner->obstacle)
        set_fault(reader, symbol, scanner->obstacle);
    if (!is_whole && !symbol->fault)
        symbol->fault = text_copy(arena, failure.message);
    reader->is_gams = reader->is_gams || (is_whole && symbol->values.count);
}

/* What follows a list and is no declaration shows that the list ended too soon, as at the slash of 1/3. */
static void blame_last_list(Reader *reader, DataSymbol *symbol) {
    set_fault(reader, symbol,
              text_format(reader->file->arena,
                          "a slash ends its list, and line %d goes on with what is no declaration" ADVICE
                          "; remove the slash, or declare a comment's mark with $eolCom or $inlineCom",
                          reader->scanner.line->number));
}

static void read_declarations(Reader *reader, SymbolKind kind) {
    GamsScanner *scanner = &reader->scanner;
    DataSymbol *listed = NULL;
    do {
        GamsScanner start = *scanner;
        Declaration declaration;
        if (!read_declaration(reader, &declaration, false)) {
            *scanner = start;
            if (listed)
                blame_last_list(reader, listed);
            gams_pass_statement(scanner);
            return;
        }
        DataSymbol *symbol = declare(reader, &declaration, kind);
        listed = scan_mark(scanner, '/') ? symbol : NULL;
        if (listed)
            read_data(reader, symbol, declaration.line, false);
        else if (scanner->obstacle && scanner->line > reader->first_line && !*scanner->line[-1].text && !symbol->origin)
            set_fault(reader, symbol, scanner->obstacle); /* an included file may hold the list, slashes and all */
        scan_mark(scanner, ',');
    } while (!scan_mark(scanner, ';') && *scanner->at && !scanner_at_statement(scanner));
}

static void read_table_statement(Reader *reader, SymbolKind kind) {
    Declaration declaration;
    if (!read_declaration(reader, &declaration, true)) {
        gams_pass_statement(&reader->scanner);
        return;
    }
    read_data(reader, declare(reader, &declaration, kind), declaration.line, true);
}

/* In each bracket one name is a set already, and the others become its aliases. */
static void read_aliases(Reader *reader) {
    Declaration names = {0};
    while (read_domain(reader, &names)) {
        DataSymbol *set = NULL;
        for (int i = 0; i < names.dimensions && !set; i++)
            set = names.domain[i] ? symbol_find(reader->file, names.domain[i]) : NULL;
        for (int i = 0; set && i < names.dimensions; i++)
            if (names.domain[i] && !symbol_find(reader->file, names.domain[i]))
                symbol_add(reader->file, names.domain[i], SYMBOL_ALIAS, set->dimensions)->target =
                    symbol_load(reader->file, set);
        names = (Declaration){0};
        scan_mark(&reader->scanner, ',');
    }
}

static GamsKeyword next_keyword(GamsScanner *scanner) {
    scan_past_lines(scanner);
    return gams_keyword(scanner->at);
}

static void read_statement(Reader *reader) {
    GamsScanner *scanner = &reader->scanner;
    GamsKeyword keyword = next_keyword(scanner);
    if (keyword == KEYWORD_NONE || keyword == KEYWORD_OTHER) {
        const DataSymbol *assigned = gams_take_assignment(scanner);
        if (assigned)
            names_put(reader->file->arena, &reader->merged, assigned->name, 0);
        else
            gams_pass_statement(scanner);
        return;
    }
    scan_past_token(scanner);
    SymbolKind kind = SYMBOL_PARAMETER;
    if (keyword == KEYWORD_SET || keyword == KEYWORD_VARIABLE)
        kind = keyword == KEYWORD_SET ? SYMBOL_SET : SYMBOL_VARIABLE;
    if (keyword == KEYWORD_ALIAS) {
        read_aliases(reader);
    } else if (keyword == KEYWORD_TABLE) {
        read_table_statement(reader, kind);
    } else if (keyword != KEYWORD_QUALIFIER && next_keyword(scanner) == KEYWORD_TABLE) {
        scan_past_token(scanner);
        read_table_statement(reader, kind);
    } else if (keyword != KEYWORD_QUALIFIER) {
        read_declarations(reader, kind);
    }
}

static void apply_change(Reader *reader, GamsChange change) {
    for (const char *at = change.names; *at;) {
        size_t length = gams_name_length(at);
        DataSymbol *symbol = length ? symbol_find(reader->file, text_slice(reader->file->arena, at, length)) : NULL;
        if (symbol)
            set_fault(reader, symbol, change.obstacle);
        at += length ? length : 1;
        if (*at == '=' || *at == '.') /* what follows is a name in the other file, or an extension */
            at += 1 + gams_name_length(at + 1);
    }
}

/* A quick test that spares most CSV files the rest: some line opens with a declaration or a directive. */
static bool may_be_gams(File text) {
    for (const char *line = text.bytes; *(line += strspn(line, " \t\r\n")); line += strcspn(line, "\r\n")) {
        GamsKeyword keyword = gams_keyword(line);
        if (*line == '$' || (keyword != KEYWORD_NONE && keyword != KEYWORD_OTHER))
            return true;
    }
    return false;
}

SymbolFile *gams_read(Arena *parent, File text) {
    if (!may_be_gams(text))
        return NULL;
    Arena *arena = arena_new(parent);
    const GamsCompiler *compiler = gams_compile(arena, text);
    SymbolFile *file = symbol_file_new(arena, text.name, FORMAT_GAMS);
    file->unfollowed = compiler->unfollowed;
    file->hidden_data = compiler->hidden_data;
    const GamsLine *lines = compiler->lines.items;
    Reader reader = {
        .scanner = {.file = file, .line = lines, .last_line = lines + compiler->lines.count - 1, .at = lines->text},
        .first_line = lines,
        .file = file,
        .is_gams = compiler->has_directive};
    while (scan_past_lines(&reader.scanner))
        read_statement(&reader);
    for (int i = 0; i < compiler->changes.count; i++)
        apply_change(&reader, compiler->changes.items[i]);
    for (int i = 0; i < file->symbols.count; i++)
        if (names_get(&reader.merged, file->symbols.items[i]->name) >= 0)
            gams_keep_last_records(arena, file->symbols.items[i]);
    if (reader.is_gams || (file->symbols.count && text_matches("*.gms", text_lower(arena, text.name))))
        return file;
    arena_free(arena);
    return NULL;
}
