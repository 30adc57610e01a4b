/* Compiles a relation, a nest or a bound into a formula with its list of variables. */
#include "calibrate/evaluation/equation.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/sets.h"
#include "calibrate/language/lexer.h"

/* A nest's base values must add up to within this share. */
static const double NEST_TOLERANCE = 1e-8;
/* Below this size of exponent a power mean is summed in Box-Cox form, which is accurate beside Cobb-Douglas. */
static const double SMALL_EXPONENT = 0.25;
enum { SHELF_BYTES = 32 << 10 };

Compiler compiler_new(Arena *arena, const Instance *instance) {
    int slots = instance->base.count;
    return (Compiler){.arena = arena,
                      .tape = {.arena = arena, .first_result = slots},
                      .seen_in = NEW(arena, int, slots),
                      .in_equation = NEW(arena, bool, slots)};
}

static const void *shelve(Arena *arena, Shelf *shelf, const void *items, int count, size_t size) {
    size_t bytes = (size_t)count * size;
    if (!bytes || bytes > SHELF_BYTES / 4)
        return arena_copy(arena, items, (size_t)count, size);
    if (bytes > shelf->left)
        *shelf = (Shelf){.next = arena_resize(arena, NULL, SHELF_BYTES, 1), .left = SHELF_BYTES};
    const void *copy = memcpy(shelf->next, items, bytes);
    shelf->next += bytes;
    shelf->left -= bytes;
    return copy;
}

static void note_operand(Compiler *compiler, const Instance *instance, int at) {
    if (at >= instance->base.count || compiler->seen_in[at] == compiler->made)
        return;
    compiler->seen_in[at] = compiler->made;
    compiler->in_equation[at] = true;
    if (slot_statement(instance, at)->kind == STATEMENT_VARIABLE)
        PUSH(compiler->arena, compiler->variables, at);
}

Equation compile_term(Compiler *compiler, const Instance *instance, int defined, Term term) {
    compiler->made++;
    compiler->variables.count = 0;
    if (term.at != TERM_CONSTANT)
        note_operand(compiler, instance, term.at);
    for (int i = 0; i < compiler->tape.operations.count; i++) {
        Operation operation = compiler->tape.operations.items[i];
        if (operation.kind != OP_CONSTANT)
            note_operand(compiler, instance, operation.a);
        if (operation.kind >= OP_ADD)
            note_operand(compiler, instance, operation.b);
        if (operation.kind == OP_MULTIPLY_ADD)
            note_operand(compiler, instance, operation.c);
    }
    if (defined >= 0)
        compiler->in_equation[defined] = true;
    if (defined >= 0 && compiler->seen_in[defined] == compiler->made) {
        term = term_binary(&compiler->tape, OP_SUBTRACT, (Term){defined, 0}, term);
        defined = -1;
    }
    Formula formula = tape_finish(&compiler->tape, term);
    formula.operations =
        shelve(compiler->arena, &compiler->for_operations, formula.operations, formula.count, sizeof(Operation));
    const Ints read = compiler->variables;
    return (Equation){.defined = defined,
                      .formula = formula,
                      .variables =
                          shelve(compiler->arena, &compiler->for_variables, read.items, read.count, sizeof(int)),
                      .variable_count = read.count};
}

static int variable_slot(Frame *frame, const Node *node) {
    int slot = node->kind == NODE_SYMBOL ? reference_slot(frame, node) : -1;
    return slot >= 0 && slot_statement(frame->instance, slot)->kind == STATEMENT_VARIABLE ? slot : -1;
}

/* `left = right`. In a nest, the factors that follow a leading variable move to the right. */
static Equation equate(Compiler *compiler, Frame *frame, const Node *left, Term right, bool in_nest) {
    while (in_nest && (left->kind == NODE_MULTIPLY || left->kind == NODE_DIVIDE)) {
        Term factor = evaluate(frame, left->parts.items[1]);
        right = term_binary(frame->tape, left->kind == NODE_MULTIPLY ? OP_DIVIDE : OP_MULTIPLY, right, factor);
        left = left->parts.items[0];
    }
    int defined = variable_slot(frame, left);
    if (defined < 0)
        right = term_binary(frame->tape, OP_SUBTRACT, evaluate(frame, left), right);
    return compile_term(compiler, frame->instance, defined, right);
}

