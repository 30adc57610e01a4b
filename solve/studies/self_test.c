/* Tests that any sound model passes, under its default closure. */
#include "solve/studies/self_test.h"

#include <math.h>

#include "base/message.h"
#include "base/random.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/slots.h"
#include "solve/newton/path.h"
#include "solve/studies/outcome.h"
#include "solve/studies/verify.h"

static const double AGREEMENT = 1e-8, DERIVATIVE_AGREEMENT = 1e-5;

typedef struct {
    Arena *arena;
    const Instance *instance;
    const System *system;
} Tester;

/* Solves with each fixed variable multiplied by its factor. */
static Path *solve_scaled(const Tester *tester, double (*factor)(const Statement *variable, uint64_t *seed)) {
    const Doubles base = tester->instance->base;
    double *target = COPY(tester->arena, base.items, base.count);
    uint64_t seed = 1;
    for (int slot = 0; slot < base.count; slot++)
        if (!tester->system->is_free[slot] && slot_statement(tester->instance, slot)->kind == STATEMENT_VARIABLE)
            target[slot] *= factor(slot_statement(tester->instance, slot), &seed);
    Path *path = path_between(tester->arena, tester->system, base.items, target);
    path_finish(tester->arena, path);
    return path;
}

static double unchanged(const Statement *variable, uint64_t *seed) {
    (void)variable, (void)seed;
    return 1;
}

static double doubled(const Statement *variable, uint64_t *seed) {
    (void)seed;
    return variable->nominal ? 2 : 1;
}

static double jostled(const Statement *variable, uint64_t *seed) {
    (void)variable;
    return 0.99 + 0.02 * random_uniform(seed);
}

static void expect_scaled(const Tester *tester, double (*factor)(const Statement *variable, uint64_t *seed)) {
    const Path *path = solve_scaled(tester, factor);
    for (int slot = 0; slot < tester->instance->base.count; slot++) {
        const Statement *variable = slot_statement(tester->instance, slot);
        double wanted = tester->instance->base.items[slot] * factor(variable, NULL);
        double least = variable->measure == MEASURE_VALUE ? 1e-3 * tester->instance->largest_flows
                                                          : variable->measure == MEASURE_RATE;
        if (tester->system->is_free[slot] &&
            !(fabs(path->solution[slot] - wanted) <= AGREEMENT * fmax(fabs(wanted), least)))
            fail(STATUS_INVALID, CODE("self-test-fails") "%s is %.10g, not %.10g",
                 slot_name(tester->arena, tester->instance, slot), path->solution[slot], wanted);
    }
}

static void test_replication(void *data) {
    expect_scaled(data, unchanged);
}

static void test_homogeneity(void *data) {
    expect_scaled(data, doubled);
}

static void test_walras(void *data) {
    const Tester *tester = data;
    verify_solution(tester->arena, tester->system, solve_scaled(tester, jostled)->solution, &(Outcome){0});
}

/* Each equation's gradient against a central difference, in a random direction, away from the base. */
static void test_derivatives(void *data) {
    const Tester *tester = data;
    const double step = 1e-6;
    Newton *newton = solve_scaled(tester, jostled)->newton;
    double *work = newton->values, *origin = COPY(tester->arena, work, tester->instance->base.count);
    uint64_t seed = 2;
    for (int e = 0; e < tester->system->equations.count; e++) {
        const Equation *equation = &tester->system->equations.items[e];
        for (int i = 0; i < equation->variable_count; i++)
            newton->adjoints[equation->variables[i]] = 0;
        formula_value(&equation->formula, work);
        double size = formula_differentiate(&equation->formula, work, newton->adjoints), exact = 0, numerical = 0;
        uint64_t start = random_bits(&seed);
        for (int sign = -1; sign <= 1; sign++) {
            uint64_t direction = start;
            for (int i = 0; i < equation->variable_count; i++) {
                int slot = equation->variables[i];
                double move = (origin[slot] != 0 ? origin[slot] : 1) * (0.5 + random_uniform(&direction));
                work[slot] = origin[slot] + sign * step * move;
                exact += sign ? 0 : newton->adjoints[slot] * move;
                size += sign ? 0 : fabs(newton->adjoints[slot] * move);
            }
            numerical += sign * formula_value(&equation->formula, work) / (2 * step);
        }
        for (int i = 0; i < equation->variable_count; i++)
            work[equation->variables[i]] = origin[equation->variables[i]];
        if (!equation_is_bound(equation) && !(fabs(exact - numerical) <= DERIVATIVE_AGREEMENT * size))
            fail(STATUS_INVALID, CODE("self-test-fails") "%s has slope %.8g, but %.8g numerically",
                 equation_name(tester->arena, tester->instance, equation), exact, numerical);
    }
}

bool self_test(Buffer *out, const Instance *instance) {
    static const struct {
        const char *name;
        void (*run)(void *tester);
    } tests[] = {{"replication: with no shock the solution is the base", test_replication},
                 {"homogeneity: doubling the numeraire doubles only nominal variables", test_homogeneity},
                 {"Walras' law: every account balances after a shock", test_walras},
                 {"derivatives: exact and numerical ones agree", test_derivatives}};
    Tester tester = {out->arena, instance, system_new(out->arena, instance, NULL)};
    bool all = true;
    for (int i = 0; i < COUNT_OF(tests); i++) {
        Failure failure;
        bool passed = attempt(tests[i].run, &tester, &failure);
        if (!passed)
            fail_if_fatal(&failure);
        buffer_format(out, "%s %s%s%s\n", passed ? "ok  " : "FAIL", tests[i].name, passed ? "" : "\n     ",
                      passed ? "" : worded(out->arena, failure.message));
        all &= passed;
    }
    return all;
}
