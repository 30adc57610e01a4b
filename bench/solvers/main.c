/* time-solvers STREAM SHOCK samkit|kinsol|ipopt SETUP RUNS: prints the seconds that each run takes from a calibrated
 * model and its closure to the solution. Its prices and quantities must agree with samkit's verified ones. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench/solvers/whole.h"
#include "bench/timing.h"
#include "calibrate/evaluation/slots.h"
#include "solve/newton/path.h"
#include "solve/studies/outcome.h"
#include "solve/studies/verify.h"

static const double *solve(Arena *arena, const System *system, Shock shock, const char *solver, int setup) {
    if (text_equal(solver, "samkit")) {
        Path *path = path_new(arena, system, (Shocks){&shock, 1, 1});
        path_finish(arena, path);
        return path->solution;
    }
    Whole whole = whole_new(arena, system, &shock);
    (text_equal(solver, "kinsol") ? solve_by_kinsol : solve_by_ipopt)(arena, &whole, setup);
    return whole.values;
}

static void time_runs(Arena *arena, char **words) {
    Study study = read_study(arena, words[1]);
    const Instance *instance = study_calibrated(&study);
    const System *system = system_new(arena, instance, NULL);
    Shock shock = shock_parse(arena, words[2], "SHOCK", false);
    const double *ours = solve(arena, system, shock, "samkit", 0);
    verify_solution(arena, system, ours, &(Outcome){0});
    for (long run = strtol(words[5], NULL, 10); run > 0; run--) {
        Arena *scratch = arena_new(arena);
        double start = seconds_now();
        const double *values = solve(scratch, system, shock, words[3], (int)strtol(words[4], NULL, 10));
        printf("%g\n", seconds_now() - start);
        for (int slot = 0; slot < instance->base.count; slot++)
            if (slot_statement(instance, slot)->measure <= MEASURE_QUANTITY && ours[slot] != 0 &&
                !(fabs(values[slot] / ours[slot] - 1) < 1e-7))
                fail(STATUS_INVALID, "%s differs from samkit's", slot_name(scratch, instance, slot));
        arena_free(scratch);
    }
}

int main(int argc, char **argv) {
    return timing_main(argc, argv, "time-solvers STREAM SHOCK samkit|kinsol|ipopt SETUP RUNS", time_runs);
}
