/* Matches the results kept for each draw to the lines of the model's tables, and sums them up. */
#include "report/results/sample.h"

#include <math.h>

#include "base/sort.h"

static const char *key_of(Arena *arena, const Node *expression, const int *indices, int arity) {
    Buffer key = buffer_new(arena);
    buffer_format(&key, "%p", (const void *)expression);
    for (int k = 0; k < arity; k++)
        buffer_format(&key, " %d", indices[k]);
    return key.text;
}

static bool same_labels(Headlines a, Headlines b) {
    for (int h = 0; h < a.count && h < b.count; h++)
        if (!text_equal(a.items[h].label, b.items[h].label))
            return false;
    return a.count == b.count;
}

/* A stream keeps only the results' labels, so they are listed afresh from the model. */
Sample sample_new(const Report *report, const Draws *draws) {
    Arena *arena = report->arena;
    Sample sample = {.arena = arena,
                     .instance = report->instance,
                     .draws = draws,
                     .year = draws->years ? report->year - report->years.first : 0};
    Headlines kept = draws_headlines(arena, report->instance, false);
    if (!same_labels(kept, draws->headlines))
        kept = draws_headlines(arena, report->instance, true);
    if (!same_labels(kept, draws->headlines))
        fail(STATUS_BAD_INPUT,
             CODE("damaged-stream") PLACE("%s") ": the draws do not match the model's tables" ADVICE
                                                "; solve the scenarios again",
             report->instance->sam->source);
    for (int h = 0; h < kept.count; h++) {
        const Headline *result = &kept.items[h];
        names_put(arena, &sample.positions,
                  key_of(arena, result->line.value, result->indices, result->table->domain.arity), h);
    }
    for (int d = 0; d < draws->count; d++)
        sample.solved += !draws->draws[d].failure;
    return sample;
}

double *sample_figures(const Sample *sample, const Listing *listing, const Item *item) {
    if (!item->line)
        return NULL;
    int position = names_get(&sample->positions,
                             key_of(sample->arena, item->line->value, item->indices, listing->source->domain.arity));
    if (position < 0)
        return NULL;
    position += draws_year_start(sample->draws, sample->year);
    double *figures = NEW(sample->arena, double, sample->draws->count);
    for (int d = 0; d < sample->draws->count; d++) {
        const Draw *draw = &sample->draws->draws[d];
        figures[d] =
            draw->failure ? NAN : unit_denoised(listing->unit, sample->instance, item->base, draw->numbers[position]);
    }
    return figures;
}

static double mean_of(Doubles x) {
    double sum = 0;
    for (int i = 0; i < x.count; i++)
        sum += x.items[i] - x.items[0];
    return x.count ? x.items[0] + sum / x.count : NAN;
}

static double comoment(Doubles x, Doubles y) {
    double sum = 0, x_mean = mean_of(x), y_mean = mean_of(y);
    for (int i = 0; i < x.count; i++)
        sum += (x.items[i] - x_mean) * (y.items[i] - y_mean);
    return sum;
}

static double quantile(Doubles sorted, double share) {
    double place = share * (sorted.count - 1);
    int below = (int)place;
    if (below + 1 == sorted.count)
        return sorted.items[below];
    return sorted.items[below] + (place - below) * (sorted.items[below + 1] - sorted.items[below]);
}

/* The amount with the highest squared correlation. */
static const char *driver_of(const Sample *sample, Doubles y) {
    const Draws *draws = sample->draws;
    const char *driver = NULL;
    double most = 0;
    Doubles x = {0};
    for (int i = 0; i < draws->amounts.count; i++) {
        x.count = 0;
        for (int d = 0; d < draws->count; d++)
            if (!draws->draws[d].failure)
                PUSH(sample->arena, x, draws->draws[d].numbers[i]);
        double explained = pow(comoment(x, y), 2) / (comoment(x, x) * comoment(y, y));
        if (explained > most) {
            most = explained;
            driver = text_format(sample->arena, "%s (%.0f%%)", draws->amounts.items[i], 100 * explained);
        }
    }
    return driver;
}

/* Stroud's points are no sample, so its 95% interval is Chebyshev's; and a rule with a point missing gives nothing. */
Statistics sample_statistics(const Sample *sample, const double *figures) {
    const Draws *draws = sample->draws;
    Doubles y = {0};
    for (int d = 0; d < draws->count; d++)
        if (!draws->draws[d].failure)
            PUSH(sample->arena, y, figures[d]);
    bool quadrature = draws->design == DESIGN_STROUD;
    double mean = mean_of(y);
    if (y.count < 2 || (quadrature && y.count < draws->count) || !isfinite(mean))
        return (Statistics){.mean = NAN, .deviation = NAN, .low = NAN, .high = NAN, .same_sign = NAN};
    Statistics statistics = {.mean = mean,
                             .deviation = sqrt(comoment(y, y) / (quadrature ? y.count : y.count - 1)),
                             .driver = driver_of(sample, y)};
    int agreeing = 0;
    for (int i = 0; i < y.count; i++)
        agreeing += (y.items[i] > 0) == (mean > 0) && (y.items[i] < 0) == (mean < 0);
    statistics.same_sign = 100.0 * agreeing / y.count;
    sort_numbers(y.items, y.count);
    statistics.low = quadrature ? mean - sqrt(20) * statistics.deviation : quantile(y, 0.025);
    statistics.high = quadrature ? mean + sqrt(20) * statistics.deviation : quantile(y, 0.975);
    return statistics;
}
