/* A batch against the formulas themselves, on random systems of every kind of operation. */
#include "calibrate/evaluation/batch.h"

#include <math.h>

#include "base/random.h"
#include "calibrate/evaluation/term.h"
#include "tests/unit/unit.h"

/* The slots are the fixed, the unknowns and then the defined. */
enum { FIXED = 4, UNKNOWNS = 4, DEFINED = 40, SLOTS = FIXED + UNKNOWNS + DEFINED, LONGEST = 200 };

typedef struct {
    Tape tape;
    uint64_t seed;
    int readable; /* slots */
} Maker;

static int pick(Maker *maker, int count) {
    return (int)(random_uniform(&maker->seed) * count);
}

/* Its value stays of the order of 1, so that errors can be compared with 1. */
static Term random_term(Maker *maker, int depth) {
    static const OperationKind joins[] = {OP_ADD, OP_ADD, OP_SUBTRACT, OP_MULTIPLY, OP_MIN, OP_MAX, OP_COMPLEMENT};
    static const OperationKind curves[] = {OP_RAISE, OP_BOX_COX, OP_SCALE, OP_SHIFT};
    static const double constants[] = {-1, -0.2, 0, 0.1, 0.5};
    Tape *tape = &maker->tape;
    if (!depth)
        return (Term){.at = pick(maker, pick(maker, 2) ? FIXED + UNKNOWNS : maker->readable), .value = 1};
    Term first = random_term(maker, depth - 1);
    int choice = pick(maker, 10);
    if (choice < 6)
        return term_binary(tape, joins[pick(maker, COUNT_OF(joins))], first, random_term(maker, pick(maker, depth)));
    Term positive = term_unary(tape, OP_SHIFT, term_unary(tape, OP_ABS, first, 0), 1);
    if (choice < 8)
        return term_unary(tape, curves[pick(maker, COUNT_OF(curves))], positive,
                          constants[pick(maker, COUNT_OF(constants))]);
    if (choice == 8)
        return term_binary(tape, OP_DIVIDE, random_term(maker, pick(maker, depth)), positive);
    return term_unary(tape, OP_INVERSE_BOX_COX, term_binary(tape, OP_POWER, positive, (Term){.at = 0}), 2);
}

static Equation random_equation(Maker *maker, int defined) {
    Formula formula = tape_finish(&maker->tape, random_term(maker, pick(maker, 5)));
    formula.operations = COPY(maker->tape.arena, formula.operations, formula.count);
    return (Equation){.defined = defined, .formula = formula};
}

static BatchLayout random_layout(Arena *arena, Maker *maker) {
    BatchLayout layout = {.slots = SLOTS, .longest_formula = LONGEST};
    for (maker->readable = FIXED + UNKNOWNS; maker->readable < SLOTS; maker->readable++) {
        PUSH(arena, layout.definitions, layout.equations.count);
        PUSH(arena, layout.equations, random_equation(maker, maker->readable));
    }
    for (int j = 0; j < UNKNOWNS; j++) {
        PUSH(arena, layout.unknowns, FIXED + j);
        PUSH(arena, layout.residuals, layout.equations.count);
        PUSH(arena, layout.equations, random_equation(maker, j % 2 ? pick(maker, SLOTS) : -1));
    }
    return layout;
}

static void compare(EquationBatch *batch, const BatchLayout *layout, double *values) {
    double residuals[UNKNOWNS], stored[SLOTS];
    CHECK(batch_residuals(batch, values, residuals) && batch_store(batch, stored));
    for (int e = 0; e < layout->equations.count; e++) {
        const Equation *equation = &layout->equations.items[e];
        double expected = formula_value(&equation->formula, values);
        if (e < DEFINED)
            values[equation->defined] = expected;
        else if (equation->defined >= 0)
            expected -= values[equation->defined];
        double found = e < DEFINED ? stored[equation->defined] : residuals[e - DEFINED];
        CHECK(fabs(found - expected) < 1e-11 * (1 + fabs(expected)));
    }
}

static void run_checks(Arena *arena) {
    Maker maker = {.tape = {.arena = arena, .first_result = SLOTS}, .seed = 1};
    for (int system = 0; system < 300; system++) {
        BatchLayout layout = random_layout(arena, &maker);
        EquationBatch *batch = batch_new(arena, layout);
        double values[SLOTS + LONGEST] = {0};
        for (int round = 0; round < 4; round++) {
            bool fixes_afresh = round % 2 == 0; /* the last fixed slot stays zero */
            for (int slot = fixes_afresh ? 0 : FIXED; slot < FIXED + UNKNOWNS; slot++)
                values[slot] = slot == FIXED - 1 ? 0 : 2 * random_uniform(&maker.seed) - 1;
            if (fixes_afresh)
                batch_fix(batch, values);
            compare(batch, &layout, values);
        }
    }
}
