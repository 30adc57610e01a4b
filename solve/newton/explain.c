/* Puts into words why a closure determines no solution, and which variable to fix or free. */
#include "solve/newton/explain.h"

#include <math.h>

#include "calibrate/evaluation/slots.h"
#include "solve/newton/defect.h"
#include "solve/scenario/closure_walras.h"

/* Of a null vector's entries: what counts at all, and what is worth fixing. */
static const double NEGLIGIBLE = 1e-5, SUBSTANTIAL = 0.1;
/* Weights within this ratio are taken as equal, so that rounding does not choose between them. */
static const double TIE = 1.0001;
enum { MOST_NAMED = 6 };

/* What makes a variable one that a modeller would swap. */
enum { NAMED_BY_SCENARIO = 8, NAMED_BY_MODEL = 4, HAS_NO_INDEX = 2, IS_INSTRUMENT = 1 };

/* Equations or slots, each with a weight. */
typedef struct {
    const System *system;
    bool are_equations;
    const double *weights;
} Items;

/* The number of an item's statement from 1, or 0 for a tie, which has none. */
static long statement_number(Items items, int item) {
    const Instance *instance = items.system->instance;
    const Statement *statement =
        items.are_equations ? items.system->equations.items[item].statement : slot_statement(instance, item);
    return statement ? 1 + (long)(statement - instance->model->statements.items) : 0;
}

/* The heaviest items: all if they are few, and otherwise one of each statement. */
static const char *heaviest(Arena *arena, Items items) {
    const Instance *instance = items.system->instance;
    int count = items.are_equations ? items.system->equations.count : instance->base.count, involved = 0;
    for (int i = 0; i < count; i++)
        involved += fabs(items.weights[i]) > NEGLIGIBLE;
    bool *item_named = NEW(arena, bool, count),
         *statement_named = NEW(arena, bool, instance->model->statements.count + 1);
    Texts names = {0};
    while (names.count < MOST_NAMED) {
        int best = -1;
        for (int i = 0; i < count; i++) {
            double to_beat = best < 0 ? NEGLIGIBLE : TIE * fabs(items.weights[best]);
            if (fabs(items.weights[i]) > to_beat &&
                !(involved <= MOST_NAMED ? item_named[i] : statement_named[statement_number(items, i)]))
                best = i;
        }
        if (best < 0)
            break;
        item_named[best] = statement_named[statement_number(items, best)] = true;
        PUSH(arena, names,
             items.are_equations ? equation_name(arena, instance, &items.system->equations.items[best])
                                 : slot_name(arena, instance, best));
    }
    const char *list = text_list(arena, names.items, names.count, MOST_NAMED);
    return involved > names.count ? text_format(arena, "%s and %d more", list, involved - names.count) : list;
}

/* By statement, the variables that the model's closures fix or free. */
static const bool *swapped_by_model(Arena *arena, const Model *model) {
    bool *swapped = NEW(arena, bool, model->statements.count);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        for (int i = 0; i < statement->actions.count; i++)
            if (statement->actions.items[i].kind != ACTION_HOLD)
                swapped[statement->actions.items[i].target->reference] = true;
    }
    return swapped;
}

static double appeal(const System *system, const bool *swapped, int slot, double effect, bool to_free) {
    const Statement *variable = slot_statement(system->instance, slot);
    bool is_whole = !variable->domain.arity;
    double appeal = 0.5 * fmin(fabs(effect), 1);
    if (system->named[slot])
        appeal += NAMED_BY_SCENARIO;
    if (swapped[system->instance->owner.items[slot]])
        appeal += NAMED_BY_MODEL;
    if (is_whole)
        appeal += HAS_NO_INDEX;
    if (to_free && (variable->measure == MEASURE_RATE) == is_whole) /* an adjuster, or one market's price or volume */
        appeal += IS_INSTRUMENT;
    return appeal;
}

