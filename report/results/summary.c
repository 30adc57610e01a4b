/* Puts each scenario's answer into a card of plain sentences. */
#include "report/results/summary.h"

#include <math.h>
#include <string.h>

#include "report/results/intervals.h"
#include "report/results/leads.h"
#include "report/results/movers.h"
#include "report/results/payers.h"
#include "report/results/ranges.h"
#include "report/results/shock_words.h"

enum { FIGURES_IN_SENTENCE = 2, SCENARIOS_NAMED = 8 };

static void add_key_figures(const Listings *listings, Card *card, Leads leads, int column) {
    for (int i = 0; i < leads.count; i++) {
        KeyFigure figure = lead_key_figure(listings, leads.items[i], column);
        if (isfinite(figure.value) || !leads.items[i].is_present_value)
            PUSH(listings->report->arena, card->figures, figure);
    }
}

static void add_result(const Listings *listings, Card *card, const char *opening, const double *values,
                       const double *reference) {
    Arena *arena = listings->report->arena;
    Leads leads = find_leads(listings);
    Texts parts = {0};
    for (int i = 0; i < leads.count && parts.count < FIGURES_IN_SENTENCE; i++) {
        double figure = lead_figure(listings, leads.items[i], values, reference);
        if (isfinite(figure))
            PUSH(arena, parts, lead_in_words(arena, leads.items[i], figure));
    }
    if (parts.count)
        PUSH(arena, card->sentences, text_format(arena, "%s %s.", opening, joined_with_and(arena, parts)));
}

/* The year, from 0, in which a headline is lowest against the baseline, or -1. Years before it first moves do not
 * count. */
static int worst_year(const Listings *listings, Lead lead, const Outcome *outcome, double *lowest) {
    Solutions baseline = listings->report->outcomes.items[0].years;
    int worst = -1;
    for (int y = 0; y < outcome->years.count; y++) {
        double figure = lead_figure(listings, lead, outcome->years.items[y], baseline.items[y]);
        if (worst < 0 ? isfinite(figure) && figure != 0 : figure < *lowest) {
            worst = y;
            *lowest = figure;
        }
    }
    return worst;
}

static void add_worst_years(const Listings *listings, Card *card, const Outcome *outcome) {
    Arena *arena = listings->report->arena;
    Leads leads = find_leads(listings);
    Texts parts = {0};
    for (int i = 0; i < leads.count && i < FIGURES_IN_SENTENCE; i++) {
        Lead lead = leads.items[i];
        double lowest = 0;
        int y = lead.listing->unit.show == SHOW_PERCENT ? worst_year(listings, lead, outcome, &lowest) : -1;
        if (y >= 0)
            PUSH(arena, parts,
                 text_format(arena, "%d for %s (%s)", listings->report->years.first + y,
                             in_sentence(arena, lead.item->label), format_number(arena, lead.listing->format, lowest)));
    }
    if (parts.count)
        PUSH(arena, card->sentences, text_format(arena, "The worst year is %s.", joined_with_and(arena, parts)));
}

/* The report's year comes first. The last year that the scenario has, and the worst, follow. */
static void add_results(const Listings *listings, Card *card, const Outcome *outcome, int column) {
    const Report *report = listings->report;
    bool has_years = listings->year != NO_YEAR;
    const char *opening =
        has_years ? text_format(report->arena, "Against %s, it leaves", listings->against) : "It leaves";
    add_result(listings, card, opening, listings->cases.items[column].values, listings->reference);
    int last = outcome->years.count - 1;
    if (has_years && report->years.first + last != listings->year)
        add_result(listings, card,
                   text_format(report->arena, "In its last year, %d, it leaves", report->years.first + last),
                   outcome->years.items[last], report->outcomes.items[0].years.items[last]);
    if (last > 0)
        add_worst_years(listings, card, outcome);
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
    if (sentence.length)
        PUSH(arena, card->sentences, text_format(arena, "%s.", sentence.text));
    add_implied_growth(baseline, card);
    if (leads.count)
        PUSH(arena, card->sentences, text_format(arena, "From %d to %d:", report->years.first, baseline->year));
    add_key_figures(baseline, card, leads, 0);
}

static void add_answer(const Listings *listings, Card *card, const Outcome *outcome, int column) {
    Arena *arena = listings->report->arena;
    add_results(listings, card, outcome, column);
    add_payers(listings, card, column);
    add_key_figures(listings, card, all_leads(listings), column);
    add_range_remarks(listings, card, column);
    for (int t = 0; t < listings->all.count; t++)
        if (listings->all.items[t].headline)
            add_movers(arena, card, &listings->all.items[t], column);
}

static Card *add_scenario(Section *section, const Listings *listings, Rules rules, int number) {
    const Report *report = listings->report;
    Arena *arena = report->arena;
    const Outcome *outcome = &report->outcomes.items[number];
    int column = listings_case(listings, number);
    Card *card = section_add_card(section, outcome->name);
    card->coloured = (column >= 0 || outcome->years.count) && report->outcomes.count > 1;
    card->colour = number;
    if (outcome->failure)
        PUSH(arena, card->warnings,
             text_format(arena, "%s: %.*s", outcome_verdict(outcome), (int)strcspn(outcome->failure, "\n"),
                         outcome->failure));
    for (int i = 0; i < outcome->warnings.count; i++)
        PUSH(arena, card->warnings, text_format(arena, "WARNING: %s", outcome->warnings.items[i]));
    const char *shocks = shocks_in_words(report, outcome);
    if (outcome->description || shocks)
        PUSH(arena, card->sentences, outcome->description ? outcome->description : shocks);
    else if (!outcome->draws)
        PUSH(arena, card->sentences, "It has no shock.");
    if (column >= 0)
        add_answer(listings, card, outcome, column);
    if (outcome->draws)
        add_intervals(report, card, find_leads(listings), outcome->draws);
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
    for (int s = 0; s < outcomes.count; s++) {
        Card *card = add_scenario(section, listings, rules[s], s);
        if (baseline && s == 0)
            add_growth(baseline, card);
    }
}
