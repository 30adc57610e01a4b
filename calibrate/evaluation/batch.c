/* Sorts the folded steps into groups of one level and kind, and runs each group in one loop. Slopes come from
 * following the steps backwards. */
#include "calibrate/evaluation/batch.h"

#include <math.h>

#include "base/powers.h"
#include "calibrate/evaluation/batch_fold.h"

struct EquationBatch {
    Arena *arena;
    Folder folder;
    VECTOR(Affine) residuals;
    Ints group_ends;   /* by group, in `sorted` */
    BatchStep *sorted; /* by group */
    double *nodes;
    Ints first_nodes;       /* by definition: the first that its steps give */
    int *place_for;         /* by node: the place of the input that it is, or of the definition that ends in it */
    VECTOR(Addend) pending; /* nodes with their weights in the definition at hand, not yet followed */
    Dependences found;
};

static void sort_steps(EquationBatch *batch) {
    const BatchStep *steps = batch->folder.steps.items;
    int count = batch->folder.steps.count;
    Ints *ends = &batch->group_ends;
    for (int i = 0; i < count; i++) {
        while (ends->count <= steps[i].group)
            PUSH(batch->arena, *ends, 0);
        ends->items[steps[i].group]++;
    }
    for (int group = 0, start = 0; group < ends->count; group++) { /* each is empty for now, so it ends at its start */
        int size = ends->items[group];
        ends->items[group] = start;
        start += size;
    }
    batch->sorted = arena_resize(batch->arena, NULL, (size_t)count, sizeof *steps);
    for (int i = 0; i < count; i++)
        batch->sorted[ends->items[steps[i].group]++] = steps[i];
}

/* Later definitions may be multiples of the same node, so the earliest is written last. */
static void find_places(EquationBatch *batch) {
    const Folder *folder = &batch->folder;
    batch->place_for = NEW(batch->arena, int, folder->levels.count);
    for (int place = folder->places - 1; place >= FIRST_INPUT_NODE; place--)
        if (folder->moving[place].scale != 0)
            batch->place_for[folder->moving[place].node] = place;
}

EquationBatch *batch_new(Arena *arena, BatchLayout layout, const double *values) {
    EquationBatch *batch = NEW(arena, EquationBatch, 1);
    batch->arena = arena;
    batch->folder = folder_new(arena, &layout, values);
    Folder *folder = &batch->folder;
    for (int i = 0; i < layout.definitions.count; i++) {
        PUSH(arena, batch->first_nodes, folder->levels.count);
        fold_definition(folder, &layout.equations.items[layout.definitions.items[i]]);
    }
    for (int i = 0; i < layout.residuals.count; i++)
        PUSH(arena, batch->residuals, fold_residual(folder, &layout.equations.items[layout.residuals.items[i]]));
    sort_steps(batch);
    find_places(batch);
    batch->nodes = NEW(arena, double, folder->levels.count);
    batch->nodes[NODE_OF_ONE] = 1;
    return batch;
}

/* Two sums at once, so that no addition waits for the one before. */
static double sum_of(const Addend *at, const Addend *end, const double *nodes) {
    double even = 0, odd = 0;
    for (; at + 1 < end; at += 2) {
        even += at[0].weight * nodes[at[0].node];
        odd += at[1].weight * nodes[at[1].node];
    }
    return even + (at < end ? odd + at->weight * nodes[at->node] : odd);
}

static void run_powers(const BatchStep *steps, int count, double *nodes, void (*raise)(Powers *powers)) {
    for (int first = 0; first < count; first += POWERS_AT_ONCE) {
        int used = count - first < POWERS_AT_ONCE ? count - first : POWERS_AT_ONCE;
        Powers powers;
        for (int i = 0; i < used; i++) {
            powers.bases[i] = steps[first + i].scale * nodes[steps[first + i].a];
            powers.exponents[i] = steps[first + i].k;
        }
        for (int i = used; i < POWERS_AT_ONCE; i++)
            powers.bases[i] = powers.exponents[i] = 1;
        raise(&powers);
        for (int i = 0; i < used; i++)
            nodes[steps[first + i].result] = powers.results[i];
    }
}