/* The most appealing of the variables with an effect. What the scenario fixed is its aim, so is not offered to free. */
static const char *swap_candidates(Arena *arena, const System *system, const double *effects, bool to_free) {
    const Instance *instance = system->instance;
    const bool *swapped = swapped_by_model(arena, instance->model);
    double *weights = NEW(arena, double, instance->base.count), best = 0;
    for (int slot = 0; slot < instance->base.count; slot++) {
        if (fabs(effects[slot]) < (to_free ? NEGLIGIBLE : SUBSTANTIAL) || system->is_free[slot] == to_free ||
            (system->named[slot] && to_free))
            continue;
        weights[slot] = appeal(system, swapped, slot, effects[slot], to_free);
        best = fmax(best, weights[slot]);
    }
    double good_enough = fmin(best, NAMED_BY_MODEL + HAS_NO_INDEX) - IS_INSTRUMENT;
    for (int slot = 0; slot < instance->base.count; slot++)
        if (weights[slot] <= good_enough)
            weights[slot] = 0;
    return heaviest(arena, (Items){.system = system, .weights = weights});
}

/* The variables in the conflict that the scenario itself fixed. */
static const char *fixed_by_scenario(Arena *arena, const System *system, const double *effects) {
    double *weights = NEW(arena, double, system->instance->base.count);
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (system->named[slot] && !system->is_free[slot] && fabs(effects[slot]) > NEGLIGIBLE * NEGLIGIBLE)
            weights[slot] = 1;
    return heaviest(arena, (Items){.system = system, .weights = weights});
}

/* A variable that is undetermined on its own enters no equation, as when it scales a tax that the SAM lacks. */
static void add_idle_variable(Arena *arena, Buffer *text, const Instance *instance, const double *moves) {
    int idle = -1, count = 0;
    for (int slot = 0; slot < instance->base.count; slot++)
        if (fabs(moves[slot]) > NEGLIGIBLE) {
            idle = slot;
            count++;
        }
    if (count != 1)
        return;
    const char *description = slot_statement(instance, idle)->description;
    buffer_format(text, "\n  %s%s has nothing to act on in this SAM; choose a closure that adjusts something else",
                  slot_name(arena, instance, idle),
                  description && *description ? text_format(arena, " (%s)", description) : "");
}

static void add_line(Buffer *text, const char *label, const char *list) {
    if (*list)
        buffer_format(text, "\n  %s: %s", label, list);
}

void explain_closure(Arena *arena, const System *system, const Plan *plan, const double *values) {
    int rows = system->equations.count, excess = system->free_count - rows;
    Defect defect = find_defect(arena, system, plan, values);
    const char *walras = defect.equations ? walras_advice(arena, system, defect.equations, defect.effects) : NULL;
    if (walras)
        fail(STATUS_INVALID, CODE("model-misuse") "the model has an equation too many, among %s" ADVICE "\n  %s",
             heaviest(arena, (Items){.system = system, .are_equations = true, .weights = defect.equations}), walras);
    Buffer text = buffer_new(arena);
    if (excess)
        buffer_format(&text, "the closure has %d equations for %d free variables; %s %d more", rows, system->free_count,
                      excess > 0 ? "fix" : "free", excess > 0 ? excess : -excess);
    else
        buffer_format(&text, "the closure is singular: its %d equations do not determine its %d free variables", rows,
                      rows);
    buffer_text(&text, ADVICE);
    if (defect.variables) {
        if (!excess)
            add_idle_variable(arena, &text, system->instance, defect.variables);
        add_line(&text, "left undetermined", heaviest(arena, (Items){.system = system, .weights = defect.variables}));
        add_line(&text, "fix one of", swap_candidates(arena, system, defect.variables, false));
    }
    if (defect.equations) {
        Items equations = {.system = system, .are_equations = true, .weights = defect.equations};
        add_line(&text, "equations in conflict", heaviest(arena, equations));
        add_line(&text, "fixed by this scenario", fixed_by_scenario(arena, system, defect.effects));
        add_line(&text, "free one of", swap_candidates(arena, system, defect.effects, true));
    }
    if (!defect.equations && !defect.variables)
        buffer_text(&text, "\n  it is nearly so: an instrument has almost no effect on its target; choose another");
    fail(STATUS_INVALID, "%s%s", excess ? CODE("closure-miscounted") : CODE("closure-singular"), text.text);
}
