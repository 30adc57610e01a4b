/* Emits operations onto a tape, folding constants and fusing a product into its sum. */
#include "calibrate/evaluation/term.h"

#include <math.h>

static Term emit(Tape *tape, Operation operation, double value) {
    PUSH(tape->arena, tape->operations, operation);
    return (Term){tape->first_result + tape->operations.count - 1, value};
}

static Term placed(Tape *tape, Term term) {
    return term.at == TERM_CONSTANT ? emit(tape, (Operation){.kind = OP_CONSTANT, .k = term.value}, term.value) : term;
}

static Operation *just_made(const Tape *tape, Term term) {
    int count = tape->operations.count;
    return count && term.at == tape->first_result + count - 1 ? &tape->operations.items[count - 1] : NULL;
}

Term term_unary(Tape *tape, OperationKind kind, Term a, double k) {
    if ((kind == OP_SHIFT && k == 0) || ((kind == OP_SCALE || kind == OP_RAISE) && k == 1))
        return a;
    if ((kind == OP_SCALE || kind == OP_RAISE) && k == 0)
        return term_constant(kind == OP_RAISE);
    Operation *scaled = kind == OP_SCALE && a.at != TERM_CONSTANT ? just_made(tape, a) : NULL;
    if (scaled && scaled->kind == OP_SCALE && isnormal(scaled->k * k)) { /* no term is used twice */
        scaled->k *= k;
        return (Term){a.at, a.value * k};
    }
    Operation operation = {.kind = kind, .a = a.at, .k = k};
    double value = operation_value(operation, a.value, 0);
    return a.at == TERM_CONSTANT ? term_constant(value) : emit(tape, operation, value);
}

Term term_binary(Tape *tape, OperationKind kind, Term a, Term b) {
    if (((kind == OP_MULTIPLY || kind == OP_DIVIDE) && term_is_zero(a)) || (kind == OP_MULTIPLY && term_is_zero(b)))
        return term_constant(0);
    double value = operation_value((Operation){.kind = kind}, a.value, b.value);
    if (a.at == TERM_CONSTANT && b.at == TERM_CONSTANT)
        return term_constant(value);
    if (a.at == TERM_CONSTANT && (kind == OP_ADD || kind == OP_MULTIPLY))
        return term_binary(tape, kind, b, a);
    if (b.at == TERM_CONSTANT && (kind == OP_ADD || kind == OP_SUBTRACT))
        return term_unary(tape, OP_SHIFT, a, kind == OP_ADD ? b.value : -b.value);
    if (b.at == TERM_CONSTANT && (kind == OP_MULTIPLY || kind == OP_DIVIDE))
        return term_unary(tape, OP_SCALE, a, kind == OP_MULTIPLY ? b.value : 1 / b.value);
    if (b.at == TERM_CONSTANT && kind == OP_POWER)
        return term_unary(tape, OP_RAISE, a, b.value);
    Operation *product = just_made(tape, b); /* no term is used twice, so it can take in the sum */
    if (kind == OP_ADD && product && product->kind == OP_MULTIPLY) {
        product->kind = OP_MULTIPLY_ADD;
        product->c = a.at;
        return (Term){b.at, value};
    }
    a = placed(tape, a);
    b = placed(tape, b);
    return emit(tape, (Operation){.kind = kind, .a = a.at, .b = b.at}, value);
}

Formula tape_finish(Tape *tape, Term result) {
    result = placed(tape, result);
    if (!just_made(tape, result))
        emit(tape, (Operation){.kind = OP_SHIFT, .a = result.at, .k = 0}, result.value);
    Formula formula = {
        .operations = tape->operations.items, .count = tape->operations.count, .first_result = tape->first_result};
    tape->operations.count = 0;
    return formula;
}
