/* Puts each scenario's answer into a card of plain sentences. */
#include "report/results/summary.h"

#include <math.h>
#include <string.h>

#include "base/message.h"
#include "report/results/present_value.h"
#include "report/results/sample.h"
#include "report/results/shock_words.h"

enum { FIGURES_IN_SENTENCE = 2, MOVERS_NAMED = 2, SCENARIOS_NAMED = 8 };

typedef struct {
    const Listing *listing;
    const Item *item;
} Lead;

typedef VECTOR(Lead) Leads;

/* The headline figures, in the order of the model's text. */
static Leads find_leads(const Listings *listings) {
    Leads leads = {0};
    for (int t = 0; t < listings->all.count; t++) {
        const Listing *listing = &listings->all.items[t];
        for (int i = 0; i < listing->items.count; i++) {
            Lead lead = {.listing = listing, .item = &listing->items.items[i]};
            if (!lead.item->headline)
                continue;
            PUSH(listings->report->arena, leads, lead);
            for (Lead *at = &leads.items[leads.count - 1];
                 at > leads.items && at[-1].listing->source == listing->source && at[-1].item->line > lead.item->line;
                 at--) {
                at[0] = at[-1];
                at[-1] = lead;
            }
        }
    }
    return leads;
}

/* A label within a sentence: "real GDP", but "GDP". */
static const char *in_sentence(Arena *arena, const char *label) {
    char *copy = text_copy(arena, label);
    if (copy[0] >= 'A' && copy[0] <= 'Z' && copy[1] >= 'a' && copy[1] <= 'z')
        copy[0] = (char)(copy[0] - 'A' + 'a');
    return copy;
}

static const char *outcome_in_words(Arena *arena, Lead lead, double figure) {
    const char *label = in_sentence(arena, lead.item->label);
    Format format = lead.listing->format;
    if (lead.listing->unit.show == SHOW_LEVEL)
        return text_format(arena, "%s at %s", label, format_number(arena, format, figure));
    if (format_shows_zero(format, figure))
        return text_format(arena, "%s %sunchanged", label, figure == 0 ? "" : "almost ");
    format.is_change = false;
    return text_format(arena, "%s %s %s", label, format_number(arena, format, fabs(figure)),
                       figure > 0 ? "higher" : "lower");
}

/* A figure that stands alone must say whether it is a change or a level, unless its sign and % do. */
static const char *figure_label(const Report *report, Lead lead) {
    Arena *arena = report->arena;
    Unit unit = lead.listing->unit;
    const char *label = lead.item->label;
    if (unit.show == SHOW_CHANGE)
        label = text_format(arena, "Change in %s%s", in_sentence(arena, label), unit.percent ? ", in points" : "");
    return unit.money ? text_format(arena, "%s, in %s", label, money_unit(report->instance->sam)) : label;
}

static void add_key_figures(const Report *report, Card *card, Leads leads, int column) {
    for (int i = 0; i < leads.count; i++) {
        Lead lead = leads.items[i];
        PUSH(report->arena, card->figures,
             (KeyFigure){.label = figure_label(report, lead),
                         .value = lead.item->figures[column],
                         .format = lead.listing->format});
    }
}

static void add_headlines(const Listings *listings, Card *card, Leads leads, int column) {
    Arena *arena = listings->report->arena;
    const char *opening =
        listings->year == NO_YEAR ? "It leaves" : text_format(arena, "Against %s, it leaves", listings->against);
    Buffer sentence = buffer_new(arena);
    for (int i = 0, worded = 0; i < leads.count; i++) {
        double figure = leads.items[i].item->figures[column];
        if (isfinite(figure) && worded++ < FIGURES_IN_SENTENCE)
            buffer_format(&sentence, "%s %s", sentence.length ? " and" : opening,
                          outcome_in_words(arena, leads.items[i], figure));
    }
    if (sentence.length)
        PUSH(arena, card->sentences, text_format(arena, "%s.", sentence.text));
    add_key_figures(listings->report, card, leads, column);
}

