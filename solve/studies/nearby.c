/* Tries Broyden's steps from the known solution, and falls back on the path from the base. */
#include "solve/studies/nearby.h"

#include "calibrate/evaluation/equation.h"
#include "solve/newton/path.h"
#include "solve/scenario/shock.h"
#include "solve/studies/verify.h"

/* A closure that adds equations or frees a parameter changes the instance's own equations. */
static bool only_fixes_variables(const System *system) {
    const Instance *instance = system->instance;
    for (int slot = 0; slot < instance->base.count; slot++)
        if (system->is_free[slot] && slot_statement(instance, slot)->kind != STATEMENT_VARIABLE)
            return false;
    return system->equations.count == instance->equations.count;
}

/* Where bounds may bind, or an activity is near shutting down, the equations can have several solutions, and the one
 * that the path from the base reaches is meant. */
static bool is_smooth(Arena *arena, const System *system, const double *known) {
    return !system->has_bounds && !system_with_stops(arena, system, known);
}

Neighbourhood neighbourhood_new(Arena *arena, const Recalibration *recalibration, const Yaml *closure,
                                const double *known) {
    const System *system = system_new(arena, recalibration->instance, closure);
    bool reaches_closure = recalibration_reaches(recalibration, STATEMENT_FIX) ||
                           recalibration_reaches(recalibration, STATEMENT_CLOSURE) ||
                           recalibration_reaches(recalibration, STATEMENT_DEFAULT);
    return (Neighbourhood){.recalibration = recalibration,
                           .closure = closure,
                           .system = system,
                           .plan = plan_new(arena, system),
                           .known = is_smooth(arena, system, known) ? known : NULL,
                           .keeps_closure = !reaches_closure && only_fixes_variables(system),
                           .cells = recalibration_reaches(recalibration, STATEMENT_CELL)
                                        ? NULL
                                        : cells_compile(arena, recalibration->instance)};
}

typedef struct {
    Arena *arena;
    const Neighbourhood *near;
    NearbySolver *solver;
    const System *system;
    Shocks shocks;
    const CompiledCells *cells;
    const double *solution;
} Neighbour;

static const System *system_for(Arena *arena, const Neighbourhood *near, const Instance *instance) {
    if (instance == near->system->instance)
        return near->system;
    if (!near->keeps_closure || !recalibration_kept_slots(near->recalibration, instance))
        return system_new(arena, instance, near->closure);
    System *system = COPY(arena, near->system, 1);
    system->instance = instance;
    system->equations = instance->equations;
    system->in_equation = instance->in_equation;
    return system;
}

static void verify(const Neighbour *neighbour, const System *system, const double *solution) {
    Outcome outcome = {0};
    verify_with_cells(neighbour->arena, system, neighbour->cells, solution, &outcome);
    if (outcome.warnings.count)
        fail(STATUS_INVALID, "%s", outcome.warnings.items[0]);
}

static Newton *factored_newton(const Neighbourhood *near, NearbySolver *solver) {
    if (!solver->newton) {
        solver->newton = newton_new(solver->arena, near->system, near->plan, near->known, (Ints){0});
        if (newton_evaluate(solver->newton))
            newton_factor(solver->newton);
    }
    return solver->newton;
}

static void solve_from_known(void *data) {
    Neighbour *neighbour = data;
    const System *system = neighbour->system;
    const Doubles base = system->instance->base;
    Newton *newton = factored_newton(neighbour->near, neighbour->solver);
    if (!newton->factored || work_size(system->instance, system->equations) > base.count + newton->longest_formula)
        return;
    double *start = COPY(neighbour->arena, base.items, base.count);
    for (int i = 0; i < neighbour->shocks.count; i++)
        shock_apply(neighbour->arena, system, &neighbour->shocks.items[i], start);
    Ints unknowns = neighbour->near->plan->unknowns;
    for (int j = 0; j < unknowns.count; j++)
        start[unknowns.items[j]] = neighbour->near->known[unknowns.items[j]];
    newton->system = system;
    newton_restart(newton, start, (Ints){0});
    if (!newton_solve_on_factors(newton))
        return;
    verify(neighbour, system, newton->values);
    neighbour->solution = newton->values;
}

const double *solve_nearby(Arena *arena, const Neighbourhood *near, NearbySolver *solver, const Instance *instance,
                           Shocks shocks) {
    bool kept_slots = recalibration_kept_slots(near->recalibration, instance);
    Neighbour neighbour = {.arena = arena,
                           .near = near,
                           .solver = solver,
                           .system = system_for(arena, near, instance),
                           .shocks = shocks,
                           .cells = kept_slots ? near->cells : NULL};
    bool shares_plan = share_a_plan(neighbour.system, near->system);
    if (near->known && kept_slots && shares_plan)
        attempt_quietly(solve_from_known, &neighbour, NULL);
    if (neighbour.solution)
        return neighbour.solution;
    Path *path =
        path_with_plan(arena, neighbour.system, shares_plan ? near->plan : plan_new(arena, neighbour.system), shocks);
    path_finish(arena, path);
    verify(&neighbour, path->newton->system, path->solution);
    return path->solution;
}
