/* A model laid over a SAM. Each element of an input, parameter or variable has a slot in one array of values. */
#ifndef CALIBRATE_EVALUATION_INSTANCE_H
#define CALIBRATE_EVALUATION_INSTANCE_H

#include "calibrate/evaluation/assignment.h"
#include "calibrate/evaluation/extent.h"
#include "calibrate/evaluation/formula.h"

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
    const double *arguments;        /* of the closure option that made it, or NULL */
    const struct Instance *rebased; /* if base() in it means a baseline's year, an instance with that base */
    int defined;                    /* a slot, or -1 */
    Formula formula;
    const int *variables; /* the slots of those in the formula, each once */
    int variable_count;
} Equation;

typedef VECTOR(Equation) Equations;

static inline bool equation_is_bound(const Equation *equation) {
    return equation->relation && equation->relation->kind == NODE_COMPLEMENTS;
}

typedef struct Instance {
    Arena *arena;
    const Model *model;
    const Sam *data; /* as given, less any rounding gaps */
    /* The same, with the empty accounts that the model provides. After them, as empty accounts with no role, come the
     * members of the model's own sets, so that every index is a number in one list. */
    const Sam *sam;
    int account_count; /* without those members */
    Ints *members;     /* by own set */
    bool lacks_data;   /* it is laid out only to see its elements, so missing data are no error */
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

#endif
