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
        PUSH(arena, layout.inputs, FIXED + j);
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

/* The rates at which the definitions change, when the unknowns change at random rates. */
static void compare_slopes(EquationBatch *batch, const BatchLayout *layout, double *values, uint64_t *seed) {
    double rates[SLOTS + LONGEST] = {0};
    for (int slot = FIXED; slot < FIXED + UNKNOWNS; slot++)
        rates[slot] = random_uniform(seed);
    for (int e = 0; e < DEFINED; e++) {
        const Equation *equation = &layout->equations.items[e];
        formula_value(&equation->formula, values);
        double expected = formula_tangent(&equation->formula, values, rates), found = 0;
        rates[equation->defined] = expected;
        const Dependences *slopes = batch_slopes(batch, e);
        for (int i = 0; i < slopes->count; i++)
            found += slopes->items[i].slope * rates[slopes->items[i].slot];
        CHECK(fabs(found - expected) < 1e-10 * (1 + fabs(expected)));
    }
}

static void run_checks(Arena *arena) {
    Maker maker = {.tape = {.arena = arena, .first_result = SLOTS}, .seed = 1};
    for (int system = 0; system < 300; system++) {
        BatchLayout layout = random_layout(arena, &maker);
        double values[SLOTS + LONGEST] = {0};
        for (int slot = 0; slot < FIXED - 1; slot++) /* the last stays zero */
            values[slot] = 2 * random_uniform(&maker.seed) - 1;
        EquationBatch *batch = batch_new(arena, layout, values);
        for (int round = 0; round < 3; round++) {
            for (int slot = FIXED; slot < FIXED + UNKNOWNS; slot++)
                values[slot] = 2 * random_uniform(&maker.seed) - 1;
            compare(batch, &layout, values);
            compare_slopes(batch, &layout, values, &maker.seed);
        }
    }
}
