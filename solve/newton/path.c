/* Continuation: moves the shocks from none to all in steps that Newton's method can take, each predicted from the last
 * two. A step grows after a success and shrinks after a failure. */
#include "solve/newton/path.h"

#include <math.h>
#include <string.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/evaluation/equation.h"
#include "solve/newton/dead_end.h"
#include "solve/newton/explain.h"
#include "solve/scenario/shock.h"

static const double SINGULAR = 1e9; /* the scaled Jacobian's condition number */
static const double GROWTH = 1.7, SHRINKAGE = 0.35, SHORTEST_STEP = 1e-5;
static const double FURTHEST_PREDICTION = 4; /* in lengths of the last step */
enum { MOST_STEPS = 400 };

static void copy_slots(const Path *path, double *to, const double *from) {
    memcpy(to, from, (size_t)path->newton->system->instance->base.count * sizeof *to);
}

/* Whether the Jacobian at the present values is far from singular. */
static bool is_regular(Newton *newton) {
    return newton_evaluate(newton) && newton_factor(newton) && lu_inverse_norm(newton->lu) < SINGULAR;
}

static bool satisfies_equations(Newton *newton) {
    const Equations *equations = &newton->system->equations;
    for (int e = 0; e < equations->count; e++)
        if (!(equation_error(&equations->items[e], newton->values, newton->adjoints, 0) <= EQUATION_TOLERANCE))
            return false;
    return true;
}

/* Some shocks only switch an instrument on, such as ts01 = 1 while DTS is zero. They leave the start a solution, so
 * they are made in full there, a symbol at a time. Returns whether that makes the closure regular. */
static bool start_with_instruments_on(Path *path) {
    Newton *newton = path->newton;
    const int *owner = newton->system->instance->owner.items, *moved = path->moved.items;
    bool switched = false;
    for (int next = 0; next < path->moved.count;) {
        copy_slots(path, newton->values, path->start);
        for (int symbol = owner[moved[next]]; next < path->moved.count && owner[moved[next]] == symbol; next++)
            newton->values[moved[next]] = path->target[moved[next]];
        if (satisfies_equations(newton)) {
            copy_slots(path, path->start, newton->values);
            switched = true;
        }
    }
    copy_slots(path, newton->values, path->start);
    return switched && is_regular(newton);
}

/* An instrument may scale a tax that is zero until a shock gives it a rate. This starts from the solution with all such
 * zeros shocked, and returns whether there is a regular one. */
static bool start_with_zeros_shocked(Path *path) {
    Newton *newton = path->newton;
    bool shocked = false;
    copy_slots(path, newton->values, path->start);
    for (int i = 0; i < path->moved.count; i++) {
        int slot = path->moved.items[i];
        if (path->start[slot] == 0) {
            newton->values[slot] = path->target[slot];
            shocked = true;
        }
    }
    if (!shocked || !is_regular(newton) || !newton_solve(newton) || !is_regular(newton))
        return false;
    copy_slots(path, path->start, newton->values);
    return true;
}

static void list_moved(Arena *arena, Path *path, const System *system) {
    path->moved.count = 0;
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (path->target[slot] != path->start[slot] && !system->is_free[slot])
            PUSH(arena, path->moved, slot);
}

/* The path takes over the target. */
static Path *planned_path(Arena *arena, const System *system, const Plan *plan, const double *start, double *target) {
    int slots = system->instance->base.count;
    Path *path = NEW(arena, Path, 1);
    path->start = COPY(arena, start, slots);
    path->target = target;
    list_moved(arena, path, system);
    if (system->free_count != system->equations.count)
        explain_closure(arena, system, plan, start);
    path->newton = newton_new(arena, system, plan, start, path->moved);
    if (!is_regular(path->newton) && !start_with_instruments_on(path) && !start_with_zeros_shocked(path))
        explain_closure(arena, system, plan, path->start);
    path->solution = COPY(arena, path->start, slots);
    path->earlier = COPY(arena, path->start, slots);
    path->open_stops = open_stops(arena, system);
    return path;
}

Path *path_with_plan(Arena *arena, const System *system, const Plan *plan, Shocks shocks) {
    const Doubles base = system->instance->base;
    double *target = COPY(arena, base.items, base.count);
    for (int i = 0; i < shocks.count; i++)
        shock_apply(arena, system, &shocks.items[i], target);
    return planned_path(arena, system, plan, base.items, target);
}

Path *path_new(Arena *arena, const System *system, Shocks shocks) {
    return path_with_plan(arena, system, plan_new(arena, system), shocks);
}

Path *path_between(Arena *arena, const System *system, const double *start, const double *target) {
    double *own_target = COPY(arena, target, system->instance->base.count);
    return planned_path(arena, system, plan_new(arena, system), start, own_target);
}

static bool moves_same_slots(const Path *path, const double *target) {
    const System *system = path->newton->system;
    int known = 0;
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (target[slot] != path->solution[slot] && !system->is_free[slot] &&
            (known == path->moved.count || path->moved.items[known++] != slot))
            return false;
    return known == path->moved.count;
}

