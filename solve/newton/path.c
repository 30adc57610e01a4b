/* Moves the shocks from none to all in steps that Newton's method can take, each predicted from the last two. */
#include "solve/newton/path.h"

#include <math.h>
#include <string.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/evaluation/equation.h"
#include "solve/newton/dead_end.h"
#include "solve/newton/explain.h"
#include "solve/scenario/shock.h"

static const double SINGULAR = 1e9; /* the scaled Jacobian's condition number */
static const double SHORTEST_STEP = 1e-5;
enum { MOST_STEPS = 400 };

static size_t slot_bytes(const Path *path) {
    return (size_t)path->newton->system->instance->base.count * sizeof(double);
}

static bool is_regular(Newton *newton) {
    return newton_define(newton, newton->plan->before) && newton_evaluate(newton) && newton_factor(newton) &&
           lu_inverse_norm(newton->lu) < SINGULAR;
}

static bool satisfies_equations(Newton *newton) {
    for (int e = 0; e < newton->system->equations.count; e++)
        if (!(equation_error(&newton->system->equations.items[e], newton->values, newton->adjoints, 0) <=
              EQUATION_TOLERANCE))
            return false;
    return true;
}

/* Some shocks only switch an instrument on, such as ts01 = 1 while DTS is zero. They leave the base a solution, and
 * the closure may be singular without them, so they are made in full at the start. */
static void switch_on_instruments(Arena *arena, Path *path, Shocks shocks) {
    Newton *newton = path->newton;
    for (int i = 0; i < shocks.count; i++) {
        memcpy(newton->values, path->start, slot_bytes(path));
        Ints slots = target_slots(arena, newton->system->instance, &shocks.items[i].target);
        for (int k = 0; k < slots.count; k++)
            newton->values[slots.items[k]] = path->target[slots.items[k]];
        if (satisfies_equations(newton))
            memcpy(path->start, newton->values, slot_bytes(path));
    }
    memcpy(newton->values, path->start, slot_bytes(path));
}

Path *path_new(Arena *arena, const System *system, Shocks shocks) {
    int slots = system->instance->base.count;
    const double *base = system->instance->base.items;
    Path *path = NEW(arena, Path, 1);
    *path = (Path){.start = COPY(arena, base, slots), .target = COPY(arena, base, slots)};
    for (int i = 0; i < shocks.count; i++)
        shock_apply(arena, system, &shocks.items[i], path->target);
    for (int slot = 0; slot < slots; slot++)
        if (path->target[slot] != base[slot])
            PUSH(arena, path->moved, slot);
    if (system->free_count != system->equations.count)
        explain_closure(arena, system, base);
    Newton *newton = path->newton = newton_new(arena, system, plan_new(arena, system));
    if (!is_regular(newton)) {
        switch_on_instruments(arena, path, shocks);
        if (!is_regular(newton)) {
            bool switched_in = false; /* as when a tax that is zero in the SAM is given a rate, and is the instrument */
            memcpy(newton->values, path->start, slot_bytes(path));
            for (int i = 0; i < path->moved.count; i++)
                if (base[path->moved.items[i]] == 0) {
                    newton->values[path->moved.items[i]] = path->target[path->moved.items[i]];
                    switched_in = true;
                }
            if (!switched_in || !is_regular(newton) || !newton_solve(newton) || !is_regular(newton))
                explain_closure(arena, system, path->start);
            memcpy(path->start, newton->values, slot_bytes(path));
        }
    }
    path->solution = COPY(arena, path->start, slots);
    path->earlier = COPY(arena, path->start, slots);
    return path;
}

static bool has_negative_price(const Newton *newton) {
    const Instance *instance = newton->system->instance;
    for (int slot = 0; slot < instance->base.count; slot++)
        if (newton->values[slot] < 0 && newton->system->is_free[slot] && instance->base.items[slot] > 0 &&
            newton->values[slot] < -EQUATION_TOLERANCE * instance->base.items[slot] &&
            slot_statement(instance, slot)->measure == MEASURE_PRICE)
            return true;
    return false;
}

/* Starts from the line through the last two solutions, and keeps the result if it is one. */
static bool try_step(Path *path, double share) {
    Newton *newton = path->newton;
    memcpy(newton->values, path->solution, slot_bytes(path));
    double last = path->reached - path->earlier_reached, ahead = last != 0 ? (share - path->reached) / last : 0;
    for (int j = 0; fabs(ahead) <= 4 && j < newton->size; j++) {
        int slot = newton->plan->unknowns.items[j];
        double now = path->solution[slot], before = path->earlier[slot];
        newton->values[slot] =
            newton->logarithmic[j] ? now * (before > 0 ? pow(now / before, ahead) : 1) : now + ahead * (now - before);
    }
    for (int i = 0; i < path->moved.count; i++) {
        int slot = path->moved.items[i];
        newton->values[slot] = (1 - share) * path->start[slot] + share * path->target[slot];
    }
    if (!newton_solve(newton) || has_negative_price(newton)) {
        newton->factored = false;
        return false;
    }
    memcpy(path->earlier, path->solution, slot_bytes(path));
    memcpy(path->solution, newton->values, slot_bytes(path));
    path->earlier_reached = path->reached;
    path->reached = share;
    path->steps++;
    return true;
}

bool path_advance(Path *path, double share) {
    double step = share - path->reached;
    for (int tries = 0; tries < MOST_STEPS; tries++) {
        double left = share - path->reached, next = fabs(step) < fabs(left) ? path->reached + step : share;
        step = next - path->reached;
        bool solved = try_step(path, next);
        if (solved && next == share)
            return true;
        step *= solved ? 1.7 : 0.35;
        if (!solved && fabs(step) < SHORTEST_STEP)
            break;
    }
    memcpy(path->newton->values, path->solution, slot_bytes(path));
    return false;
}

void path_finish(Arena *arena, Path *path) {
    if (path_advance(path, 1))
        return;
    newton_keep_signs(path->newton, false); /* under a bound, quantities may have to reach zero */
    if (path->newton->system->has_bounds && path_advance(path, 1))
        return;
    explain_dead_end(arena, path);
}
