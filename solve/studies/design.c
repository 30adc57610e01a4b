/* Where the draws fall. */
#include "solve/studies/design.h"

#include <math.h>

#include "base/random.h"

double *design_points(Arena *arena, const Scenario *scenario, int size, int count) {
    double *points = NEW(arena, double, (size_t)size *(size_t)count);
    uint64_t seed = scenario->seed;
    for (int d = 0; d < count; d++)
        for (int i = 0; i < size; i++) {
            double *point = &points[(size_t)d * (size_t)size + (size_t)i], angle = (i | 1) * (d + 1) * M_PI / size;
            if (scenario->design ==
                DESIGN_STROUD) /* Stroud (1957): 2n points, exact to degree 3 for symmetric inputs */
                *point = i + 1 == size && size % 2 ? (d % 2 ? 1 : -1) : M_SQRT2 * (i % 2 ? sin(angle) : cos(angle));
            else if (scenario->design == DESIGN_SWEEP)
                *point = (double)d / (count - 1);
            else
                *point = scenario->design == DESIGN_MONTE_CARLO ? random_uniform(&seed)
                                                                : (d + random_uniform(&seed)) / count;
            if (scenario->design == DESIGN_LATIN_HYPERCUBE) { /* shuffles each column as it grows */
                double *other = &points[(size_t)(random_bits(&seed) % (uint64_t)(d + 1)) * (size_t)size + (size_t)i],
                       kept = *other;
                *other = *point;
                *point = kept;
            }
        }
    return points;
}

static double normal_quantile(double probability) {
    double low = -9, high = 9;
    for (int halving = 0; halving < 60; halving++)
        *(erfc(-(low + high) / 2 * M_SQRT1_2) / 2 < probability ? &low : &high) = (low + high) / 2;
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
