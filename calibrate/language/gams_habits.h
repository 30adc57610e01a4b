/* Errors for what is written as in GAMS. Each call returns unless it knows the habit, and else gives our form. */
#ifndef CALIBRATE_LANGUAGE_GAMS_HABITS_H
#define CALIBRATE_LANGUAGE_GAMS_HABITS_H

#include "calibrate/language/syntax.h"

typedef enum { GAMS_FUNCTION, GAMS_OPERATOR, GAMS_STATEMENT } GamsWord;

/* For the text at which a mark starts. */
void refuse_gams_mark(const char *at, Place place);
/* For a token that has no meaning where it stands. */
void refuse_gams_word(const Token *token, GamsWord use);
/* For h = 'LAB', given its three tokens. */
void refuse_comparison_with_account(const Token *index, const Token *relation, const Token *account);

#endif
