/* Finds the statements that rest on some inputs, and works those out again on a copy of a calibrated instance. */
#include "calibrate/calibration/recalibrate.h"

#include <string.h>

#include "calibrate/calibration/work_out.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/sets.h"

static bool node_is_reached(const bool *reached, const Node *node);

static bool domain_is_reached(const bool *reached, const Domain *domain) {
    for (int b = 0; b < domain->binders.count; b++)
        if (node_is_reached(reached, domain->binders.items[b].set))
            return true;
    return node_is_reached(reached, domain->condition);
}

static bool node_is_reached(const bool *reached, const Node *node) {
    if (!node)
        return false;
    if ((node->kind == NODE_SYMBOL || node->kind == NODE_SET) && reached[node->reference])
        return true;
    for (int i = 0; i < node->parts.count; i++)
        if (node_is_reached(reached, node->parts.items[i]))
            return true;
    return domain_is_reached(reached, &node->domain);
}

/* The variable that may take its base values from this statement, as it has none of its own, or -1. */
static int takes_base_from(const Model *model, const Statement *statement) {
    const Node *left = statement->kind == STATEMENT_EQUATION ? statement->body->parts.items[0] : NULL;
    return left && left->kind == NODE_SYMBOL && !model->statements.items[left->reference].body ? left->reference : -1;
}

static bool statement_is_reached(const bool *reached, const Statement *statement) {
    for (int i = 0; i < statement->actions.count; i++) {
        const Action *action = &statement->actions.items[i];
        if (node_is_reached(reached, action->target) || domain_is_reached(reached, &action->domain))
            return true;
    }
    for (int i = 0; i < statement->lines.count; i++)
        if (node_is_reached(reached, statement->lines.items[i].value))
            return true;
    return node_is_reached(reached, statement->body) || domain_is_reached(reached, &statement->domain) ||
           node_is_reached(reached, statement->row) || node_is_reached(reached, statement->column);
}

/* Marks the statements that read a marked one. False if there are no more. */
static bool reach_further(const Model *model, bool *reached) {
    bool found = false;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (reached[s] || !statement_is_reached(reached, statement))
            continue;
        found = reached[s] = true;
        int variable = takes_base_from(model, statement);
        if (variable >= 0)
            reached[variable] = true;
    }
    return found;
}

Recalibration recalibration_new(Arena *arena, const Instance *instance, Texts varied) {
    const Model *model = instance->model;
    bool *reached = NEW(arena, bool, model->statements.count);
    for (int i = 0; i < varied.count; i++)
        reached[model_symbol(model, varied.items[i]) - model->statements.items] = true;
    while (reach_further(model, reached))
        continue;
    return (Recalibration){.instance = instance, .reached = reached};
}

bool recalibration_reaches(const Recalibration *recalibration, StatementKind kind) {
    const Model *model = recalibration->instance->model;
    for (int s = 0; s < model->statements.count; s++)
        if (recalibration->reached[s] && model->statements.items[s].kind == kind)
            return true;
    return false;
}

/* A whole calibration makes a SAM of its own. */
bool recalibration_kept_slots(const Recalibration *recalibration, const Instance *result) {
    return result->sam == recalibration->instance->sam;
}

typedef struct {
    const Instance *original;
    const bool *reached;
    Instance *copy;
    bool finished;
} Update;

static bool is_reached_symbol(const Update *update, int s) {
    return update->reached[s] && update->original->symbols[s].extent;
}

static bool have_same_members(const Extent *one, const Extent *other) {
    size_t bytes = (size_t)one->members.count * sizeof(int);
    return one->count == other->count && one->members.count == other->members.count &&
           (!bytes || memcmp(one->members.items, other->members.items, bytes) == 0);
}

/* The symbols are worked out in new slots at the end, then moved to their old ones. False if one has other elements. */
static bool update_symbols(const Update *update) {
    const Instance *original = update->original;
    Instance *copy = update->copy;
    const Model *model = original->model;
    for (int s = 0; s < model->statements.count; s++)
        if (is_reached_symbol(update, s))
            copy->symbols[s] = (Symbol){0};
    for (int s = 0; s < model->statements.count; s++)
        if (is_reached_symbol(update, s) &&
            !have_same_members(instance_symbol(copy, &model->statements.items[s])->extent, original->symbols[s].extent))
            return false;
    for (int slot = original->base.count; slot < copy->base.count; slot++) {
        int s = copy->owner.items[slot], element = slot - copy->symbols[s].first_slot;
        copy->base.items[original->symbols[s].first_slot + element] = copy->base.items[slot];
    }
    for (int s = 0; s < model->statements.count; s++)
        copy->symbols[s].first_slot = original->symbols[s].first_slot;
    copy->base.count = copy->owner.count = original->base.count;
    return true;
}

static bool meets_requirements(const Update *update) {
    const Model *model = update->copy->model;
    Frame frame = frame_on(update->copy, NULL);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *rule = &model->statements.items[s];
        if (rule->kind != STATEMENT_REQUIRE || !update->reached[s])
            continue;
        for (Walk each = {.domain = &rule->domain}; walk(&frame, &each);)
            if (!holds(&frame, rule->body))
                return false;
    }
    return true;
}

static void update_equations(const Update *update) {
    Instance *copy = update->copy;
    const Equations old = update->original->equations;
    Compiler compiler = compiler_new(copy->arena, copy);
    compiler.in_equation = copy->in_equation = COPY(copy->arena, copy->in_equation, copy->base.count);
    copy->equations = (Equations){.items = arena_resize(copy->arena, NULL, (size_t)old.count, sizeof(Equation)),
                                  .capacity = old.count};
    Frame frame = frame_on(copy, NULL);
    for (int s = 0, next_old = 0; s < copy->model->statements.count; s++) {
        const Statement *statement = &copy->model->statements.items[s];
        for (; next_old < old.count && old.items[next_old].statement == statement; next_old++)
            if (!update->reached[s])
                PUSH(copy->arena, copy->equations, old.items[next_old]);
        if (statement->kind != STATEMENT_EQUATION || !update->reached[s])
            continue;
        for (Walk each = {.domain = &statement->domain}; walk(&frame, &each);)
            PUSH(copy->arena, copy->equations, compile_relation(&compiler, frame, statement, statement->body));
    }
}

static void update_copy(void *data) {
    Update *update = data;
    if (!update_symbols(update) || !meets_requirements(update))
        return;
    update_equations(update);
    update->finished = true;
}

/* A copy that owns whatever working out a symbol writes to. */
static Instance *copy_with(Arena *arena, const Instance *instance, Inputs inputs) {
    int slots = instance->base.count;
    Instance *copy = COPY(arena, instance, 1);
    copy->arena = arena;
    copy->inputs = inputs;
    copy->symbols = COPY(arena, instance->symbols, instance->model->statements.count);
    copy->pending = (Ints){0};
    copy->base = (Doubles){.items = COPY(arena, instance->base.items, slots), .count = slots, .capacity = slots};
    copy->owner = (Ints){.items = COPY(arena, instance->owner.items, slots), .count = slots, .capacity = slots};
    return copy;
}

/* Where a set changes or anything fails, a whole calibration gives the result or the reason. */
const Instance *recalibrate(Arena *arena, const Recalibration *recalibration, Inputs inputs) {
    const Instance *original = recalibration->instance;
    Update update = {
        .original = original, .reached = recalibration->reached, .copy = copy_with(arena, original, inputs)};
    attempt_quietly(update_copy, &update, NULL);
    return update.finished ? update.copy : calibrate_again(arena, original->model, original->data, inputs);
}