static Term relative(Frame *frame, const Node *node) {
    Term term = evaluate(frame, node);
    return term_unary(frame->tape, OP_SCALE, term, 1 / term.value);
}

static double base_worth(const Frame *frame, const Node *pair) {
    double quantity = evaluate_base(frame, pair->parts.items[0]);
    return quantity == 0 ? 0 : quantity * evaluate_base(frame, pair->parts.items[1]);
}

/* How many of a nest's inputs have a worth at the base, and their total. Fails unless that is the nest's own worth. */
static int count_inputs(Frame *frame, const Node *relation, double *total) {
    const Node *nest = relation->parts.items[1];
    double whole = base_worth(frame, relation->parts.items[0]);
    int inputs = 0;
    *total = 0;
    for (int i = 1; i < nest->parts.count; i++)
        for (Walk each = {.domain = &nest->parts.items[i]->domain, .term = nest->parts.items[i]}; walk(frame, &each);) {
            double worth = base_worth(frame, nest->parts.items[i]);
            *total += worth;
            inputs += worth != 0;
        }
    if (!inputs || !(fabs(*total - whole) <= NEST_TOLERANCE * fabs(whole)))
        place_fail(nest->token->place, STATUS_INVALID,
                   CODE("model-does-not-add-up") "%s is worth %.10g at the base, but its inputs %.10g" ADVICE
                                                 "; make the base values add up",
                   node_text(frame->tape->arena, frame, relation->parts.items[0]), whole, *total);
    return inputs;
}

/* (sum of share * rel(x) ^ exponent) ^ (1 / exponent) over a nest's inputs, x being their quantity or price. */
static Term power_mean(Frame *frame, const Node *relation, int side, double exponent) {
    const Node *nest = relation->parts.items[1];
    double total;
    if (count_inputs(frame, relation, &total) == 1)
        exponent = 1;
    bool small = fabs(exponent) < SMALL_EXPONENT;
    Term sum = term_constant(0);
    for (int i = 1; i < nest->parts.count; i++)
        for (Walk each = {.domain = &nest->parts.items[i]->domain, .term = nest->parts.items[i]}; walk(frame, &each);) {
            double share = base_worth(frame, nest->parts.items[i]) / total;
            if (share == 0)
                continue;
            Term ratio = relative(frame, nest->parts.items[i]->parts.items[side]);
            Term power = term_unary(frame->tape, small ? OP_BOX_COX : OP_RAISE, ratio, exponent);
            sum = term_binary(frame->tape, OP_ADD, sum, term_unary(frame->tape, OP_SCALE, power, share));
        }
    return term_unary(frame->tape, small ? OP_INVERSE_BOX_COX : OP_RAISE, sum, small ? exponent : 1 / exponent);
}

enum { QUANTITY, PRICE };

/* rel(q) = rel(Q) (rel(P) / rel(p)) ^ sigma. A sole input has P = p, which may then reach zero. */
static Term relative_demand(Frame *frame, const Node *own, const Node *whole, double sigma) {
    double worth = base_worth(frame, own);
    if (worth == 0)
        return term_constant(0);
    if (sigma == 0 || fabs(worth / base_worth(frame, whole) - 1) < 1e-13)
        return relative(frame, whole->parts.items[QUANTITY]);
    Term level = evaluate(frame, whole->parts.items[PRICE]);
    Term ratio = term_binary(frame->tape, OP_DIVIDE, level, evaluate(frame, own->parts.items[PRICE]));
    Term power = term_unary(frame->tape, OP_RAISE, term_unary(frame->tape, OP_SCALE, ratio, 1 / ratio.value), sigma);
    Term scale = evaluate(frame, whole->parts.items[QUANTITY]);
    return term_unary(frame->tape, OP_SCALE, term_binary(frame->tape, OP_MULTIPLY, power, scale), 1 / scale.value);
}

