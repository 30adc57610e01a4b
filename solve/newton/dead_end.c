/* Why a path ends before the shock does. */
#include "solve/newton/dead_end.h"

#include <math.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/slots.h"
#include "sam/clean/by_products.h"

/* A variable is named once it has shrunk, or grown, by such a factor. */
static const double FAR_DOWN = 10, FAR_UP = 4;
enum { MOST_NAMED = 5 };

/* How far a variable has gone from its base, in factors of e: down for one nearing zero, up for one running away. */
static double distance(const Path *path, int slot) {
    const Instance *instance = path->newton->system->instance;
    double base = instance->base.items[slot], value = path->solution[slot];
    Measure measure = slot_statement(instance, slot)->measure;
    if (!path->newton->system->is_free[slot] || measure == MEASURE_VALUE || (base <= 0 && measure != MEASURE_RATE))
        return 0;
    return measure == MEASURE_RATE ? log1p(fabs(value - base)) : log(fmax(value / base, 1e-30));
}

/* Names the variables that have gone furthest in a direction, one of each kind, and adds their slots to a list. */
static void name_extremes(Buffer *text, const Path *path, double direction, const char *label, Ints *slots) {
    const Instance *instance = path->newton->system->instance;
    bool *named = NEW(text->arena, bool, instance->model->statements.count);
    for (int count = 0; count < MOST_NAMED; count++) {
        int worst = -1;
        double furthest = log(direction < 0 ? FAR_DOWN : FAR_UP);
        for (int slot = 0; slot < instance->base.count; slot++)
            if (!named[instance->owner.items[slot]] && direction * distance(path, slot) > furthest) {
                furthest = direction * distance(path, slot);
                worst = slot;
            }
        if (worst < 0)
            return;
        named[instance->owner.items[worst]] = true;
        PUSH(text->arena, *slots, worst);
        buffer_format(text, "%s%s (%.3g from %.3g)", count ? ", " : label, slot_name(text->arena, instance, worst),
                      path->solution[worst], instance->base.items[worst]);
    }
}

static int fastest_unknown(const Path *path) {
    const Newton *newton = path->newton;
    int fastest = 0;
    double most = -1;
    for (int j = 0; j < newton->size; j++) {
        int slot = newton->plan->unknowns.items[j];
        double speed = fabs(path->solution[slot] - path->earlier[slot]) / newton->column_scale[j];
        if (speed > most) {
            most = speed;
            fastest = slot;
        }
    }
    return fastest;
}

/* The closure options of the first account that has some, among those of variables with one index. */
static void offer_options(Buffer *text, const Instance *instance, Ints slots) {
    for (int i = 0; i < slots.count; i++) {
        if (slot_statement(instance, slots.items[i])->domain.arity != 1)
            continue;
        int account = *slot_accounts(instance, slots.items[i]);
        Texts options = closure_options_of(text->arena, instance, account);
        if (options.count) {
            buffer_format(text, "\n  %s has the closure options %s", sam_name(instance->sam, account),
                          text_list(text->arena, options.items, options.count, options.count));
            return;
        }
    }
}

/* Joint production in fixed shares can glut a good whose buyers do not respond to its price. */
static void offer_merging(Buffer *text, const Path *path, Ints slots) {
    const Instance *instance = path->newton->system->instance;
    for (int i = 0; i < slots.count; i++) {
        const Statement *variable = slot_statement(instance, slots.items[i]);
        if (variable->measure != MEASURE_PRICE || variable->domain.arity != 1 || distance(path, slots.items[i]) > 0)
            continue;
        int account = *slot_accounts(instance, slots.items[i]);
        if (sam_role(instance->sam, account) == ROLE_COMMODITY) {
            buffer_format(text, "\n  more of %s is made than is wanted at any price; if it is a by-product, %s",
                          sam_name(instance->sam, account), merging_advice(text->arena, instance->sam, account));
            return;
        }
    }
}

/* Names a bound that the shock breaks while nothing else moves, with the one that complements it. */
static void name_broken_bound(Buffer *text, const Path *path) {
    const System *system = path->newton->system;
    double *shocked = COPY(text->arena, path->solution, system->instance->base.count);
    for (int i = 0; i < path->moved.count; i++)
        shocked[path->moved.items[i]] = path->target[path->moved.items[i]];
    for (int e = 0; e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        if (!equation_is_bound(equation))
            continue;
        Frame frame = equation_frame(system->instance, equation, shocked);
        for (int side = 0; side < 2; side++) {
            const Node *bound = equation->relation->parts.items[side], *other = equation->relation->parts.items[!side];
            if (bound_slack(&frame, bound).value >= -EQUATION_TOLERANCE)
                continue;
            buffer_format(text, "\n  %s is out of reach: the instrument in %s does not move the economy towards it",
                          node_text(text->arena, &frame, bound), node_text(text->arena, &frame, other));
            return;
        }
    }
}

/* Why no step was taken. */
static void explain_first_step(Buffer *text, const Path *path, bool start_is_solution) {
    if (start_is_solution)
        name_broken_bound(text, path);
    if (text->length)
        return;
    buffer_text(text, start_is_solution
                          ? "\n  the base is a solution, but this closure cannot absorb even a little of the shock"
                          : "\n  the closure's own conditions cannot be met, even without the shock");
}

void explain_dead_end(Arena *arena, const Path *path, bool start_is_solution) {
    Buffer text = buffer_new(arena);
    Ints extremes = {0};
    name_extremes(&text, path, -1, "\n  reaching zero: ", &extremes);
    name_extremes(&text, path, 1, "\n  running away: ", &extremes);
    if (!text.length && path->steps)
        buffer_format(&text, "\n  the path turns back there, so this closure cannot absorb more; %s was moving fastest",
                      slot_name(arena, path->newton->system->instance, fastest_unknown(path)));
    else if (!text.length)
        explain_first_step(&text, path, start_is_solution);
    offer_merging(&text, path, extremes);
    offer_options(&text, path->newton->system->instance, extremes);
    const char *advice = path->steps ? "try a smaller shock, higher elasticities, or a closure that lets these adjust"
                                     : "check the instrument and the data that it acts on, or try another closure";
    fail(STATUS_INVALID, CODE("no-solution") "no solution beyond %.1f%% of the shock%s" ADVICE "\n  %s",
         floor(1000 * path->reached) / 10, text.text, advice);
}
