/* Lists the key figures, and every member of the tables that a summary draws on, variant by variant. */
#include "report/results/ranges_csv.h"

#include <math.h>

#include "base/number.h"
#include "calibrate/evaluation/slots.h"
#include "report/results/leads.h"
#include "table/csv.h"

static Leads leads_and_members(const Listings *listings) {
    Leads leads = all_leads(listings);
    for (int t = 0; t < listings->all.count; t++) {
        const Listing *listing = &listings->all.items[t];
        for (int i = 0; (listing->headline || listings->report->patterns.count) && i < listing->items.count; i++)
            PUSH(listings->report->arena, leads, (Lead){.listing = listing, .item = &listing->items.items[i]});
    }
    return leads;
}

/* A member is given by its account's name, as in Output[acrops]. */
static const char *name_for_programs(const Report *report, Lead lead) {
    if (lead.added || !lead.listing->title)
        return lead_name(lead);
    return element_name(report->arena, report->instance, lead.listing->title, lead.item->indices,
                        lead.listing->source->domain.arity);
}

static void put_scenario(Buffer *out, const Listings *listings, Leads leads, int column) {
    const Outcome *outcome = &listings->report->outcomes.items[listings->cases.items[column].outcome];
    const double **figures = NEW(out->arena, const double *, leads.count);
    for (int i = 0; i < leads.count; i++)
        figures[i] = lead_figures(listings, leads.items[i], column);
    for (int v = 0; v <= outcome->variants.count; v++) {
        const Variant *variant = v ? &outcome->variants.items[v - 1] : NULL;
        for (int i = 0; !(variant && variant->left_out) && i < leads.count; i++) {
            const char *fields[] = {outcome->name, variant ? variant->name : "central",
                                    name_for_programs(listings->report, leads.items[i])};
            for (int k = 0; k < COUNT_OF(fields); k++) {
                buffer_csv_field(out, fields[k]);
                buffer_char(out, ',');
            }
            if (isfinite(figures[i][v]))
                buffer_number(out, figures[i][v]);
            buffer_char(out, '\n');
        }
    }
}

void ranges_csv(Buffer *out, const Report *report) {
    if (!report->results->has_ranges)
        fail(STATUS_BAD_INPUT, CODE("no-results") "these results have no ranges" ADVICE
                                                  "; solve them again with " OF_COMMAND("sam-solve") REMEDY("ranges"));
    Listings listings = report_listings(report);
    Leads leads = leads_and_members(&listings);
    buffer_text(out, "scenario,variant,headline,value\n");
    for (int k = 0; k < listings.cases.count; k++)
        if (!listings.cases.items[k].group)
            put_scenario(out, &listings, leads, k);
}
