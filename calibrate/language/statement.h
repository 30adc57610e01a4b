/* Statements. */
#ifndef CALIBRATE_LANGUAGE_STATEMENT_H
#define CALIBRATE_LANGUAGE_STATEMENT_H

#include "calibrate/language/parser.h"

Statement parse_statement(Parser *parser);

#endif
