/* Parsing declarations, and the names, domains and descriptions that other statements have too. */
#ifndef CALIBRATE_LANGUAGE_DECLARATIONS_H
#define CALIBRATE_LANGUAGE_DECLARATIONS_H

#include "calibrate/language/parser.h"

const char *parse_plain_name(Parser *parser);
void parse_description(Parser *parser, Statement *statement);
void parse_own_domain(Parser *parser, Statement *statement);
void parse_heading(Parser *parser, Statement *statement);

/* Each starts after its keyword. */
void parse_set_statement(Parser *parser, Statement *statement);
void parse_data(Parser *parser, Statement *statement);
void parse_map(Parser *parser, Statement *statement);
void parse_declaration(Parser *parser, Statement *statement);
void parse_shockable(Parser *parser, Statement *statement);
void parse_definition(Parser *parser, Statement *statement);

#endif
