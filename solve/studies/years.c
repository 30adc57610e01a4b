/* Recursive dynamics. Each year's fixed values are the SAM's (for the baseline) or the baseline's of that year (for a
 * scenario), with the stocks that the year before leaves, and then the shocks. One path goes from each solution to the
 * next, so the model is planned once. */
#include "solve/studies/years.h"

#include "calibrate/evaluation/slots.h"
#include "solve/newton/path.h"
#include "solve/scenario/closure_carry.h"
#include "solve/scenario/shock.h"
#include "solve/scenario/years_rules.h"
#include "solve/studies/cautions.h"
#include "solve/studies/proportion.h"
#include "solve/studies/spells.h"
#include "solve/studies/verify.h"

typedef struct {
    Arena *arena;   /* for the outcome */
    Arena *scratch; /* for all the years */
    const Instance *instance;
    const Scenario *scenario;
    const Outcome *baseline; /* or NULL */
    Outcome outcome;
    Spells warnings, bounds;
    bool has_moved; /* a shock has changed a free variable */

    Arena *system_arena;
    const System *system;
    bool *carried; /* by slot */
    Ints limits;   /* of the baseline: see idle_limits() */

    const CompiledCells *cells; /* or NULL */
    Arena *path_arena;
    Path *path; /* at last year's solution, or NULL */
} Run;

/* The year in hand. */
typedef struct {
    Run *run;
    Arena *arena;
    int number;           /* from 0 */
    const double *before; /* a solution to start from and to compare with: the baseline's, or its year before */
    double *target;       /* the fixed values */
    Outcome verdict;
} Year;

const System *system_for_years(Arena *arena, const Instance *instance, const Scenario *scenario,
                               const double *reference) {
    if (!scenario->baseline)
        return system_over_years(arena, instance, scenario->closure, scenario->targets, NULL);
    return system_over_years(arena, instance, scenario->baseline->closure, scenario->closure, reference);
}

static void drop_path(Run *run) {
    arena_free(run->path_arena);
    run->path_arena = arena_new(run->scratch);
    run->path = NULL;
}

static void close_system(Run *run, const double *reference) {
    drop_path(run);
    arena_free(run->system_arena);
    run->system_arena = arena_new(run->scratch);
    run->system = system_for_years(run->system_arena, run->instance, run->scenario, reference);
}

/* Adds the lines that the outcome lacks: the solver may have let an activity shut down. */
static void describe_closure(Run *run, const System *system) {
    Texts *lines = &run->outcome.closure;
    for (int i = 0; i < system->words.count; i++)
        if (text_position(lines->items, lines->count, system->words.items[i]) < 0)
            PUSH(run->arena, *lines, text_copy(run->arena, system->words.items[i]));
}

static void find_carried(Run *run) {
    const System *system = run->system;
    const double *base = run->instance->base.items;
    SolvedYear first = {.year = run->scenario->years.first, .values = base, .baseline = base};
    Carries carries = system_carries(run->scratch, system, first);
    run->carried = NEW(run->scratch, bool, run->instance->base.count);
    bool carries_stock = false;
    for (int i = 0; i < carries.count; i++) {
        int slot = carries.items[i].slot;
        run->carried[slot] = !system->is_free[slot];
        carries_stock = carries_stock || (run->carried[slot] && system->in_equation[slot]);
    }
    if (!carries_stock && !run->baseline && run->scenario->years.count > 1)
        PUSH(run->arena, run->outcome.warnings,
             CODE("nothing-carried") "nothing is carried from one year to the next, so investment builds no "
                                     "capital" ADVICE
                                     "; for that, the SAM needs capital and investment, and the model needs next rules "
                                     "and a closure that uses them; a stream that was calibrated before the model had "
                                     "these rules needs " OF_COMMAND("sam-calibrate") SETTING("model") " again");
}