static void run_group(const EquationBatch *batch, StepKind kind, const BatchStep *at, int count) {
    const Addend *addends = batch->folder.addends.items;
    const BatchStep *end = at + count;
    double *nodes = batch->nodes;
    switch (kind) {
    case STEP_AFFINE:
        for (; at < end; at++)
            nodes[at->result] = at->scale * nodes[at->a] + at->k;
        break;
    case STEP_PRODUCT:
        for (; at < end; at++)
            nodes[at->result] = nodes[at->a] * nodes[at->b];
        break;
    case STEP_QUOTIENT:
        for (; at < end; at++)
            nodes[at->result] = nodes[at->a] / nodes[at->b];
        break;
    case STEP_SUM:
        for (; at < end; at++)
            nodes[at->result] = sum_of(addends + at->a, addends + at->b, nodes);
        break;
    case STEP_POWER:
        run_powers(at, count, nodes, powers_raise);
        break;
    case STEP_POWER_LESS_ONE:
        run_powers(at, count, nodes, powers_raise_less_one);
        break;
    default:
        for (; at < end; at++) {
            Operation operation = {.kind = at->operation, .k = at->k};
            nodes[at->result] = operation_value(operation, nodes[at->a], nodes[at->b]);
        }
    }
}

static inline double value_of(const EquationBatch *batch, Affine form) {
    return form.scale * batch->nodes[form.node] + form.shift;
}

bool batch_residuals(EquationBatch *batch, const double *values, double *residuals) {
    for (int node = FIRST_INPUT_NODE; node < batch->folder.first_step_node; node++)
        batch->nodes[node] = values[batch->folder.slot_at[node]];
    for (int group = 0, start = 0; group < batch->group_ends.count; start = batch->group_ends.items[group++])
        if (batch->group_ends.items[group] > start)
            run_group(batch, (StepKind)(group % STEP_KINDS), batch->sorted + start,
                      batch->group_ends.items[group] - start);
    for (int i = 0; i < batch->residuals.count; i++) {
        residuals[i] = value_of(batch, batch->residuals.items[i]);
        if (!isfinite(residuals[i]))
            return false;
    }
    return true;
}

bool batch_store(const EquationBatch *batch, double *values) {
    const Folder *folder = &batch->folder;
    for (int place = folder->first_step_node; place < folder->places; place++) {
        double value = values[folder->slot_at[place]] = value_of(batch, folder->moving[place]);
        if (!isfinite(value))
            return false;
    }
    return true;
}

/* A node from before the definition's first is a slot's multiple. One of its own has a step, to be followed. */
static inline __attribute__((always_inline)) void reach(EquationBatch *batch, int first_node, int node, double weight) {
    if (weight == 0 || node == NODE_OF_ONE)
        return;
    if (node >= first_node) {
        PUSH(batch->arena, batch->pending, (Addend){.weight = weight, .node = node});
        return;
    }
    int place = batch->place_for[node];
    PUSH(batch->arena, batch->found,
         (Dependence){.slope = weight / batch->folder.moving[place].scale, .slot = batch->folder.slot_at[place]});
}

/* Of a step of any kind but a sum. */
static inline Partials step_partials(const BatchStep *step, const double *nodes) {
    double a = nodes[step->a], b = nodes[step->b], result = nodes[step->result];
    switch (step->group % STEP_KINDS) {
    case STEP_AFFINE:
        return (Partials){.by_a = step->scale};
    case STEP_PRODUCT:
        return (Partials){.by_a = b, .by_b = a};
    case STEP_QUOTIENT:
        return (Partials){.by_a = 1 / b, .by_b = -result / b};
    case STEP_POWER:
        return (Partials){.by_a = step->k * (a != 0 ? result / a : step->scale * pow(0, step->k - 1))};
    case STEP_POWER_LESS_ONE:
        return (Partials){.by_a = step->k * (result + 1) / a};
    default:
        return operation_partials((Operation){.kind = step->operation, .k = step->k}, a, b, result);
    }
}

const Dependences *batch_slopes(EquationBatch *batch, int definition) {
    const Folder *folder = &batch->folder;
    const Affine *form = &folder->moving[folder->first_step_node + definition];
    int first_node = batch->first_nodes.items[definition];
    batch->found.count = 0;
    reach(batch, first_node, form->node, form->scale);
    while (batch->pending.count) {
        const Addend *next = &batch->pending.items[--batch->pending.count];
        const BatchStep *step = &folder->steps.items[next->node - folder->first_step_node];
        double weight = next->weight;
        if (step->group % STEP_KINDS == STEP_SUM) {
            for (int k = step->a; k < step->b; k++)
                reach(batch, first_node, folder->addends.items[k].node, weight * folder->addends.items[k].weight);
            continue;
        }
        Partials by = step_partials(step, batch->nodes);
        reach(batch, first_node, step->a, weight * by.by_a);
        reach(batch, first_node, step->b, weight * by.by_b);
    }
    return &batch->found;
}
