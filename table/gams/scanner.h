/* The tokens of GAMS statements. What a token is depends on where it stands, so the reader asks for each by kind. */
#ifndef TABLE_GAMS_SCANNER_H
#define TABLE_GAMS_SCANNER_H

#include "table/gams/compiler.h"
#include "table/symbols/symbol.h"

typedef struct {
    SymbolFile *file;
    const GamsLine *line, *last_line;
    const char *at;
    const char *obstacle; /* the first on the lines entered since it was last set */
    int brackets;         /* left open by earlier statements, as within a loop */
    double implied;       /* how many labels and records the lists and ranges have stood for */
} GamsScanner;

typedef enum {
    KEYWORD_NONE,
    KEYWORD_SET,
    KEYWORD_PARAMETER,
    KEYWORD_SCALAR,
    KEYWORD_VARIABLE,
    KEYWORD_TABLE,
    KEYWORD_ALIAS,
    KEYWORD_QUALIFIER, /* such as singleton or positive */
    KEYWORD_OTHER      /* of a statement that holds no data */
} GamsKeyword;

GamsKeyword gams_keyword(const char *at);

/* The message is the place, the word and the cause. */
_Noreturn void scanner_fail(const GamsScanner *scanner, const char *word, const char *cause);

/* These pass blanks and return the next character: 0 at the end of the line, and of the file. */
char scan_in_line(GamsScanner *scanner);
char scan_past_lines(GamsScanner *scanner);
/* Passes the mark if it comes next, on this line or a later one. */
bool scan_mark(GamsScanner *scanner, char mark);
/* Passes a round, square or curly bracket if one opens next, and returns the one that closes it; else 0. */
char scan_opening(GamsScanner *scanner);
/* Whether this is the first word of a line and a keyword, before which a semicolon may be left out. */
bool scanner_at_statement(const GamsScanner *scanner);

/* These return NULL, and stay, if no such token starts here. */
const char *scan_name(GamsScanner *scanner, Arena *arena);
const char *scan_quoted(GamsScanner *scanner, Arena *arena);
/* Up to one of the marks or the end of the line; may be empty. */
const char *scan_until(GamsScanner *scanner, Arena *arena, const char *marks);
/* An explanatory text, quoted or up to one of the marks; may be empty. */
const char *scan_explanation(GamsScanner *scanner, const char *marks);
/* Passes a quoted text, a word or one other character. */
void scan_past_token(GamsScanner *scanner);

#endif
