/* Where the draws fall. */
#include "solve/studies/design.h"

#include <math.h>

#include "base/random.h"

/* Stroud (1957): 2n points for n amounts, exact to degree 3 for symmetric distributions. */
static double stroud_score(int amount, int amounts, int draw) {
    if (amount + 1 == amounts && amounts % 2)
        return draw % 2 ? 1 : -1;
    int harmonic = amount % 2 ? amount : amount + 1; /* 1, 1, 3, 3, ... */
    double angle = harmonic * (draw + 1) * M_PI / amounts;
    return M_SQRT2 * (amount % 2 ? sin(angle) : cos(angle));
}

/* Adds a point in the next of `count` strata to one amount's column, and shuffles the column as it grows. */
static void add_stratum(double *column, size_t stride, int draw, int count, uint64_t *seed) {
    double point = (draw + random_uniform(seed)) / count;
    size_t other = (size_t)(random_bits(seed) % (uint64_t)(draw + 1));
    column[(size_t)draw * stride] = column[other * stride];
    column[other * stride] = point;
}

double *design_points(Arena *arena, const Scenario *scenario, int size, int count) {
    size_t stride = (size_t)size;
    double *points = NEW(arena, double, stride *(size_t)count);
    uint64_t seed = scenario->seed;
    for (int d = 0; d < count; d++)
        for (int i = 0; i < size; i++) {
            double *point = &points[(size_t)d * stride + (size_t)i];
            if (scenario->design == DESIGN_STROUD)
                *point = stroud_score(i, size, d);
            else if (scenario->design == DESIGN_SWEEP)
                *point = (double)d / (count - 1);
            else if (scenario->design == DESIGN_MONTE_CARLO)
                *point = random_uniform(&seed);
            else
                add_stratum(points + i, stride, d, count, &seed);
        }
    return points;
}

/* By bisection. */
static double normal_quantile(double probability) {
    enum { FURTHEST_SCORE = 9, HALVINGS = 60 };
    double low = -FURTHEST_SCORE, high = FURTHEST_SCORE;
    for (int halving = 0; halving < HALVINGS; halving++) {
        double middle = (low + high) / 2;
        if (erfc(-middle * M_SQRT1_2) / 2 < probability)
            low = middle;
        else
            high = middle;
    }
    return low;
}

double drawn_amount(const Uncertainty *uncertainty, Design design, double point) {
    double a = uncertainty->shape[0], b = uncertainty->shape[1], c = uncertainty->shape[2];
    bool is_score = design == DESIGN_STROUD;
    switch (uncertainty->distribution) {
    case UNIFORM:
        return is_score ? (a + b) / 2 + point * (b - a) / sqrt(12) : (1 - point) * a + point * b;
    case TRIANGULAR:
        if (is_score)
            return (a + b + c) / 3 + point * sqrt((a * a + b * b + c * c - a * b - a * c - b * c) / 18);
        return point * (c - a) < b - a ? a + sqrt(point * (c - a) * (b - a))
                                       : c - sqrt((1 - point) * (c - a) * (c - b));
    case NORMAL:
        return a + b * (is_score ? point : normal_quantile(point));
    default:
        return a * exp(b * (is_score ? point : normal_quantile(point)));
    }
}