/* Where the same slots move as on the last leg, the batch holds the right values of all the others. */
void path_retarget(Arena *arena, Path *path, const double *target) {
    bool keeps_batch = moves_same_slots(path, target);
    copy_slots(path, path->target, target);
    copy_slots(path, path->start, path->solution);
    copy_slots(path, path->earlier, path->solution);
    list_moved(arena, path, path->newton->system);
    if (!keeps_batch)
        newton_restart(path->newton, path->start, path->moved);
    path->reached = path->earlier_reached = 0;
    path->steps = 0;
}

void path_follow_trend(Path *path, const double *before) {
    copy_slots(path, path->earlier, before);
    path->earlier_reached = -1;
}

/* Sets the shocks to a share of the way, and the unknowns to the line through the last two solutions. */
static void predict(Path *path, double share) {
    Newton *newton = path->newton;
    copy_slots(path, newton->values, path->solution);
    for (int i = 0; i < path->moved.count; i++) {
        int slot = path->moved.items[i];
        newton->values[slot] = (1 - share) * path->start[slot] + share * path->target[slot];
    }
    double last_step = path->reached - path->earlier_reached;
    double ahead = last_step != 0 ? (share - path->reached) / last_step : 0;
    if (fabs(ahead) > FURTHEST_PREDICTION)
        return;
    for (int j = 0; j < newton->size; j++) {
        int slot = newton->plan->unknowns.items[j];
        double now = path->solution[slot], before = path->earlier[slot];
        if (!newton->logarithmic[j])
            newton->values[slot] = now + ahead * (now - before);
        else if (before > 0)
            newton->values[slot] = now * pow(now / before, ahead);
    }
}

static bool has_turned_negative(const Newton *newton, int slot) {
    double base = newton->system->instance->base.items[slot];
    return base > 0 && newton->values[slot] < -EQUATION_TOLERANCE * base;
}

/* No price may turn negative, nor an output that could shut down instead. Nor may an unknown quantity, unless bounds
 * say where quantities stop. */
static bool keeps_signs(const Path *path) {
    const Newton *newton = path->newton;
    const System *system = newton->system;
    for (int i = 0; i < path->open_stops.count; i++)
        if (has_turned_negative(newton, path->open_stops.items[i].slot))
            return false;
    for (int slot = 0; slot < system->instance->base.count; slot++) {
        if (newton->values[slot] >= 0 || !system->is_free[slot] || !has_turned_negative(newton, slot))
            continue;
        Measure measure = slot_statement(system->instance, slot)->measure;
        bool is_unknown = newton->plan->column[slot] >= 0;
        if (measure == MEASURE_PRICE || (measure == MEASURE_QUANTITY && is_unknown && !system->has_bounds))
            return false;
    }
    return true;
}

/* Solves at a share of the way in one step, and moves the path there if that succeeds. */
static bool try_step(Path *path, double share) {
    Newton *newton = path->newton;
    predict(path, share);
    if (!newton_solve(newton) || !keeps_signs(path)) {
        newton->factored = false;
        return false;
    }
    copy_slots(path, path->earlier, path->solution);
    copy_slots(path, path->solution, newton->values);
    path->earlier_reached = path->reached;
    path->reached = share;
    path->steps++;
    return true;
}

/* Steps until it reaches the share or the steps have shrunk to nothing. */
static bool take_steps(Path *path, double share) {
    double step = share - path->reached;
    for (int tries = 0; tries < MOST_STEPS; tries++) {
        stop_if_cancelled();
        double next = fabs(step) < fabs(share - path->reached) ? path->reached + step : share;
        step = next - path->reached;
        bool solved = try_step(path, next);
        if (solved && next == share)
            return true;
        step *= solved ? GROWTH : SHRINKAGE;
        if (!solved && fabs(step) < SHORTEST_STEP)
            break;
    }
    copy_slots(path, path->newton->values, path->solution);
    return false;
}

/* In logarithms a quantity never reaches zero, so where the steps stall, quantities go on without them. */
bool path_advance(Path *path, double share) {
    if (take_steps(path, share))
        return true;
    if (path->quantities_free)
        return false;
    path->quantities_free = true;
    newton_keep_signs(path->newton, false);
    return take_steps(path, share);
}

/* Lets the activities whose output is near zero shut down, and the goods whose price is so go unsold. False if there
 * are none. */
static bool allow_stops(Arena *arena, Path *path) {
    const System *system = system_with_stops(arena, path->newton->system, path->solution);
    if (!system)
        return false;
    path->newton = newton_new(arena, system, plan_new(arena, system), path->solution, path->moved);
    path->open_stops = open_stops(arena, system);
    newton_keep_signs(path->newton, !path->quantities_free);
    return true;
}

/* Whether the closure has a solution with no shock. The path stays where it is. */
static bool can_start(Path *path) {
    predict(path, 0);
    return satisfies_equations(path->newton) || newton_solve(path->newton);
}

void path_finish(Arena *arena, Path *path) {
    while (!path_advance(path, 1))
        if (!allow_stops(arena, path))
            explain_dead_end(arena, path, path->steps > 0 || can_start(path));
}
