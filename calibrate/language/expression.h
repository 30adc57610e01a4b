/* Expressions, sets, domains and relations, by recursive descent. */
#ifndef CALIBRATE_LANGUAGE_EXPRESSION_H
#define CALIBRATE_LANGUAGE_EXPRESSION_H

#include "calibrate/language/parser.h"

Node *node_new(Parser *parser, NodeKind kind, const Token *token);
/* A name that may hold hyphens, such as fixed-rate. */
const char *parse_word(Parser *parser);
Node *parse_number(Parser *parser);
Node *parse_condition(Parser *parser);
Node *parse_set(Parser *parser);
Node *parse_reference(Parser *parser);
Node *parse_relation(Parser *parser);
_Noreturn void refuse_unknown_function(const Token *name);
bool at_binder(const Token *token);
void parse_binder(Parser *parser, Domain *domain);
void parse_domain(Parser *parser, Domain *domain);

#endif
