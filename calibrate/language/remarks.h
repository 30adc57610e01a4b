/* A model's remarks tell a report what its symbols mean. They change no solution, and a model needs none:
 * `tag`, `variant`, `pays`, `ensure` and `watch`. */
#ifndef CALIBRATE_LANGUAGE_REMARKS_H
#define CALIBRATE_LANGUAGE_REMARKS_H

#include "calibrate/language/syntax.h"

typedef enum {
    TAG_TRADE_ELASTICITY,
    TAG_PRODUCTION_ELASTICITY,
    TAG_OTHER_ELASTICITY,
    TAG_CAPITAL_PARAMETER,
    TAG_TAX_RATE,
    TAG_OUTPUT,
    TAG_PRODUCTIVITY,
    TAG_SAVING,    /* a fall in it is borrowing */
    TAG_BORROWING, /* a rise in it is borrowing */
    TAG_DEBT,
    TAG_HEAD_COUNT,       /* people in each household, over their number in the base */
    TAG_WELFARE_PER_HEAD, /* a parameter whose formula a survey works out at each solution */
    TAG_COUNT
} Tag;

typedef VECTOR(const Statement *) Statements;

bool has_tag(const Model *model, const Statement *symbol, Tag tag);
/* In the order of their declarations. */
Statements tagged_symbols(Arena *arena, const Model *model, Tag tag);
Statements statements_of_kind(Arena *arena, const Model *model, StatementKind kind);

/* A remark goes with a symbol that a later statement drops, or replaces by one with other indices. So a model that
 * builds on another need not know of its remarks. */
void drop_remarks_undone_by(Model *model, const Statement *later);
/* Fails unless each tag is known, and each name that a tag or `pays` gives is declared. */
void check_remarks(Arena *arena, const Model *model);

#endif
