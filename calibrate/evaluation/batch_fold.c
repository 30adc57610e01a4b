/* Runs a formula on affine forms in place of numbers, so that only sums, products and powers of nodes cost a step. */
#include "calibrate/evaluation/batch_fold.h"

#include <math.h>

#define INLINED static inline __attribute__((always_inline))

/* A scale beyond this, or its inverse, is not carried through a product, where it could overflow. */
static const double LARGEST_SCALE = 1e50;
enum { NO_SUM = -1 };

Folder folder_new(Arena *arena, const BatchLayout *layout, const double *values) {
    int first_step_node = FIRST_INPUT_NODE + layout->inputs.count, places = first_step_node + layout->definitions.count;
    Folder folder = {.arena = arena,
                     .slots = layout->slots,
                     .first_step_node = first_step_node,
                     .values = values,
                     .place_of = NEW(arena, int, layout->slots),
                     .slot_at = NEW(arena, int, places),
                     .moving = NEW(arena, Affine, places),
                     .places = first_step_node,
                     .results = NEW(arena, Affine, layout->longest_formula)};
    for (int node = 0; node < first_step_node; node++)
        PUSH(arena, folder.levels, 0);
    for (int node = FIRST_INPUT_NODE; node < first_step_node; node++) {
        folder.slot_at[node] = layout->inputs.items[node - FIRST_INPUT_NODE];
        folder.place_of[folder.slot_at[node]] = node;
        folder.moving[node] = (Affine){.scale = 1, .node = node};
    }
    return folder;
}

INLINED Affine constant(double value) {
    return (Affine){.shift = value, .node = NODE_OF_ONE};
}

INLINED bool is_constant(Affine x) {
    return x.scale == 0;
}

INLINED Affine scaled(Affine x, double factor) {
    return (Affine){.scale = x.scale * factor, .shift = x.shift * factor, .node = x.node};
}

INLINED Affine shifted(Affine x, double amount) {
    return (Affine){.scale = x.scale, .shift = x.shift + amount, .node = x.node};
}

INLINED Affine slot_form(const Folder *folder, int slot) {
    int place = folder->place_of[slot];
    return place ? folder->moving[place] : constant(folder->values[slot]);
}

INLINED Affine operand(const Folder *folder, int at) {
    return at >= folder->slots ? folder->results[at - folder->slots] : slot_form(folder, at);
}

/* Structures are stored field by field here: copying one that has just been put together stalls the processor. */
INLINED Affine add_step(Folder *folder, StepKind kind, BatchStep given) {
    const int *levels = folder->levels.items;
    int level = 1 + (levels[given.a] > levels[given.b] ? levels[given.a] : levels[given.b]),
        node = folder->levels.count;
    PUSH(folder->arena, folder->levels, level);
    PUSH(folder->arena, folder->steps, (BatchStep){0});
    BatchStep *step = &folder->steps.items[folder->steps.count - 1];
    step->result = node;
    step->a = given.a;
    step->b = given.b;
    step->group = level * STEP_KINDS + (int)kind;
    step->scale = given.scale;
    step->k = given.k;
    return (Affine){.scale = 1, .node = node};
}

INLINED void store(Affine *to, Affine x) {
    to->scale = x.scale;
    to->shift = x.shift;
    to->node = x.node;
}

/* The same value as a node of its own. */
INLINED int node_for(Folder *folder, Affine x) {
    if (x.scale == 1 && x.shift == 0)
        return x.node;
    return add_step(folder, STEP_AFFINE, (BatchStep){.a = x.node, .scale = x.scale, .k = x.shift}).node;
}

/* The same value with no shift. */
INLINED Affine as_multiple(Folder *folder, Affine x) {
    if (x.shift == 0 && fabs(x.scale) < LARGEST_SCALE && fabs(x.scale) > 1 / LARGEST_SCALE)
        return x;
    return (Affine){.scale = 1, .node = node_for(folder, x)};
}

INLINED Affine product(Folder *folder, Affine x, Affine y) {
    if (is_constant(x))
        return scaled(y, x.shift);
    if (is_constant(y))
        return scaled(x, y.shift);
    x = as_multiple(folder, x);
    y = as_multiple(folder, y);
    return scaled(add_step(folder, STEP_PRODUCT, (BatchStep){.a = x.node, .b = y.node}), x.scale * y.scale);
}

