/* The steps from text to a resolved model. */
#ifndef CALIBRATE_LANGUAGE_PARSER_H
#define CALIBRATE_LANGUAGE_PARSER_H

#include "base/file.h"
#include "calibrate/language/syntax.h"

typedef struct {
    Arena *arena;
    const Token *at;
    int depth;
} Parser;

/* lexer.c */
const Token *tokenise(Arena *arena, File file);
bool token_is(const Token *token, const char *word); /* a name or a mark */
bool accept(Parser *parser, const char *word);
const Token *expect(Parser *parser, const char *word);
const Token *expect_kind(Parser *parser, TokenKind kind, const char *what);
_Noreturn void expected(const Parser *parser, const char *what);

/* expression.c */
Node *node_new(Parser *parser, NodeKind kind, const Token *token);
Node *parse_number(Parser *parser);
Node *parse_condition(Parser *parser);
Node *parse_set(Parser *parser);
Node *parse_reference(Parser *parser);
Node *parse_relation(Parser *parser);
bool at_binder(const Token *token);
void parse_binder(Parser *parser, Domain *domain);
void parse_domain(Parser *parser, Domain *domain);

/* statement.c */
Statement parse_statement(Parser *parser);

/* resolve.c: ties names to what they mean, and checks their use. */
void model_resolve(Arena *arena, Model *model);

/* roles.c: the roles that a set's members can have, and the check that an index suits the symbol it is used on. */
void model_find_roles(Arena *arena, Model *model);
void check_index_roles(const Model *model, const Node *reference);

#endif