/* The baseline's headlines: yearly rates of growth in a sentence, and the whole changes as figures. */
static void add_growth(const Listings *baseline, Card *card) {
    const Report *report = baseline->report;
    Arena *arena = report->arena;
    int span = baseline->year - report->years.first;
    if (!span)
        return;
    Leads leads = find_leads(baseline);
    Buffer sentence = buffer_new(arena);
    for (int i = 0, worded = 0; i < leads.count && worded < FIGURES_IN_SENTENCE; i++) {
        const Item *item = leads.items[i].item;
        double rate = 100 * (pow(1 + item->figures[0] / 100, 1.0 / span) - 1);
        if (leads.items[i].listing->unit.show != SHOW_PERCENT || !isfinite(rate))
            continue;
        buffer_format(&sentence, "%s %s %s by %.2f%% a year", worded++ ? " and" : "On average,",
                      in_sentence(arena, item->label), rate < 0 ? "falls" : "grows", fabs(rate));
    }
    if (leads.count)
        buffer_format(&sentence, "%sFrom %d to %d:", sentence.length ? ". " : "", report->years.first, baseline->year);
    if (sentence.length)
        PUSH(arena, card->sentences, sentence.text);
    add_key_figures(report, card, leads, 0);
}

/* The members furthest in the direction of the sign, with their figures. */
static const char *furthest(Arena *arena, const Listing *listing, int column, int sign, int most) {
    bool *named = NEW(arena, bool, listing->items.count);
    Buffer names = buffer_new(arena);
    const Item *items = listing->items.items;
    for (int turn = 0; turn < most; turn++) {
        int best = -1;
        for (int i = 0; i < listing->items.count; i++)
            if (!named[i] && isfinite(items[i].figures[column]) &&
                (best < 0 || sign * items[i].figures[column] > sign * items[best].figures[column]))
                best = i;
        if (best < 0)
            break;
        named[best] = true;
        buffer_format(&names, "%s%s %s", turn ? "; " : "", items[best].label,
                      format_number(arena, listing->format, items[best].figures[column]));
    }
    return names.text;
}

typedef struct {
    int sign;
    const char *one, *all; /* the verb, for one member and for several */
} Direction;

static int count_moving(const Listing *listing, int column, int sign) {
    int count = 0;
    for (int i = 0; i < listing->items.count; i++) {
        double figure = listing->items.items[i].figures[column];
        count += sign * figure > 0 && !format_shows_zero(listing->format, figure);
    }
    return count;
}

static void add_direction(Arena *arena, Texts *lines, const Listing *listing, int column, Direction direction) {
    int moving = count_moving(listing, column, direction.sign);
    const char *most = furthest(arena, listing, column, direction.sign, moving > 2 * MOVERS_NAMED ? MOVERS_NAMED : 1);
    if (moving && listing->items.count == 1) {
        PUSH(arena, *lines, text_format(arena, "%s: %s", direction.one, most));
    } else if (moving == listing->items.count) {
        PUSH(arena, *lines, text_format(arena, "All %s. Most: %s", direction.all, most));
        PUSH(arena, *lines, text_format(arena, "Least: %s", furthest(arena, listing, column, -direction.sign, 1)));
    } else if (moving) {
        PUSH(arena, *lines, text_format(arena, "%s most: %s", direction.one, most));
    }
}

static void add_movers(Arena *arena, Card *card, const Listing *listing, int column) {
    static const Direction welfare[] = {{.sign = 1, .one = "Gains", .all = "gain"},
                                        {.sign = -1, .one = "Loses", .all = "lose"}};
    static const Direction changes[] = {{.sign = 1, .one = "Rises", .all = "rise"},
                                        {.sign = -1, .one = "Falls", .all = "fall"}};
    const Direction *directions = text_equal(listing->source->name, "welfare") ? welfare : changes;
    Texts lines = {0};
    if (listing->format.is_change) {
        add_direction(arena, &lines, listing, column, directions[0]);
        add_direction(arena, &lines, listing, column, directions[1]);
    } else {
        PUSH(arena, lines, text_format(arena, "Highest: %s", furthest(arena, listing, column, 1, 1)));
        PUSH(arena, lines, text_format(arena, "Lowest: %s", furthest(arena, listing, column, -1, 1)));
    }
    if (!lines.count)
        PUSH(arena, lines, "Little or no change");
    const char *label = text_format(arena, "%s: %s", table_title(listing->source), in_sentence(arena, listing->title));
    card_add_lines(arena, card, label, lines);
}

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

