/* `extend`, which adds to an earlier statement without writing it out again. */
#ifndef CALIBRATE_LANGUAGE_EXTEND_H
#define CALIBRATE_LANGUAGE_EXTEND_H

#include "calibrate/language/syntax.h"

/* The earlier statement with the addition, and with the new domain if one is given. Neither is resolved yet. */
Statement statement_extended(Arena *arena, const Statement *earlier, const Statement *extend);

#endif
