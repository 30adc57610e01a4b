/* The vector powers against the C library's, on ordinary and on awkward arguments. */
#include "base/powers.h"

#include <math.h>

#include "base/random.h"
#include "tests/unit/unit.h"

static bool agrees(double found, double expected, double share) {
    return found == expected || (isnan(found) && isnan(expected)) || fabs(found - expected) <= share * fabs(expected);
}

static void check_both(Powers *powers) {
    powers_raise(powers);
    for (int i = 0; i < POWERS_AT_ONCE; i++)
        CHECK(agrees(powers->results[i], pow(powers->bases[i], powers->exponents[i]), 3e-15));
    powers_raise_less_one(powers);
    for (int i = 0; i < POWERS_AT_ONCE; i++)
        CHECK(agrees(powers->results[i], expm1(powers->exponents[i] * log(powers->bases[i])), 4e-15));
}

static void run_checks(Arena *arena) {
    (void)arena;
    static const double spreads[] = {1e-12, 1e-4, 0.4, 3, 700};
    uint64_t seed = 1;
    Powers powers;
    for (int round = 0; round < 2500; round++) {
        for (int i = 0; i < POWERS_AT_ONCE; i++) {
            powers.bases[i] = exp(spreads[round % COUNT_OF(spreads)] * (2 * random_uniform(&seed) - 1));
            powers.exponents[i] = pow(10, -0.125 * i) * 12 * (2 * random_uniform(&seed) - 1);
        }
        check_both(&powers);
    }
    static const double awkward[] = {0,     -0.0, 1, -1,   -2.5, 1e-320, 1e-308,   1e308,
                                     1e-10, 2,    3, -0.5, 1e5,  NAN,    INFINITY, -INFINITY};
    for (int turn = 0; turn < COUNT_OF(awkward); turn++) {
        for (int i = 0; i < POWERS_AT_ONCE; i++) {
            powers.bases[i] = awkward[i % COUNT_OF(awkward)];
            powers.exponents[i] = awkward[(i + turn) % COUNT_OF(awkward)];
        }
        check_both(&powers);
    }
}
