/* Parses a stream into a SAM and the parts that follow it. */
#include "sam/file/stream_read.h"

#include <string.h>

#include "base/number.h"
#include "sam/file/stream_cleaning.h"

/* Cells go straight into the SAM. Every other part is small, and is gathered as a tree. */
typedef struct {
    Sam *sam;
    Element *later_parts;
    VECTOR(Element *) open; /* the path from the root, with NULL for <cells> and its children */
    int cells_line;         /* on which <cells> opens, or 0 */
    int cells_read;
} Reader;

static _Noreturn void damaged(const Sam *sam, const XmlTag *tag, const char *cause) {
    element_fail(&(Element){.name = tag->name, .file = sam->source, .line = tag->line}, "%s", cause);
}

static void check_root(const Sam *sam, const XmlTag *tag) {
    if (!text_equal(tag->name, "samkit"))
        fail(STATUS_BAD_INPUT,
             CODE("unsupported-format") PLACE("%s") ": XML that starts with <%s> is not a samkit stream" ADVICE
                                                    "; save the matrix as xlsx or CSV",
             sam->source, tag->name);
    const char *text = xml_attribute(tag, "version");
    double version;
    if (!text || !number_parse(text, &version) || version < 1)
        damaged(sam, tag, "has no format version");
    if (version > STREAM_VERSION)
        fail(STATUS_BAD_INPUT,
             CODE("stream-too-new") PLACE("%s") ": the stream has format version %s, newer than this samkit's %d" ADVICE
                                                "; upgrade samkit",
             sam->source, text, STREAM_VERSION);
    const char *letter = xml_attribute(tag, "encoding-check");
    if (letter && !text_equal(letter, STREAM_CHECK_LETTER))
        fail(STATUS_BAD_INPUT,
             CODE("powershell-pipe")
                 PLACE("%s") ": the stream's letters have been changed, as PowerShell 5 does after | and >" ADVICE
                             "; write the stream with -o "
                             "FILE, and name that file instead of piping it",
             sam->source);
}

static int account_named(const Sam *sam, const Element *place, const char *name) {
    int account = sam_find(sam, name);
    if (account < 0)
        element_fail(place, "names %s, which is no account", name);
    return account;
}

static Role stated_role(const Element *element, const char *name) {
    Role role = role_named(name);
    if (name && role == ROLE_NONE)
        element_fail(element, "has the unknown role %s", name);
    return role;
}

static RoleSet stated_rivals(Arena *arena, const Element *element) {
    const char *list = element_get(element, "rivals");
    Texts names = list ? text_split(arena, list, ' ') : (Texts){0};
    RoleSet rivals = 0;
    for (int i = 0; i < names.count; i++)
        rivals |= ROLE_BIT(stated_role(element, names.items[i]));
    return rivals;
}

static void take_account(Sam *sam, const Element *element) {
    int number = sam_add_account(sam, element_need(element, "name"));
    Account *account = &sam->accounts.items[number];
    const char *side = element_get(element, "side");
    account->description = element_get(element, "description");
    account->heading = element_get(element, "heading");
    account->role = stated_role(element, element_get(element, "role"));
    account->guessed = text_equal(element_get(element, "guessed"), "true");
    account->rivals = stated_rivals(sam->arena, element);
    account->side = text_equal(side, "row") ? SIDE_ROW : text_equal(side, "column") ? SIDE_COLUMN : SIDE_BOTH;
    if (element_get(element, "printed-row-total"))
        account->printed_row_total = element_number(element, "printed-row-total");
    if (element_get(element, "printed-column-total"))
        account->printed_column_total = element_number(element, "printed-column-total");
}

static void take_set(Sam *sam, const Element *element) {
    AccountSet set = {.name = element_need(element, "name")};
    for (int i = 0; i < element->children.count; i++)
        PUSH(sam->arena, set.members, account_named(sam, element, element->children.items[i]->text.text));
    PUSH(sam->arena, sam->sets, set);
}

static void take_accounts(Sam *sam, const Element *accounts) {
    sam->title = element_get(accounts, "title");
    sam->units = element_get(accounts, "units");
    for (int i = 0; i < accounts->children.count; i++) {
        const Element *child = accounts->children.items[i];
        if (text_equal(child->name, "account"))
            take_account(sam, child);
        else if (text_equal(child->name, "set"))
            take_set(sam, child);
        else
            element_fail(child, "does not belong among the accounts");
    }
    for (int i = 0; i < accounts->children.count; i++) {
        const Element *child = accounts->children.items[i];
        const char *subject = element_get(child, "subject");
        if (subject)
            sam->accounts.items[account_named(sam, child, element_need(child, "name"))].subject =
                account_named(sam, child, subject);
    }
}

static void add_cell(Reader *reader, Cell cell) {
    sam_add(reader->sam, cell.row, cell.column, cell.value);
    reader->cells_read += cell.value != 0;
}

static void take_cell(Reader *reader, const XmlTag *tag) {
    Sam *sam = reader->sam;
    const char *row = xml_attribute(tag, "row"), *column = xml_attribute(tag, "column");
    const char *text = xml_attribute(tag, "value");
    Cell cell;
    if (!text_equal(tag->name, "cell") || !row || !column || !text || !number_parse(text, &cell.value))
        damaged(sam, tag, "must be a cell with a row, a column and a number");
    cell.row = sam_find(sam, row);
    cell.column = sam_find(sam, column);
    if (cell.row < 0 || cell.column < 0)
        damaged(sam, tag, "names an account that is not listed");
    add_cell(reader, cell);
}

