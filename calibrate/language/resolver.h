/* Resolving the parts of a statement, with the indices that are in use around them. */
#ifndef CALIBRATE_LANGUAGE_RESOLVER_H
#define CALIBRATE_LANGUAGE_RESOLVER_H

#include "calibrate/language/definitions.h"
#include "calibrate/language/lexer.h"

typedef struct {
    Arena *arena;
    Model *model;
    const Statement *statement;
    const Token *names[MOST_BOUND]; /* of the indices in use, by register */
    const Binder *binders[MOST_BOUND];
    const Use *scopes[MOST_BOUND]; /* a definition sees only the indices that it brings in itself */
    int bound;
    const Use *scope;     /* the definition being written out, or NULL */
    int written;          /* the tokens of definitions written out so far */
    const Token *unknown; /* of the root in hand, or NULL */
    const Use *unknown_scope;
    bool in_equation, must_be_constant, in_next;
    VECTOR(const Node *) references; /* to symbols and to the SAM */
} Resolver;

#define FAIL_AT(token, ...) place_fail((token)->place, STATUS_BAD_INPUT, __VA_ARGS__)

void resolve_set(Resolver *resolver, Node *node, int arity);
void bind_indices(Resolver *resolver, Binder *binder);
void enter_domain(Resolver *resolver, Domain *domain);
const Statement *resolve_symbol(Resolver *resolver, Node *node, bool may_be_whole);
void resolve_parts(Resolver *resolver, Node *node);
void resolve_number(Resolver *resolver, Node *node);
void resolve_condition(Resolver *resolver, Node *node);

#endif
