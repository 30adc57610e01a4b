/* Words each headline's 95% interval over the draws, or its lowest and highest over a sweep. */
#include "report/results/intervals.h"

#include <math.h>

#include "report/results/sample.h"

static const char *sweep_in_words(const Sample *sample, Lead lead, const char *label, const double *figures) {
    Arena *arena = sample->arena;
    int low = -1, high = -1;
    for (int d = 0; d < sample->draws->count; d++) {
        if (!isfinite(figures[d]))
            continue;
        low = low < 0 || figures[d] < figures[low] ? d : low;
        high = high < 0 || figures[d] > figures[high] ? d : high;
    }
    if (low < 0)
        return NULL;
    double ends[] = {figures[low], figures[high]};
    Format format = format_fitting(arena, lead.listing->format, (Doubles){.items = ends, .count = 2});
    if (ends[0] == ends[1])
        return text_format(arena, "%s: %s throughout", label, format_number(arena, format, ends[0]));
    return text_format(arena, "%s: from %s (at %g) to %s (at %g)", label, format_number(arena, format, ends[0]),
                       sample->draws->draws[low].numbers[0], format_number(arena, format, ends[1]),
                       sample->draws->draws[high].numbers[0]);
}

static const char *interval_in_words(const Sample *sample, Lead lead, const char *label, const double *figures) {
    Statistics statistics = sample_statistics(sample, figures);
    if (isnan(statistics.mean))
        return NULL;
    double ends[] = {statistics.low, statistics.high};
    Format format = format_fitting(sample->arena, lead.listing->format, (Doubles){.items = ends, .count = 2});
    return text_format(sample->arena, "%s: %s to %s", label, format_number(sample->arena, format, ends[0]),
                       format_number(sample->arena, format, ends[1]));
}

void add_intervals(const Report *report, Card *card, Leads leads, const Draws *draws) {
    Arena *arena = report->arena;
    Sample sample = sample_new(report, draws);
    bool is_sweep = draws->design == DESIGN_SWEEP;
    Texts lines = {0};
    for (int i = 0; i < leads.count; i++) {
        Lead lead = leads.items[i];
        const double *figures = sample_figures(&sample, lead.listing, lead.item);
        if (!figures)
            continue;
        const char *label = lead_label(report, lead);
        const char *line =
            is_sweep ? sweep_in_words(&sample, lead, label, figures) : interval_in_words(&sample, lead, label, figures);
        if (line)
            PUSH(arena, lines, line);
    }
    if (is_sweep)
        PUSH(arena, card->sentences,
             text_format(arena, "It varies the amount applied to %s from %g to %g, in %d points.",
                         draws->amounts.items[0], draws->draws[0].numbers[0], draws->draws[draws->count - 1].numbers[0],
                         draws->count));
    const char *label = is_sweep ? "Lowest and highest over the sweep"
                                 : text_format(arena, "95%% intervals over %d draws", sample.solved);
    if (draws->years)
        label = text_format(arena, "%s, in %d", label, report->year);
    card_add_lines(arena, card, label, lines);
}