INLINED Affine quotient(Folder *folder, Affine x, Affine y) {
    if (is_constant(y))
        return is_constant(x) ? constant(x.shift / y.shift) : scaled(x, 1 / y.shift);
    x = is_constant(x) ? (Affine){.scale = x.shift, .node = NODE_OF_ONE} : as_multiple(folder, x);
    y = as_multiple(folder, y);
    return scaled(add_step(folder, STEP_QUOTIENT, (BatchStep){.a = x.node, .b = y.node}), x.scale / y.scale);
}

/* No result of an operation is used twice, so nothing else has read the open sum. */
INLINED void add_to_open_sum(Folder *folder, Affine x) {
    BatchStep *step = &folder->steps.items[folder->open_sum - folder->first_step_node];
    PUSH(folder->arena, folder->addends, (Addend){.weight = x.scale, .node = x.node});
    step->b = folder->addends.count;
    int *levels = folder->levels.items;
    if (levels[x.node] >= levels[step->result]) {
        levels[step->result] = levels[x.node] + 1;
        step->group = levels[step->result] * STEP_KINDS + STEP_SUM;
    }
}

INLINED void open_sum_with(Folder *folder, Affine first) {
    folder->open_sum = add_step(folder, STEP_SUM, (BatchStep){0}).node;
    folder->steps.items[folder->steps.count - 1].a = folder->addends.count;
    add_to_open_sum(folder, first);
}

INLINED Affine sum(Folder *folder, Affine x, Affine y) {
    if (is_constant(x))
        return shifted(y, x.shift);
    if (is_constant(y))
        return shifted(x, y.shift);
    if (x.node != folder->open_sum || x.scale != 1)
        open_sum_with(folder, x);
    add_to_open_sum(folder, y);
    return (Affine){.scale = 1, .shift = x.shift + y.shift, .node = folder->open_sum};
}

INLINED Affine other_operation(Folder *folder, const Operation *operation, Affine x) {
    Affine y = operation->kind >= OP_ADD ? operand(folder, operation->b) : constant(0);
    if (is_constant(x) && is_constant(y))
        return constant(operation_value(*operation, x.shift, y.shift));
    BatchStep step = {.a = node_for(folder, x)};
    if (operation->kind >= OP_ADD)
        step.b = node_for(folder, y);
    else
        step.k = operation->k;
    Affine result = add_step(folder, STEP_OPERATION, step);
    folder->steps.items[folder->steps.count - 1].operation = operation->kind;
    return result;
}

INLINED Affine power(Folder *folder, StepKind kind, Affine x, double exponent) {
    x = as_multiple(folder, x);
    return add_step(folder, kind, (BatchStep){.a = x.node, .scale = x.scale, .k = exponent});
}

INLINED Affine fold_operation(Folder *folder, const Operation *at) {
    if (at->kind == OP_CONSTANT)
        return constant(at->k);
    Affine x = operand(folder, at->a);
    switch (at->kind) {
    case OP_SHIFT:
        return shifted(x, at->k);
    case OP_SCALE:
        return scaled(x, at->k);
    case OP_ADD:
        return sum(folder, x, operand(folder, at->b));
    case OP_SUBTRACT:
        return sum(folder, x, scaled(operand(folder, at->b), -1));
    case OP_MULTIPLY:
        return product(folder, x, operand(folder, at->b));
    case OP_DIVIDE:
        return quotient(folder, x, operand(folder, at->b));
    case OP_MULTIPLY_ADD:
        return sum(folder, operand(folder, at->c), product(folder, x, operand(folder, at->b)));
    default:
        break;
    }
    if (at->kind == OP_RAISE && !is_constant(x))
        return power(folder, STEP_POWER, x, at->k);
    if (at->kind == OP_BOX_COX && !is_constant(x) && at->k != 0)
        return scaled(power(folder, STEP_POWER_LESS_ONE, x, at->k), 1 / at->k);
    return other_operation(folder, at, x);
}

static const Affine *fold_formula(Folder *folder, const Formula *formula) {
    Affine *result = folder->results;
    folder->open_sum = NO_SUM;
    for (const Operation *at = formula->operations, *end = at + formula->count; at < end; at++)
        store(result++, fold_operation(folder, at));
    return result - 1;
}

void fold_definition(Folder *folder, const Equation *equation) {
    int place = folder->places++;
    store(&folder->moving[place], *fold_formula(folder, &equation->formula));
    folder->place_of[equation->defined] = place;
    folder->slot_at[place] = equation->defined;
}

Affine fold_residual(Folder *folder, const Equation *equation) {
    Affine value = *fold_formula(folder, &equation->formula);
    return equation->defined < 0 ? value : sum(folder, value, scaled(slot_form(folder, equation->defined), -1));
}