/* A shock to a stock lasts by itself, so one that is made year after year adds up. */
static void warn_of_repeated_shocks(Run *run) {
    Years years = run->scenario->years;
    for (int i = 0; i < run->scenario->shocks.count; i++) {
        const Shock *shock = &run->scenario->shocks.items[i];
        int years_made = 0;
        for (int year = years.first; year <= years_last(years); year++)
            years_made += timing_strength(shock->timing, years, year) > 0;
        if (years_made < 2 || shock->operation == '=' || shock->by_year ||
            target_group(run->instance->model, &shock->target))
            continue;
        Ints slots = target_slots(run->scratch, run->instance, &shock->target);
        int k = 0;
        while (k < slots.count && !run->carried[slots.items[k]])
            k++;
        if (k < slots.count)
            PUSH(run->arena, run->outcome.warnings,
                 text_format(
                     run->arena,
                     CODE("shock-builds-on-itself") "%s is a stock that carries over, so '%s' builds on itself in each "
                                                    "of %d years" ADVICE "; for a change that is made once and lasts, "
                                                    "end it with in and a year, as with 'in 2025'",
                     slot_name(run->scratch, run->instance, slots.items[k]), shock->text, years_made));
    }
}

static void apply_shocks(const Run *run, Arena *arena, int number, double *values) {
    Years years = run->scenario->years;
    ShockYear when = {.years = years, .year = years.first + number, .carried = run->carried};
    for (int i = 0; i < run->scenario->shocks.count; i++)
        shock_apply_in(arena, run->system, &run->scenario->shocks.items[i], when, values);
}

/* Sets up the closure, and finds what is wrong with it or with the shocks' targets before anything is solved. */
static void begin(Run *run) {
    const Instance *instance = run->instance;
    const double *first = run->baseline && run->baseline->years.count ? run->baseline->years.items[0] : NULL;
    run->outcome.shocks = shocks_described(run->arena, instance->model, run->scenario->shocks);
    close_system(run, first);
    describe_closure(run, run->system);
    find_carried(run);
    run->cells = cells_compile(run->scratch, instance);
    apply_shocks(run, run->scratch, 0, COPY(run->scratch, first ? first : instance->base.items, instance->base.count));
    run->outcome.adjusting = adjusting_slots(run->arena, run->system);
    warn_of_repeated_shocks(run);
    if (!run->baseline)
        run->limits = idle_limits(run->scratch, run->system);
}

/* A scenario's stock is the baseline's, plus what its own last year leaves beyond what the baseline's would. That is
 * simply its own stock, unless the baseline shocked the stock or did not carry it. */
static void carry_stocks(const Year *year) {
    const Run *run = year->run;
    const double *own = run->outcome.years.items[year->number - 1];
    const double *other = run->baseline ? run->baseline->years.items[year->number - 1] : NULL;
    if (own == other)
        return;
    SolvedYear last = {
        .year = run->scenario->years.first + year->number - 1, .values = own, .baseline = other ? other : own};
    Carries carries = system_carries(year->arena, run->system, last), usual = {0};
    last.values = other;
    if (other)
        usual = system_carries(year->arena, run->system, last);
    if (other && usual.count != carries.count)
        fail(STATUS_INVALID, CODE("model-misuse") "a next rule's domain depends on the solution" ADVICE
                                                  "; move its condition into an if on the right");
    for (int i = 0; i < carries.count; i++) {
        int slot = carries.items[i].slot;
        double value = carries.items[i].value;
        if (run->system->is_free[slot])
            continue;
        year->target[slot] = other ? year->before[slot] + (value - usual.items[i].value) : value;
        if (!value_can_be(run->instance, slot, year->target[slot]))
            fail(STATUS_INVALID,
                 CODE("no-solution") "the year before leaves %s at %g, which it cannot be" ADVICE
                                     "; see whether investment has turned negative, and choose a closure that "
                                     "holds it up",
                 slot_name(year->arena, run->instance, slot), year->target[slot]);
    }
}

static void verify_unchanged(void *data) {
    Year *year = data;
    verify_with_cells(year->arena, year->run->system, year->run->cells, year->before, &year->verdict);
}

/* Whether the solution to start from is this year's too. A baseline always solves its first, to try its closure. */
static bool is_unchanged(Year *year) {
    const System *system = year->run->system;
    if (system->free_count != system->equations.count || (!year->run->baseline && !year->number))
        return false;
    for (int slot = 0; slot < system->instance->base.count; slot++)
        if (!system->is_free[slot] && year->target[slot] != year->before[slot])
            return false;
    Failure failure;
    if (attempt(verify_unchanged, year, &failure))
        return true;
    fail_if_fatal(&failure);
    year->verdict = (Outcome){0};
    return false;
}

static void continue_path(void *data) {
    const Year *year = data;
    const Run *run = year->run;
    path_retarget(run->path_arena, run->path, year->target);
    if (year->number >= 2 && !run->path->newton->system->has_bounds) /* a trend could cross a bound */
        path_follow_trend(run->path, run->outcome.years.items[year->number - 2]);
    path_finish(run->path_arena, run->path);
}

