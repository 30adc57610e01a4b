/* GAMS `table` and `parameter` statements of two dimensions. The largest becomes a square grid. */
#include "table/gams.h"

#include <string.h>
#include <strings.h>

#include "base/names.h"
#include "base/number.h"

typedef struct {
    const char *label;
    int start, end; /* columns of the line */
} Word;

typedef VECTOR(Word) Words;

typedef struct {
    Arena *arena;
    const char *file, *at;
    int line;
    Grid *grid;
    Names accounts;
} Reader;

static _Noreturn void reader_fail(const Reader *reader, const char *cause, const char *word) {
    fail(STATUS_BAD_INPUT, "%s:%d: %s %s", reader->file, reader->line, word, cause);
}

/* The next line that is no comment or directive, with tabs as spaces to every eighth column; NULL at the end. */
static char *next_line(Reader *reader) {
    for (bool in_comment = false; *reader->at;) {
        const char *start = reader->at, *end = start + strcspn(start, "\r\n");
        reader->at = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
        reader->line++;
        in_comment = strncasecmp(start, "$ontext", 7) == 0 || (in_comment && strncasecmp(start, "$offtext", 8) != 0);
        if (in_comment || *start == '*' || *start == '$')
            continue;
        Buffer line = buffer_new(reader->arena);
        for (; start < end; start++)
            buffer_append(&line, *start == '\t' ? "        " : start, *start == '\t' ? 8 - line.length % 8 : 1);
        return line.text;
    }
    return NULL;
}

static const char *scan_word(const Reader *reader, const char *at, const char *ends, const char **word) {
    const char *closing = *at == '\'' || *at == '"' ? strchr(at + 1, *at) : NULL;
    size_t length = closing ? (size_t)(closing - at - 1) : strcspn(at, ends);
    *word = text_slice(reader->arena, at + (closing != NULL), length);
    if (!closing && (**word == '(' || strchr(*word, '*')))
        reader_fail(reader, "stands for several labels; write each one out, or quote it if it is one", *word);
    return closing ? closing + 1 : at + length;
}

static int position_of(Reader *reader, const char *label) {
    const char *key = text_lower(reader->arena, label);
    int position = names_get(&reader->accounts, key);
    if (position < 0) {
        names_put(reader->arena, &reader->accounts, key, position = (int)reader->accounts.count + 1);
        grid_add(reader->grid, (Entry){0, position, ENTRY_TEXT, 0, label}, strlen(label));
        grid_add(reader->grid, (Entry){position, 0, ENTRY_TEXT, 0, label}, strlen(label));
    }
    return position;
}

static void add_value(Reader *reader, const char *row, const char *column, const char *text) {
    Entry entry = {.row = position_of(reader, row), .kind = ENTRY_NUMBER};
    entry.column = position_of(reader, column);
    if (strcasecmp(text, "eps") != 0 && !number_parse(text, &entry.number))
        reader_fail(reader, "is not a number; correct it", text);
    grid_add(reader->grid, entry, 0);
}

static Words split_line(const Reader *reader, const char *line) {
    Words words = {0};
    Word word = {0};
    for (const char *at = line;;) {
        size_t spaces = strspn(at, " ");
        const char *start = at + spaces;
        if (!*start || *start == ';')
            return words;
        at = scan_word(reader, start, " ;", &word.label);
        word.start = word.end + (int)spaces;
        word.end = word.start + text_width(start, (size_t)(at - start));
        PUSH(reader->arena, words, word);
    }
}

/* A value belongs to the one heading that it shares a character position with. */
static void read_row(Reader *reader, Words headings, Words words) {
    for (int i = 1, k = 0; i < words.count; i++) {
        Word value = words.items[i];
        while (k < headings.count && headings.items[k].end <= value.start)
            k++;
        if (k == headings.count || headings.items[k].start >= value.end ||
            (k + 1 < headings.count && headings.items[k + 1].start < value.end))
            reader_fail(reader, "is not under exactly one heading; move it under its column's", value.label);
        add_value(reader, words.items[0].label, headings.items[k].label, value.label);
    }
}

static void read_table(Reader *reader) {
    Words headings = {0};
    for (const char *line; (line = next_line(reader));) {
        Words words = split_line(reader, line);
        bool continues = words.count && text_equal(words.items[0].label, "+");
        if (continues)
            words = (Words){words.items + 1, words.count - 1, 0};
        if (continues || !headings.count)
            headings = words;
        else
            read_row(reader, headings, words);
        for (int k = 0; headings.items == words.items && k < headings.count; k++)
            if (strcasecmp(headings.items[k].label, "total") != 0)
                position_of(reader, headings.items[k].label);
        if (strchr(line, ';'))
            return;
    }
    reader_fail(reader, "does not end; close it with a semicolon, or the file was cut short", "the table");
}

static void read_parameter(Reader *reader, const char *at) {
    for (; at && *(at += strcspn(at, "/;")) != '/'; at = next_line(reader))
        if (*at == ';')
            return;
    for (at = at ? at + 1 : NULL; at;) {
        at += strspn(at, " ,");
        if (*at == '/')
            return;
        if (!*at) {
            at = next_line(reader);
            continue;
        }
        const char *row, *column, *value;
        at = scan_word(reader, at, " .", &row);
        if (*(at += strspn(at, " ")) != '.')
            reader_fail(reader, "needs a second label; write row.column value", row);
        at = scan_word(reader, at + 1 + strspn(at + 1, " "), " =", &column);
        at = scan_word(reader, at + strspn(at, " ="), " ,/", &value);
        add_value(reader, row, column, value);
    }
    reader_fail(reader, "does not end; close it with a slash, or the file was cut short", "the parameter");
}

/* What follows `KEYWORD name(a,b)`, or NULL if the line is not that. */
static const char *after_declaration(const char *line, const char *keyword) {
    line += strspn(line, " ");
    size_t length = strlen(keyword);
    if (strncasecmp(line, keyword, length) != 0 || line[length += (line[length] | 0x20) == 's'] != ' ')
        return NULL;
    line += length + strspn(line + length, " ");
    line += strcspn(line, " (,;");
    line += strspn(line, " ");
    const char *comma = *line == '(' ? line + strcspn(line, ",)") : line,
               *close = *comma ? comma + 1 + strcspn(comma + 1, ",)") : comma;
    return *line == '(' && *comma == ',' && *close == ')' ? close + 1 : NULL;
}

Grid *gams_grid(Arena *arena, File text) {
    size_t first_line = strcspn(text.bytes, "\r\n"), commas = 0;
    for (size_t i = 0; i < first_line; i++)
        commas += text.bytes[i] == ',';
    if (commas > 3 && *text.bytes != '*' && *text.bytes != '$')
        return NULL; /* CSV, which need not be searched */
    Reader reader = {arena, text.name, text.bytes};
    Grid *largest = NULL;
    for (const char *line; (line = next_line(&reader));) {
        const char *rest = after_declaration(line, "parameter");
        if (!rest && !after_declaration(line, "table"))
            continue;
        reader.grid = grid_new(arena, text.name, NULL);
        reader.accounts = (Names){0};
        if (rest)
            read_parameter(&reader, rest);
        else
            read_table(&reader);
        if (!largest || reader.grid->entries.count > largest->entries.count)
            largest = reader.grid;
    }
    return largest;
}
