/* Computes x ^ k as exp(k ln x), by series in loops with no branches, which compilers turn into vector instructions.
 * Where the processor has AVX2, a copy compiled for it is chosen at run time. It fuses no operations, so both copies
 * give the same bits. */
#include "base/powers.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define INLINED static inline __attribute__((always_inline))

/* ln 2 in two parts. The first ends in zero bits, so a whole multiple of it is exact. */
static const double LN2_HIGH = 0x1.62e42feep-1, LN2_LOW = 0x1.a39ef35793c76p-33;
/* Adding this rounds a small number to a whole one, which is left in the sum's lowest bits. */
static const double ROUNDER = 0x1.8p52;
/* Beyond this size of k ln x its rounding would show in the power, so the C library is asked. */
static const double LARGEST_LOGARITHM = 8;
enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023 };

INLINED uint64_t bits_of(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

INLINED double number_of(uint64_t bits) {
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

/* Of a positive normal x = m 2^n, with m within a factor sqrt 2 of 1: ln m = 2 atanh s, for s = (m - 1) / (m + 1). */
INLINED double logarithm(double x) {
    uint64_t biased_n = (bits_of(x) + bits_of(1) - bits_of(M_SQRT1_2)) >> FRACTION_BITS;
    double m = number_of(bits_of(x) + bits_of(1) - (biased_n << FRACTION_BITS));
    double n = number_of(bits_of(ROUNDER) + biased_n) - (ROUNDER + EXPONENT_BIAS);
    double s = (m - 1) / (m + 1), s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
    double low = (1. / 3 + s2 * (1. / 5)) + s4 * (1. / 7 + s2 * (1. / 9));
    double high = (1. / 11 + s2 * (1. / 13)) + s4 * (1. / 15 + s2 * (1. / 17)) + s8 * (1. / 19);
    double rest = s2 * (low + s8 * high);
    return n * LN2_HIGH + (2 * s + (2 * s * rest + n * LN2_LOW));
}

/* exp(y) - less, where y = n ln 2 + r, by Taylor's series for exp(r) - 1 up to r^13. */
INLINED double exponential_less(double y, double less) {
    double rounded = y * M_LOG2E + ROUNDER, n = rounded - ROUNDER;
    double two_to_n = number_of((bits_of(rounded) << FRACTION_BITS) + bits_of(1));
    double r = (y - n * LN2_HIGH) - n * LN2_LOW, r2 = r * r, r4 = r2 * r2;
    double low = (1. / 2 + r * (1. / 6)) + r2 * (1. / 24 + r * (1. / 120));
    double middle = (1. / 720 + r * (1. / 5040)) + r2 * (1. / 40320 + r * (1. / 362880));
    double high = (1. / 3628800 + r * (1. / 39916800)) + r2 * (1. / 479001600 + r * (1. / 6227020800));
    double growth = r + r2 * (low + r4 * (middle + r4 * high));
    return (two_to_n - less) + two_to_n * growth;
}

INLINED bool series_fails(double x, double logarithm_of_power) {
    return !((x > 1e-300) & (x < 1e300) & (fabs(logarithm_of_power) < LARGEST_LOGARITHM)); /* && would branch */
}

INLINED void raise_all(Powers *powers, double less) {
    double logarithms[POWERS_AT_ONCE];
    int64_t failures = 0;
    for (int i = 0; i < POWERS_AT_ONCE; i++)
        logarithms[i] = powers->exponents[i] * logarithm(powers->bases[i]);
    for (int i = 0; i < POWERS_AT_ONCE; i++) {
        powers->results[i] = exponential_less(logarithms[i], less);
        failures += series_fails(powers->bases[i], logarithms[i]);
    }
    for (int i = 0; failures && i < POWERS_AT_ONCE; i++) {
        double x = powers->bases[i], k = powers->exponents[i];
        if (series_fails(x, logarithms[i]))
            powers->results[i] = less == 0 ? pow(x, k) : expm1(k * log(x));
    }
}

/* On Windows gcc does not align the stack for AVX. */
#if defined(__x86_64__) && !defined(_WIN32)
static __attribute__((target("avx2"))) void raise_with_avx2(Powers *powers, double less) {
    raise_all(powers, less);
}

static void raise_less(Powers *powers, double less) {
    if (__builtin_cpu_supports("avx2"))
        raise_with_avx2(powers, less);
    else
        raise_all(powers, less);
}
#else
static void raise_less(Powers *powers, double less) {
    raise_all(powers, less);
}
#endif

void powers_raise(Powers *powers) {
    raise_less(powers, 0);
}

void powers_raise_less_one(Powers *powers) {
    raise_less(powers, 1);
}