/* Goes on from the run's own last year if it can. An activity that shuts down in the baseline needs a wider system. */
static bool solve_from_last_year(Year *year) {
    const Run *run = year->run;
    if (!run->path || (run->baseline && system_with_stops(year->arena, run->path->newton->system, year->before)))
        return false;
    Failure failure;
    if (attempt(continue_path, year, &failure))
        return true;
    if (failure.status != STATUS_INVALID)
        fail_again(&failure);
    return false;
}

static void solve_afresh(const Year *year) {
    Run *run = year->run;
    drop_path(run);
    const System *wider = system_with_stops(run->path_arena, run->system, year->before);
    run->path = path_between(run->path_arena, wider ? wider : run->system, year->before, year->target);
    path_finish(run->path_arena, run->path);
}

static const double *solve_changed(Year *year) {
    Run *run = year->run;
    if (!solve_from_last_year(year))
        solve_afresh(year);
    const System *system = run->path->newton->system;
    double *solution = COPY(run->arena, run->path->solution, run->instance->base.count);
    describe_closure(run, system);
    verify_with_cells(year->arena, system, run->cells, solution, &year->verdict);
    if (year->verdict.warnings.count && !run->outcome.unsound)
        run->outcome.unsound = text_format(run->arena, "in %d, %s", run->scenario->years.first + year->number,
                                           year->verdict.warnings.items[0]);
    add_cautions(year->arena, system, year->before, solution, &year->verdict.warnings);
    run->has_moved = run->has_moved || moves_something(system, year->before, solution);
    refit_limits(run->instance, run->limits, solution);
    return solution;
}

static void solve_year(Run *run, int number) {
    const double *base = run->instance->base.items;
    Year year = {.run = run, .arena = arena_new(run->scratch), .number = number};
    if (run->baseline && number == run->baseline->years.count)
        fail(STATUS_INVALID, CODE("no-solution") "the baseline has no solution");
    if (run->baseline)
        year.before = run->baseline->years.items[number];
    else
        year.before = number ? run->outcome.years.items[number - 1] : base;
    if (number && run->system->uses_reference)
        close_system(run, year.before);
    year.target = COPY(year.arena, run->baseline ? year.before : base, run->instance->base.count);
    if (number)
        carry_stocks(&year);
    apply_shocks(run, year.arena, number, year.target);
    const double *solution = year.before;
    if (is_unchanged(&year))
        drop_path(run);
    else
        solution = solve_changed(&year);
    PUSH(run->arena, run->outcome.years, solution);
    spells_add(run->arena, &run->warnings, year.verdict.warnings, run->scenario->years.first + number);
    spells_add(run->arena, &run->bounds, year.verdict.bounds, run->scenario->years.first + number);
    arena_free(year.arena);
}

static void solve_all(void *data) {
    Run *run = data;
    begin(run);
    for (int number = 0; number < run->scenario->years.count; number++)
        solve_year(run, number);
    run->outcome.values = run->outcome.years.items[run->outcome.years.count - 1];
    if (run->baseline && run->scenario->shocks.count && !run->has_moved)
        PUSH(run->arena, run->outcome.warnings, SHOCKS_CHANGE_NOTHING);
}

Outcome solve_years(Arena *arena, const Instance *instance, const Scenario *scenario, const Outcome *baseline) {
    Run run = {.arena = arena,
               .scratch = arena_new(arena),
               .instance = instance,
               .scenario = scenario,
               .baseline = baseline,
               .outcome = {.name = scenario->name, .description = scenario->description}};
    Outcome *outcome = &run.outcome;
    Failure failure;
    bool is_whole = attempt(solve_all, &run, &failure);
    if (!is_whole && failure.status != STATUS_INVALID)
        fail_again(&failure);
    int first = scenario->years.first, solved = outcome->years.count;
    if (!is_whole)
        outcome->failure = text_format(arena, "in %d, %s", first + solved, failure.message);
    if (solved)
        PUSH(arena, outcome->checks,
             text_format(arena, "in each year from %d to %d, every equation holds and the implied SAM balances", first,
                         first + solved - 1));
    spells_describe(arena, run.warnings, &outcome->warnings);
    spells_describe(arena, run.bounds, &outcome->bounds);
    arena_free(run.scratch);
    return run.outcome;
}
