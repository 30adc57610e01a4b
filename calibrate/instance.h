/* A model laid over a SAM. Each element of an input, parameter or variable has a slot in one array of values. */
#ifndef CALIBRATE_INSTANCE_H
#define CALIBRATE_INSTANCE_H

#include "calibrate/extent.h"
#include "calibrate/formula.h"
#include "calibrate/inputs.h"

typedef struct {
    const Extent *extent; /* NULL until the symbol is worked out */
    int first_slot;
    bool *given; /* of an input, by element */
} Symbol;

/* With a defined variable the residual is that variable less the formula; otherwise it is the formula. */
typedef struct {
    const Statement *statement;
    const Node *relation;
    int indices[MOST_BOUND];
    const double *arguments; /* of the closure option that made it, or NULL */
    int defined;             /* a slot, or -1 */
    Formula formula;
    const int *variables; /* the slots of those in the formula, each once */
    int variable_count;
} Equation;

typedef VECTOR(Equation) Equations;

static inline bool equation_is_bound(const Equation *equation) {
    return equation->relation && equation->relation->kind == NODE_COMPLEMENTS;
}

typedef struct {
    Arena *arena;
    const Model *model;
    const Sam *data; /* as given, less any rounding gaps */
    const Sam *sam;  /* the same, with the empty accounts that the model provides */
    const Totals *totals;
    double largest_flows; /* of any account: the scale of money */
    Inputs inputs;
    const Extent *cells;
    Symbol *symbols; /* by statement */
    const Extent **constant_sets;
    Ints pending; /* the statements being worked out, to find cycles */
    Doubles base; /* by slot */
    Ints owner;   /* each slot's statement */
    Equations equations;
    bool *in_equation; /* by slot */
} Instance;

/* Symbols are worked out as they are asked for. Once calibrate() returns an instance never changes, so threads may
 * share it. */
Instance *instance_new(Arena *arena, const Model *model, const Sam *sam, Inputs inputs);
const Symbol *instance_symbol(Instance *instance, const Statement *statement);

static inline const Statement *slot_statement(const Instance *instance, int slot) {
    return &instance->model->statements.items[instance->owner.items[slot]];
}

static inline const Symbol *symbol_of(const Instance *instance, const Statement *statement) {
    return &instance->symbols[statement - instance->model->statements.items];
}

const int *slot_accounts(const Instance *instance, int slot);

/* Such as FD[flab,acrops]. */
char *element_name(Arena *arena, const Instance *instance, const char *name, const int *accounts, int arity);
char *slot_name(Arena *arena, const Instance *instance, int slot);
char *equation_name(Arena *arena, const Instance *instance, const Equation *equation);

/* The slots of a symbol whose first `depth` indices the selectors name. */
Ints select_slots(Arena *arena, const Instance *instance, const Statement *statement, const char *const *selectors,
                  int depth);

#endif
