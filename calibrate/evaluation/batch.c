/* Sorts the folded steps into groups of one level and kind, and runs each group in one loop. */
#include "calibrate/evaluation/batch.h"

#include <math.h>

#include "base/powers.h"
#include "calibrate/evaluation/batch_fold.h"

struct EquationBatch {
    Arena *arena;
    BatchLayout layout;
    Folder folder;
    Affine *residuals;
    Ints defined;      /* by definition: its slot */
    Ints group_ends;   /* by group, in `sorted` */
    BatchStep *sorted; /* by group */
    double *nodes;
};

EquationBatch *batch_new(Arena *arena, BatchLayout layout) {
    EquationBatch *batch = NEW(arena, EquationBatch, 1);
    batch->arena = arena;
    batch->layout = layout;
    batch->residuals = NEW(arena, Affine, layout.residuals.count);
    for (int i = 0; i < layout.definitions.count; i++)
        PUSH(arena, batch->defined, layout.equations.items[layout.definitions.items[i]].defined);
    batch->folder = folder_new(arena, layout.slots, layout.unknowns, batch->defined, layout.longest_formula);
    return batch;
}

static void sort_steps(EquationBatch *batch) {
    const BatchStep *steps = batch->folder.steps.items;
    int count = batch->folder.steps.count;
    Ints *ends = &batch->group_ends;
    ends->count = 0;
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
    batch->sorted = arena_resize(batch->arena, batch->sorted, (size_t)count, sizeof *steps);
    for (int i = 0; i < count; i++)
        batch->sorted[ends->items[steps[i].group]++] = steps[i];
}

void batch_fix(EquationBatch *batch, const double *values) {
    const BatchLayout *layout = &batch->layout;
    Folder *folder = &batch->folder;
    folder_restart(folder, values);
    for (int i = 0; i < layout->definitions.count; i++)
        fold_definition(folder, &layout->equations.items[layout->definitions.items[i]]);
    for (int i = 0; i < layout->residuals.count; i++)
        batch->residuals[i] = fold_residual(folder, &layout->equations.items[layout->residuals.items[i]]);
    sort_steps(batch);
    batch->nodes = arena_resize(batch->arena, batch->nodes, (size_t)folder->levels.count, sizeof(double));
    batch->nodes[NODE_OF_ONE] = 1;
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
    const BatchLayout *layout = &batch->layout;
    for (int j = 0; j < layout->unknowns.count; j++)
        batch->nodes[FIRST_UNKNOWN_NODE + j] = values[layout->unknowns.items[j]];
    for (int group = 0, start = 0; group < batch->group_ends.count; start = batch->group_ends.items[group++])
        if (batch->group_ends.items[group] > start)
            run_group(batch, (StepKind)(group % STEP_KINDS), batch->sorted + start,
                      batch->group_ends.items[group] - start);
    for (int i = 0; i < layout->residuals.count; i++) {
        residuals[i] = value_of(batch, batch->residuals[i]);
        if (!isfinite(residuals[i]))
            return false;
    }
    return true;
}

bool batch_store(const EquationBatch *batch, double *values) {
    const Affine *definitions = batch->folder.moving + batch->folder.first_step_node;
    for (int i = 0; i < batch->defined.count; i++) {
        double value = values[batch->defined.items[i]] = value_of(batch, definitions[i]);
        if (!isfinite(value))
            return false;
    }
    return true;
}
