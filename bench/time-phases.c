/* time-phases STREAM SHOCK: prints the seconds that sam-solve spends parsing, calibrating, evaluating equations and
 * derivatives, factorising and solving with the factors, verifying, and writing. */
#include "bench/timing.h"
#include "solve/newton/path.h"
#include "solve/studies/outcome.h"
#include "solve/studies/verify.h"

enum { PARSING, CALIBRATION, EVALUATION, FACTORISATION, VERIFICATION, WRITING, PHASES };

static double seconds[PHASES], last;

/* Books the time since the last call. */
static void book(int phase) {
    double now = seconds_now();
    seconds[phase] += now - last;
    last = now;
}

/* The linker sends the solver's calls here. */
// NOLINTBEGIN(bugprone-reserved-identifier)
bool __real_lu_factor(Lu *lu);
void __real_lu_solve(Lu *lu, double *b);

bool __wrap_lu_factor(Lu *lu) {
    book(EVALUATION);
    bool factored = __real_lu_factor(lu);
    book(FACTORISATION);
    return factored;
}

void __wrap_lu_solve(Lu *lu, double *b) {
    book(EVALUATION);
    __real_lu_solve(lu, b);
    book(FACTORISATION);
}
// NOLINTEND(bugprone-reserved-identifier)

static void time_phases(Arena *arena, char **words) {
    last = seconds_now();
    Study study = read_study(arena, words[1]);
    Shock shock = shock_parse(arena, words[2], "SHOCK", false);
    book(PARSING);
    const System *system = system_new(arena, study_calibrated(&study), NULL);
    book(CALIBRATION);
    Path *path = path_new(arena, system, (Shocks){&shock, 1, 1});
    path_finish(arena, path);
    book(EVALUATION);
    Outcome outcome = {.number = 1, .name = "shock", .values = path->solution};
    verify_solution(arena, system, path->solution, &outcome);
    book(VERIFICATION);
    study.results = &(Results){.outcomes = {&outcome, 1, 1}, .scenarios = 1, .shard = 1, .shards = 1};
    Buffer out = buffer_new(arena);
    study_write(&out, &study, "xml");
    book(WRITING);
    for (int phase = 0; phase < PHASES; phase++)
        printf("%g\n", seconds[phase]);
}

int main(int argc, char **argv) {
    return timing_main(argc, argv, "time-phases STREAM SHOCK", time_phases);
}
