/* A position in a model's tokens, which the parts of the parser share. */
#ifndef CALIBRATE_LANGUAGE_PARSER_H
#define CALIBRATE_LANGUAGE_PARSER_H

#include "base/file.h"
#include "calibrate/language/syntax.h"

typedef struct {
    Arena *arena;
    const Token *at;
    int depth;
} Parser;

#endif