static Equation compile_nest(Compiler *compiler, Frame *frame, const Node *relation) {
    const Node *own = relation->parts.items[0], *nest = relation->parts.items[1];
    double sigma = evaluate_base(frame, nest->parts.items[0]);
    if (!(sigma >= 0))
        place_fail(nest->token->place, STATUS_INVALID,
                   CODE("out-of-range") "the elasticity %s is %g" ADVICE "; give one from 0 to .inf",
                   node_text(compiler->arena, frame, nest->parts.items[0]), sigma);
    if (nest->kind == NODE_CET || nest->kind == NODE_SUPPLY)
        sigma = -sigma;
    bool aggregates = nest->kind == NODE_CES || nest->kind == NODE_CET;
    /* An aggregate sets its price, and a demand its quantity. Between perfect substitutes it is the other way round. */
    int side = aggregates == !isinf(sigma) ? PRICE : QUANTITY;
    Term ratio;
    if (aggregates)
        ratio = power_mean(frame, relation, side, isinf(sigma) ? 1 : 1 - sigma);
    else if (side == PRICE)
        ratio = relative(frame, nest->parts.items[1]->parts.items[PRICE]);
    else
        ratio = relative_demand(frame, own, nest->parts.items[1], sigma);
    const Node *left = own->parts.items[side];
    return equate(compiler, frame, left, term_unary(frame->tape, OP_SCALE, ratio, evaluate_base(frame, left)), true);
}

Frame equation_frame(const Instance *instance, const Equation *equation, const double *values) {
    Frame frame = frame_on(equation->rebased ? equation->rebased : instance, values);
    memcpy(frame.indices, equation->indices, sizeof frame.indices);
    if (equation->arguments)
        memcpy(frame.arguments, equation->arguments, sizeof frame.arguments);
    return frame;
}

Term bound_slack(Frame *frame, const Node *bound) {
    const Node *left = bound->parts.items[0], *right = bound->parts.items[1];
    double size = fmax(fabs(evaluate_base(frame, left)), fabs(evaluate_base(frame, right)));
    Term first = evaluate(frame, left);
    Term difference = term_binary(frame->tape, OP_SUBTRACT, first, evaluate(frame, right));
    return term_unary(frame->tape, OP_SCALE, difference,
                      (bound->kind == NODE_AT_LEAST ? 1 : -1) / (size > 0 ? size : 1));
}

Equation compile_relation(Compiler *compiler, Frame frame, const Statement *statement, const Node *relation) {
    frame.tape = &compiler->tape;
    const Node *left = relation->parts.items[0], *right = relation->parts.items[1];
    Equation equation;
    if (relation->kind == NODE_COMPLEMENTS) {
        Term first = bound_slack(&frame, left);
        Term residual = term_binary(frame.tape, OP_COMPLEMENT, first, bound_slack(&frame, right));
        equation = compile_term(compiler, frame.instance, -1, residual);
    } else if (left->kind == NODE_AT) {
        equation = compile_nest(compiler, &frame, relation);
    } else {
        equation = equate(compiler, &frame, left, evaluate(&frame, right), false);
    }
    equation.statement = statement;
    equation.relation = relation;
    if (statement->arguments.count)
        equation.arguments = COPY(compiler->arena, frame.arguments, MOST_ARGUMENTS);
    memcpy(equation.indices, frame.indices, sizeof equation.indices);
    return equation;
}

int work_size(const Instance *instance, Equations equations) {
    int longest = 1;
    for (int e = 0; e < equations.count; e++)
        if (equations.items[e].formula.count > longest)
            longest = equations.items[e].formula.count;
    return instance->base.count + longest;
}

double equation_error(const Equation *equation, double *work, double *adjoints, double least_size) {
    double value = formula_value(&equation->formula, work), own = equation->defined < 0 ? 0 : work[equation->defined];
    if (!isfinite(value - own))
        return INFINITY;
    if (fabs(value - own) <= 1e-14 * fabs(own))
        return 0;
    if (equation_is_bound(equation))
        return fabs(value);
    double size = formula_differentiate(&equation->formula, work, adjoints);
    return fabs(value - own) / fmax(fmax(size, fabs(own)), least_size);
}
