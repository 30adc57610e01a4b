/* Picks the headlines, and gives their figures and their words. */
#include "report/results/leads.h"

#include <math.h>
#include <string.h>

#include "report/results/present_value.h"

enum { DEFAULT_HEADLINES = 4 };

static bool marks_headlines(const Model *model, bool with_domain) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *table = &model->statements.items[s];
        for (int l = 0; l < table->lines.count; l++)
            if (table->lines.items[l].headline && (table->domain.arity > 0) == with_domain)
                return true;
    }
    return false;
}

/* The first table without a domain always has a chart. */
void choose_headlines(Listings *listings) {
    const Model *model = listings->report->instance->model;
    bool marks_lines = marks_headlines(model, false), marks_members = marks_headlines(model, true);
    const Statement *first_plain = NULL;
    for (int t = 0; t < listings->all.count; t++) {
        Listing *listing = &listings->all.items[t];
        if (listing->title && !marks_members)
            listing->headline = listing->charted && !listing->detail;
        if (!listing->title && !first_plain) {
            first_plain = listing->source;
            listing->charted = listing->items.count > 1;
        }
        for (int i = 0; listing->source == first_plain && !marks_lines && i < listing->items.count; i++)
            listing->items.items[i].headline =
                listing->items.items[i].line - first_plain->lines.items < DEFAULT_HEADLINES;
    }
}

Leads find_leads(const Listings *listings) {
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

static void add_present_value(const Listings *listings, Leads *leads) {
    const Report *report = listings->report;
    Arena *arena = report->arena;
    Doubles totals = {0};
    for (int s = 1; s < report->outcomes.count; s++) {
        double total = present_value_of(listings, report->outcomes.items[s].years, report->outcomes.items[0].years);
        if (isfinite(total))
            PUSH(arena, totals, total);
    }
    AddedHeadline headline = {
        .label = text_format(arena, "Present value of welfare, in %s", money_unit(report->instance->sam)),
        .format = format_fitting(arena, (Format){.is_change = true}, totals)};
    if (totals.count)
        PUSH(arena, *leads, (Lead){.added = COPY(arena, &headline, 1), .is_present_value = true});
}

Leads all_leads(const Listings *listings) {
    const Report *report = listings->report;
    Leads leads = find_leads(listings);
    for (int a = 0; a < report->additions.count; a++)
        for (int h = 0; h < report->additions.items[a].headlines.count; h++)
            PUSH(report->arena, leads, (Lead){.added = &report->additions.items[a].headlines.items[h]});
    if (report->years.count)
        add_present_value(listings, &leads);
    return leads;
}

const char *lead_name(Lead lead) {
    return lead.added ? lead.added->label : lead.item->label;
}

const char *lead_label(const Report *report, Lead lead) {
    if (lead.added)
        return lead.added->label;
    Arena *arena = report->arena;
    Unit unit = lead.listing->unit;
    const char *label = lead.item->label;
    if (unit.show == SHOW_CHANGE)
        label = text_format(arena, "Change in %s%s", in_sentence(arena, label), unit.percent ? ", in points" : "");
    return unit.money ? text_format(arena, "%s, in %s", label, money_unit(report->instance->sam)) : label;
}

Format lead_format(Lead lead) {
    return lead.added ? lead.added->format : lead.listing->format;
}

double lead_figure(const Listings *listings, Lead lead, const double *values, const double *reference) {
    if (lead.added)
        return lead.added->figure(lead.added->data, values, reference, listings->year);
    return item_figure(listings, lead.listing, lead.item, values, reference);
}

static double variant_figure(const Listings *listings, Lead lead, const Variant *variant) {
    const double *values, *reference;
    if (!variant_values(listings, variant, &values, &reference))
        return NAN;
    return lead.is_present_value ? present_value_of(listings, variant->solutions, variant->references)
                                 : lead_figure(listings, lead, values, reference);
}

double *lead_figures(const Listings *listings, Lead lead, int column) {
    Case own = listings->cases.items[column];
    const Outcome *baseline = listings->report->outcomes.items, *outcome = baseline + own.outcome;
    double *figures = NEW(listings->report->arena, double, 1 + outcome->variants.count);
    figures[0] = lead.is_present_value ? present_value_of(listings, outcome->years, baseline->years)
                                       : lead_figure(listings, lead, own.values, listings->reference);
    for (int v = 0; v < outcome->variants.count; v++)
        figures[1 + v] = variant_figure(listings, lead, &outcome->variants.items[v]);
    return figures;
}

KeyFigure lead_key_figure(const Listings *listings, Lead lead, int column) {
    const Report *report = listings->report;
    const double *figures = lead_figures(listings, lead, column);
    KeyFigure key = {.label = lead_label(report, lead), .value = figures[0], .format = lead_format(lead)};
    for (int v = 0; v < report->outcomes.items[listings->cases.items[column].outcome].variants.count; v++)
        range_take_in(&key.range, figures[0], figures[1 + v]);
    return key;
}

const char *in_sentence(Arena *arena, const char *label) {
    char *copy = text_copy(arena, label);
    if (copy[0] >= 'A' && copy[0] <= 'Z' && copy[1] >= 'a' && copy[1] <= 'z')
        copy[0] = (char)(copy[0] - 'A' + 'a');
    return copy;
}

const char *lead_in_words(Arena *arena, Lead lead, double figure) {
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

const char *joined_with_and(Arena *arena, Texts parts) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < parts.count; i++) {
        const char *last_joint = i > 1 || strchr(parts.items[0], ',') ? ", and " : " and ";
        buffer_format(&text, "%s%s", !i ? "" : i + 1 < parts.count ? ", " : last_joint, parts.items[i]);
    }
    return text.text;
}