static void on_open(void *data, const XmlTag *tag) {
    Reader *reader = data;
    Sam *sam = reader->sam;
    Element *element = NULL;
    if (tag->depth == 0) {
        check_root(sam, tag);
        element = reader->later_parts;
    } else if (tag->depth == 1 && text_equal(tag->name, "cells")) {
        reader->cells_line = tag->line;
    } else if (!reader->open.items[tag->depth - 1]) {
        take_cell(reader, tag);
    } else {
        element = element_add(reader->open.items[tag->depth - 1], tag->name);
        element->file = sam->source;
        element->line = tag->line;
        for (int i = 0; i < tag->attribute_count; i++)
            element_set(element, tag->attributes[i].name, tag->attributes[i].value);
    }
    PUSH(sam->arena, reader->open, element);
}

static void on_text(void *data, const char *text, size_t length) {
    Reader *reader = data;
    Element *element = reader->open.count ? reader->open.items[reader->open.count - 1] : NULL;
    if (element && !element->children.count)
        buffer_append(&element->text, text, length);
}

static void on_close(void *data, const char *name, int depth) {
    Reader *reader = data;
    Sam *sam = reader->sam;
    const Element *element = reader->open.items[--reader->open.count];
    if (depth != 1 || !element)
        return;
    if (text_equal(name, "accounts"))
        take_accounts(sam, element);
    else if (text_equal(name, "history"))
        for (int i = 0; i < element->children.count; i++)
            PUSH(sam->arena, sam->history, element->children.items[i]->text.text);
    else
        return;
    reader->later_parts->children.count--;
}

enum { LONGEST_PLAIN_VALUE = 200 };

/* Copies an attribute's value that follows this text and needs no decoding, and returns its end; else NULL. */
static const char *scan_attribute(const char *at, const char *before, char *value) {
    size_t skipped = strlen(before);
    if (!at || strncmp(at, before, skipped) != 0)
        return NULL;
    at += skipped;
    for (size_t length = 0; length < LONGEST_PLAIN_VALUE; length++) {
        value[length] = at[length];
        if (at[length] == '"') {
            value[length] = '\0';
            return at + length + 1;
        }
        if (at[length] == '&' || at[length] == '<' || (unsigned char)at[length] < ' ')
            break;
    }
    return NULL;
}

/* Takes a line that is a cell just as we write one, and returns the next line; else NULL. */
static const char *take_plain_cell(Reader *reader, const char *line) {
    char row[LONGEST_PLAIN_VALUE], column[LONGEST_PLAIN_VALUE], value[LONGEST_PLAIN_VALUE];
    const char *end = scan_attribute(scan_attribute(scan_attribute(line, "  <cell row=\"", row), " column=\"", column),
                                     " value=\"", value);
    Cell cell;
    if (!end || !text_starts_with(end, "/>\n") || !number_parse(value, &cell.value))
        return NULL;
    cell.row = sam_find(reader->sam, row);
    cell.column = sam_find(reader->sam, column);
    if (cell.row < 0 || cell.column < 0)
        return NULL;
    add_cell(reader, cell);
    return end + strlen("/>\n");
}

static int line_count(const char *start, const char *end) {
    int lines = 0;
    for (; start < end; start++)
        lines += *start == '\n';
    return lines;
}

/* Each command of a pipeline reads the cells again, and libxml2 takes three times as long over them. So the plain ones
 * at the start are taken here, and the parser gets only their line ends. It judges everything else. */
static void feed(Arena *scratch, XmlParser *parser, Reader *reader, File file) {
    static const char opening[] = " <cells>\n";
    const char *cells = strstr(file.bytes, opening), *rest = cells ? cells + strlen(opening) : file.bytes;
    if (cells)
        xml_feed(parser, file.bytes, (size_t)(rest - file.bytes));
    bool is_among_cells =
        reader->open.count == 2 && !reader->open.items[1] && reader->cells_line == line_count(file.bytes, rest);
    Buffer line_ends = buffer_new(scratch);
    for (const char *next; is_among_cells && (next = take_plain_cell(reader, rest)); rest = next)
        buffer_char(&line_ends, '\n');
    if (line_ends.length)
        xml_feed(parser, line_ends.text, line_ends.length);
    xml_feed(parser, rest, file.length - (size_t)(rest - file.bytes));
}

bool stream_recognised(File file) {
    static const char *const starts[] = {"<?xml", "<samkit", "<!DOCTYPE samkit"};
    const char *text = file.bytes + (strncmp(file.bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    for (int i = 0; *text && i < COUNT_OF(starts); i++)
        if (strncmp(text, starts[i], strnlen(text, strlen(starts[i]))) == 0)
            return true;
    return false;
}

Sam *stream_read(Arena *arena, File file, Element *later_parts) {
    Reader reader = {.sam = sam_new(arena, file.name), .later_parts = later_parts};
    Arena *scratch = arena_new(arena);
    XmlParser *parser = xml_parser_new(scratch, file.name, "run the command that made it again",
                                       (XmlHandlers){on_open, on_text, on_close}, &reader);
    feed(scratch, parser, &reader, file);
    if (!strstr(file.bytes, "</samkit")) /* libxml2 would hand over a half-written tag as if it were whole */
        fail(STATUS_BAD_INPUT,
             CODE("damaged-stream") PLACE("%s") ": the stream is cut short" ADVICE
                                                "; run the command that made it again",
             file.name);
    xml_finish(parser);
    arena_free(scratch);
    sam_tidy(reader.sam);
    const Element root = {.name = "samkit", .file = file.name, .line = 1};
    if (!reader.cells_line || !reader.sam->accounts.count)
        element_fail(&root, "has no accounts or no cells");
    if (reader.sam->cells.count != reader.cells_read)
        element_fail(&root, "gives a cell twice");
    const Element *cleaning = element_child(later_parts, "cleaning");
    if (cleaning)
        cleaning_take(reader.sam, cleaning);
    element_remove(later_parts, "cleaning");
    return reader.sam;
}
