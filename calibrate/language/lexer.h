/* A model's text as tokens. */
#ifndef CALIBRATE_LANGUAGE_LEXER_H
#define CALIBRATE_LANGUAGE_LEXER_H

#include "calibrate/language/parser.h"

const Token *tokenise(Arena *arena, File file);
/* The right side of a shock. All that stands in square brackets is a selector. */
const Token *tokenise_amount(Arena *arena, const char *text, const char *place);
bool token_is(const Token *token, const char *word); /* a name or a mark */
bool accept(Parser *parser, const char *word);
const Token *expect(Parser *parser, const char *word);
const Token *expect_kind(Parser *parser, TokenKind kind, const char *what);
_Noreturn void expected(const Parser *parser, const char *what);

_Noreturn void place_fail(Place place, Status status, const char *format, ...) PRINTF_LIKE(3);

#endif
