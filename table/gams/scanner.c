/* Moves through the lines of GAMS text by names, quoted texts and marks, and knows the keywords. */
#include "table/gams/scanner.h"

#include <string.h>
#include <strings.h>

GamsKeyword gams_keyword(const char *at) {
    static const char *const spellings[] = {
        [KEYWORD_SET] = "set sets",
        [KEYWORD_PARAMETER] = "parameter parameters",
        [KEYWORD_SCALAR] = "scalar scalars",
        [KEYWORD_VARIABLE] = "variable variables",
        [KEYWORD_TABLE] = "table tables",
        [KEYWORD_ALIAS] = "alias",
        [KEYWORD_QUALIFIER] = "singleton free positive nonnegative negative binary integer",
        [KEYWORD_OTHER] = ("equation equations model models acronym acronyms file files display option options solve "
                           "loop if while for abort execute execute_load execute_unload")};
    size_t length = gams_name_length(at);
    if (!length || (at[length] && !strchr(" \t\r\n([{$", at[length])))
        return KEYWORD_NONE;
    for (int keyword = KEYWORD_SET; keyword <= KEYWORD_OTHER; keyword++)
        for (const char *word = spellings[keyword]; *word; word += strspn(word, " ")) {
            size_t word_length = strcspn(word, " ");
            if (word_length == length && strncasecmp(word, at, length) == 0)
                return (GamsKeyword)keyword;
            word += word_length;
        }
    return KEYWORD_NONE;
}

void scanner_fail(const GamsScanner *scanner, const char *word, const char *cause) {
    fail(STATUS_BAD_INPUT, CODE("gams-syntax") PLACE("%s:%d") ": %s %s", scanner->file->name, scanner->line->number,
         word, cause);
}

char scan_in_line(GamsScanner *scanner) {
    while (*scanner->at == ' ')
        scanner->at++;
    return *scanner->at;
}

/* False at the end of the file. */
static bool scan_next_line(GamsScanner *scanner) {
    if (scanner->line == scanner->last_line)
        return false;
    scanner->line++;
    scanner->at = scanner->line->text;
    if (!scanner->obstacle)
        scanner->obstacle = scanner->line->obstacle;
    return scanner->line != scanner->last_line;
}

char scan_past_lines(GamsScanner *scanner) {
    while (!scan_in_line(scanner))
        if (!scan_next_line(scanner))
            break;
    return *scanner->at;
}

bool scan_mark(GamsScanner *scanner, char mark) {
    if (scan_past_lines(scanner) != mark)
        return false;
    scanner->at++;
    return true;
}

char scan_opening(GamsScanner *scanner) {
    for (const char *pair = "()[]{}"; *pair; pair += 2)
        if (scan_mark(scanner, pair[0]))
            return pair[1];
    return '\0';
}

bool scanner_at_statement(const GamsScanner *scanner) {
    for (const char *before = scanner->at; before > scanner->line->text; before--)
        if (before[-1] != ' ')
            return false;
    return gams_keyword(scanner->at) != KEYWORD_NONE;
}

static const char *take(GamsScanner *scanner, Arena *arena, size_t length) {
    scanner->at += length;
    return text_slice(arena, scanner->at - length, length);
}

const char *scan_name(GamsScanner *scanner, Arena *arena) {
    size_t length = gams_name_length(scanner->at);
    return length ? take(scanner, arena, length) : NULL;
}

static const char *closing_quote(const char *at) {
    return *at == '\'' || *at == '"' ? strchr(at + 1, *at) : NULL;
}

const char *scan_quoted(GamsScanner *scanner, Arena *arena) {
    const char *closing = closing_quote(scanner->at), *start = scanner->at + 1;
    if (!closing)
        return NULL;
    scanner->at = closing + 1;
    return text_slice(arena, start, (size_t)(closing - start));
}

const char *scan_until(GamsScanner *scanner, Arena *arena, const char *marks) {
    return take(scanner, arena, strcspn(scanner->at, marks));
}

const char *scan_explanation(GamsScanner *scanner, const char *marks) {
    scan_in_line(scanner);
    const char *start = scanner->at, *closing = closing_quote(start);
    size_t length = closing ? (size_t)(closing - ++start) : strcspn(start, marks);
    scanner->at = closing ? closing + 1 : start + length;
    return length ? symbol_file_text(scanner->file, start, length) : "";
}

void scan_past_token(GamsScanner *scanner) {
    bool within_word = scanner->at > scanner->line->text && gams_is_letter(scanner->at[-1]);
    const char *closing = within_word ? NULL : closing_quote(scanner->at);
    size_t length = gams_name_length(scanner->at);
    if (closing)
        scanner->at = closing + 1;
    else if (*scanner->at)
        scanner->at += length ? length : 1;
}