static void add_spread(const Report *report, Card *card, Leads leads, const Draws *draws) {
    Arena *arena = report->arena;
    Sample sample = sample_new(report, draws);
    bool is_sweep = draws->design == DESIGN_SWEEP;
    Texts lines = {0};
    for (int i = 0; i < leads.count; i++) {
        Lead lead = leads.items[i];
        const double *figures = sample_figures(&sample, lead.listing, lead.item);
        if (!figures)
            continue;
        const char *label = figure_label(report, lead);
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
        label = text_format(arena, "%s, in %d", label, years_last(report->years));
    card_add_lines(arena, card, label, lines);
}

static Card *add_scenario(Section *section, const Listings *listings, Leads leads, Rules rules, int number) {
    const Report *report = listings->report;
    Arena *arena = report->arena;
    const Outcome *outcome = &report->outcomes.items[number];
    int column = listings_case(listings, number);
    Card *card = section_add_card(section, outcome->name);
    card->coloured = (column >= 0 || outcome->years.count) && report->outcomes.count > 1;
    card->colour = number;
    if (outcome->failure)
        PUSH(arena, card->warnings,
             text_format(arena, "%s: %.*s", outcome_verdict(outcome),
                         (int)strcspn(worded(arena, outcome->failure), "\n"), worded(arena, outcome->failure)));
    for (int i = 0; i < outcome->warnings.count; i++)
        PUSH(arena, card->warnings, text_format(arena, "WARNING: %s", outcome->warnings.items[i]));
    const char *shocks = shocks_in_words(report, outcome);
    if (outcome->description || shocks)
        PUSH(arena, card->sentences, outcome->description ? outcome->description : shocks);
    else if (!outcome->draws)
        PUSH(arena, card->sentences, "It has no shock.");
    if (column >= 0)
        add_headlines(listings, card, leads, column);
    if (column >= 0 && listings->year != NO_YEAR)
        add_present_value_figure(card, listings, outcome);
    for (int t = 0; column >= 0 && t < listings->all.count; t++)
        if (listings->all.items[t].headline)
            add_movers(arena, card, &listings->all.items[t], column);
    if (outcome->draws)
        add_spread(report, card, leads, outcome->draws);
    Texts departures = {0};
    for (int i = 0; i < rules.count; i++)
        if (!rules.items[i].is_default)
            PUSH(arena, departures, rules.items[i].words);
    card_add_lines(arena, card, "Unlike the default closure", departures);
    card_add_lines(arena, card, "Bounds that bind", outcome->bounds);
    return card;
}

/* Among several scenarios, one in trouble may be far down the page. */
static void add_alerts(Section *section, Outcomes outcomes) {
    Arena *arena = section->arena;
    Texts failed = {0}, cut_short = {0}, warned = {0};
    for (int s = 0; s < outcomes.count; s++)
        if (outcomes.items[s].failure && outcomes.items[s].years.count)
            PUSH(arena, cut_short, outcomes.items[s].name);
        else if (outcomes.items[s].failure)
            PUSH(arena, failed, outcomes.items[s].name);
        else if (outcomes.items[s].warnings.count)
            PUSH(arena, warned, outcomes.items[s].name);
    if (failed.count)
        section_add_text(section, TONE_WARNING,
                         text_format(arena, "Not solved, and so in no table: %s.",
                                     text_list(arena, failed.items, failed.count, SCENARIOS_NAMED)));
    if (cut_short.count)
        section_add_text(section, TONE_WARNING,
                         text_format(arena, "Not solved to the end, and shown only for the years before: %s.",
                                     text_list(arena, cut_short.items, cut_short.count, SCENARIOS_NAMED)));
    if (warned.count)
        section_add_text(section, TONE_WARNING,
                         text_format(arena, "Read the warnings before using: %s.",
                                     text_list(arena, warned.items, warned.count, SCENARIOS_NAMED)));
}

void add_summary(Section *section, const Listings *listings, const Listings *baseline, const Rules *rules) {
    Outcomes outcomes = listings->report->outcomes;
    if (outcomes.count > 1)
        add_alerts(section, outcomes);
    Leads leads = find_leads(listings);
    for (int s = 0; s < outcomes.count; s++) {
        Card *card = add_scenario(section, listings, leads, rules[s], s);
        if (baseline && s == 0)
            add_growth(baseline, card);
    }
}
