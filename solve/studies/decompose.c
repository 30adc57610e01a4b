/* Harrison, Horridge and Pearson (2000): along the straight path from the base, a group's part of a variable's change
 * is the integral of the variable's derivative with respect to that group's shocks. */
#include "solve/studies/decompose.h"

#include <math.h>

#include "calibrate/evaluation/equation.h"
#include "solve/newton/jacobian.h"
#include "solve/newton/path.h"
#include "solve/scenario/shock.h"
#include "solve/studies/outcome.h"

static const double ACCURACY = 1e-9; /* of a panel, as a share of each variable's size */
enum { DEEPEST_SPLIT = 32, MOST_PANELS = 400 };

typedef struct {
    Arena *arena;
    Path *path;
    Outcome *outcome;
    int slots, panels;
    double **directions; /* by group and slot: the change that its shocks make */
    double *tangents;
} Integral;

static void advance(Integral *integral, double share) {
    Newton *newton = integral->path->newton;
    if (!path_advance(integral->path, share) || !newton_evaluate(newton) || !newton_factor(newton))
        fail(STATUS_INVALID,
             CODE("cannot-decompose") "cannot decompose: no regular solution at %.1f%% of the shocks" ADVICE
                                      "; list them without groups",
             100 * share);
}

/* Five-point Gauss-Legendre, halving a panel until its parts add up to the change across it. */
static void integrate(Integral *integral, double from, double to, int depth) {
    static const double nodes[] = {-0.9061798459386640, -0.5384693101056831, 0, 0.5384693101056831, 0.9061798459386640};
    static const double weights[] = {0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665,
                                     0.2369268850561891};
    Arena *scratch = arena_new(integral->arena);
    Newton *newton = integral->path->newton;
    int groups = integral->outcome->contributions.count, slots = integral->slots;
    advance(integral, from);
    double *start = COPY(scratch, newton->values, slots), *parts = NEW(scratch, double, groups *slots), worst = 0;
    for (int n = 0; n < COUNT_OF(nodes); n++) {
        advance(integral, from + (to - from) * (1 + nodes[n]) / 2);
        for (int g = 0; g < groups; g++) {
            for (int slot = 0; slot < slots; slot++)
                integral->tangents[slot] = integral->directions[g][slot];
            newton_tangent(newton, integral->tangents);
            for (int slot = 0; slot < slots; slot++)
                parts[g * slots + slot] += weights[n] * (to - from) / 2 * integral->tangents[slot];
        }
    }
    advance(integral, to);
    for (int slot = 0; slot < slots; slot++) {
        double missing = newton->values[slot] - start[slot], size = fabs(newton->system->instance->base.items[slot]);
        for (int g = 0; g < groups; g++)
            missing -= parts[g * slots + slot];
        if (size > 0 && newton->system->is_free[slot] &&
            slot_statement(newton->system->instance, slot)->measure != MEASURE_VALUE)
            worst = isnan(missing) ? INFINITY : fmax(worst, fabs(missing) / (size + fabs(start[slot])));
    }
    for (int k = 0; worst <= ACCURACY && k < groups * slots; k++)
        integral->outcome->contributions.items[k / slots].changes[k % slots] += parts[k];
    arena_free(scratch);
    if (worst <= ACCURACY)
        return;
    if (depth == DEEPEST_SPLIT || ++integral->panels > MOST_PANELS)
        fail(STATUS_INVALID,
             CODE("cannot-decompose") "cannot decompose: the solution jumps at %.1f%% of the shocks" ADVICE
                                      "; list them without groups",
             100 * from);
    integrate(integral, from, (from + to) / 2, depth + 1);
    integrate(integral, (from + to) / 2, to, depth + 1);
}

void decompose(Arena *arena, const System *system, const Scenario *scenario, Outcome *outcome) {
    Arena *scratch = arena_new(arena);
    int slots = system->instance->base.count;
    const double *base = system->instance->base.items;
    Integral integral = {.arena = scratch,
                         .path = path_new(scratch, system, scenario->shocks),
                         .outcome = outcome,
                         .slots = slots,
                         .directions = NEW(scratch, double *, scenario->groups.count),
                         .tangents = NEW(scratch, double, work_size(system->instance, system->equations))};
    double *values = COPY(scratch, base, slots);
    for (int g = 0; g < scenario->groups.count; g++) {
        double *direction = integral.directions[g] = COPY(scratch, values, slots);
        for (int i = 0; i < scenario->shocks.count; i++)
            if (scenario->shocks.items[i].group == g)
                shock_apply(scratch, system, &scenario->shocks.items[i], values);
        PUSH(arena, outcome->contributions,
             (Contribution){.name = scenario->groups.items[g], .changes = NEW(arena, double, slots)});
        for (int slot = 0; slot < slots; slot++) {
            direction[slot] = values[slot] - direction[slot];
            if (integral.path->start[slot] != base[slot] && direction[slot] != 0) { /* made before the path starts */
                for (int other = 0; other < slots; other++)
                    if (system->is_free[other] && integral.path->start[other] != base[other])
                        fail(STATUS_INVALID,
                             CODE("cannot-decompose") "cannot decompose: the closure is singular at the base" ADVICE
                                                      "; list the shocks without groups");
                outcome->contributions.items[g].changes[slot] = direction[slot];
                direction[slot] = 0;
            }
        }
    }
    integrate(&integral, 0, 1, 0);
    arena_free(scratch);
}
