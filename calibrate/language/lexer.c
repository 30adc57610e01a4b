/* Splits a model's text into tokens, and steps through them for the parser. */
#include "calibrate/language/lexer.h"

#include <stdio.h>
#include <string.h>

#include "base/number.h"
#include "calibrate/language/gams_habits.h"

void place_fail(Place place, Status status, const char *format, ...) {
    char cause[sizeof((Failure *)0)->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (!place.line)
        fail(status, PLACE("%s") ": %s", place.file, cause);
    fail(status, PLACE("%s:%d:%d") ": %s", place.file, place.line, place.column, cause);
}

static bool is_letter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character == '_';
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool continues_name(char character) {
    return is_letter(character) || is_digit(character);
}

/* A hyphen is part of a name only in a role's, such as import-tax. */
static const char *end_of_name(const char *start) {
    const char *end = start;
    while (continues_name(*end))
        end++;
    for (int role = 0; *end == '-' && role < ROLE_COUNT; role++) {
        size_t length = strlen(role_names[role]);
        if (start + length > end && strncmp(start, role_names[role], length) == 0 && !continues_name(start[length]))
            return start + length;
    }
    return end;
}

static void read_number(Token *token) {
    token->kind = TOKEN_NUMBER;
    token->end = number_scan(token->start, &token->number);
    if (!token->end || continues_name(*token->end) || *token->end == '.')
        place_fail(token->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "this is not a number" ADVICE "; write it as 2.5 or 1e-3, and 2 * x");
}

static void read_quotation(Arena *arena, Token *token) {
    const char *at = token->start;
    token->kind = *at == '"' ? TOKEN_TEXT : TOKEN_SELECTOR;
    size_t length = strcspn(at + 1, *at == '"' ? "\"\r\n" : "'\r\n");
    if (at[1 + length] != *at)
        place_fail(token->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "this quotation does not end" ADVICE "; close it on the same line");
    token->end = at + length + 2;
    token->text = text_slice(arena, at + 1, length);
}

static void read_mark(Token *token) {
    const char *at = token->start;
    refuse_gams_mark(at, token->place);
    bool is_pair = *at && strchr("<>!", *at) && at[1] == '=';
    if (!*at || (!is_pair && !strchr("+-*/^&()[]{},:=<>", *at)))
        place_fail(token->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "this character has no meaning in %s" ADVICE "; remove it%s",
                   token->place.line ? "a model" : "a shock", token->place.line ? ", or put it in a description" : "");
    token->kind = TOKEN_MARK;
    token->end = at + (is_pair ? 2 : 1);
}

static void read_token(Arena *arena, Token *token) {
    const char *at = token->start;
    if (*at == '"' || *at == '\'') {
        read_quotation(arena, token);
        return;
    }
    if (is_letter(*at)) {
        token->kind = TOKEN_NAME;
        token->end = end_of_name(at);
    } else if (is_digit(*at) || (*at == '.' && is_digit(at[1]))) {
        read_number(token);
    } else {
        read_mark(token);
    }
    token->text = text_slice(arena, at, (size_t)(token->end - at));
}

static Token empty_token(TokenKind kind, Place place, const char *at) {
    return (Token){.kind = kind, .text = "", .place = place, .start = at, .end = at};
}

static Token end_after(Token last) {
    last.place.column += text_width(last.start, (size_t)(last.end - last.start));
    return empty_token(TOKEN_END, last.place, last.end);
}

const Token *tokenise(Arena *arena, File file) {
    VECTOR(Token) tokens = {0};
    Place place = {.file = file.name, .line = 1, .column = 1};
    const char *at = file.bytes, *end = file.bytes + file.length;
    while (at < end) {
        const char *next = at + 1;
        if (*at == '\n' || (*at == '\r' && at[1] != '\n')) {
            place.line++;
            place.column = 0;
        } else if (*at == '#') {
            next = at + strcspn(at, "\r\n");
        } else if (*at != ' ' && *at != '\t' && *at != '\r') {
            if (place.column == 1 && tokens.count)
                PUSH(arena, tokens, end_after(tokens.items[tokens.count - 1]));
            Token token = {.place = place, .start = at};
            token.follows_space = tokens.count && at > tokens.items[tokens.count - 1].end;
            read_token(arena, &token);
            PUSH(arena, tokens, token);
            next = token.end;
        }
        place.column += text_width(at, (size_t)(next - at));
        at = next;
    }
    if (tokens.count)
        PUSH(arena, tokens, end_after(tokens.items[tokens.count - 1]));
    PUSH(arena, tokens, empty_token(TOKEN_STOP, place, end));
    return tokens.items;
}

/* In a shock an index is written as a scenario writes it: quoted or not, and with any characters but a comma. */
static void read_selector(Arena *arena, Token *token) {
    const char *at = token->start;
    if (*at == '"' || *at == '\'') {
        read_quotation(arena, token);
    } else {
        size_t length = strcspn(at, ",]");
        while (at[length - 1] == ' ')
            length--;
        token->end = at + length;
        token->text = text_slice(arena, at, length);
    }
    token->kind = TOKEN_SELECTOR;
}

const Token *tokenise_amount(Arena *arena, const char *text, const char *place) {
    VECTOR(Token) tokens = {0};
    bool in_brackets = false;
    const char *at = text + strspn(text, " \t\r\n");
    while (*at) {
        Token token = {.place = {.file = place}, .start = at};
        token.follows_space = tokens.count && at > tokens.items[tokens.count - 1].end;
        if (in_brackets && *at != ',' && *at != ']')
            read_selector(arena, &token);
        else
            read_token(arena, &token);
        if (token_is(&token, "[") || token_is(&token, "]"))
            in_brackets = token_is(&token, "[");
        PUSH(arena, tokens, token);
        at = token.end + strspn(token.end, " \t\r\n");
    }
    PUSH(arena, tokens, empty_token(TOKEN_END, (Place){.file = place}, at));
    PUSH(arena, tokens, empty_token(TOKEN_STOP, (Place){.file = place}, at));
    return tokens.items;
}

bool token_is(const Token *token, const char *word) {
    return (token->kind == TOKEN_NAME || token->kind == TOKEN_MARK) && token->text[0] == word[0] &&
           strcmp(token->text, word) == 0;
}

bool accept(Parser *parser, const char *word) {
    bool found = token_is(parser->at, word);
    if (found)
        parser->at++;
    return found;
}

void expected(const Parser *parser, const char *what) {
    const Token *token = parser->at;
    refuse_gams_word(token, GAMS_OPERATOR);
    if (token->kind == TOKEN_END && !token->place.line)
        place_fail(token->place, STATUS_BAD_INPUT, CODE("model-syntax") "expected %s, but the shock ends", what);
    if (token->kind == TOKEN_END)
        place_fail(token->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "expected %s, but the statement ends" ADVICE
                                        "; indent a line that continues it",
                   what);
    place_fail(token->place, STATUS_BAD_INPUT, CODE("model-syntax") "expected %s, but found %.*s", what,
               (int)(token->end - token->start), token->start);
}

const Token *expect(Parser *parser, const char *word) {
    if (!token_is(parser->at, word))
        expected(parser, text_format(parser->arena, "'%s'", word));
    return parser->at++;
}

const Token *expect_kind(Parser *parser, TokenKind kind, const char *what) {
    if (parser->at->kind != kind)
        expected(parser, what);
    return parser->at++;
}
