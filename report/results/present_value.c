/* Sums a scenario's welfare less the baseline's over the years, each divided by (1 + discount) ^ (year - first),
 * and adds the wealth that it leaves beyond the baseline's, discounted as the last year's welfare is. */
#include "report/results/present_value.h"

#include <math.h>

static const Listing *welfare_listing(const Listings *listings) {
    for (int t = 0; t < listings->all.count; t++) {
        const Listing *listing = &listings->all.items[t];
        if (listing->source->kind == STATEMENT_TABLE && text_equal(listing->source->name, "welfare") &&
            listing->unit.money)
            return listing;
    }
    return NULL;
}

/* A listing without a domain has unlike lines, which must not be added up. */
static int member_count(const Listing *welfare) {
    return welfare->title ? welfare->items.count : 1;
}

/* A row of the present value: a member's welfare in every year, or a kind of wealth in the last. */
typedef struct {
    const Item *item;
    int first_year; /* from 0 */
} Part;

typedef VECTOR(Part) Parts;

static Parts parts_of(const Listings *listings, const Listing *welfare) {
    const Report *report = listings->report;
    Parts parts = {0};
    for (int i = 0; i < member_count(welfare); i++)
        PUSH(report->arena, parts, (Part){.item = &welfare->items.items[i]});
    for (int t = 0; t < listings->all.count; t++) {
        const Listing *legacy = &listings->all.items[t];
        for (int i = 0; legacy->source->is_legacy && legacy->unit.money && i < legacy->items.count; i++)
            PUSH(report->arena, parts, (Part){.item = &legacy->items.items[i], .first_year = report->years.count - 1});
    }
    return parts;
}

static double present_value(const Report *report, Part part, Solutions years, Solutions baseline) {
    double sum = 0;
    for (int y = part.first_year; y < report->years.count; y++) {
        double gain = item_level(report->instance, part.item, years.items[y]) -
                      item_level(report->instance, part.item, baseline.items[y]);
        sum += gain / pow(1 + report->years.discount, y);
    }
    return unit_denoised((Unit){.money = true}, report->instance, 0, sum);
}

static double total_present_value(const Report *report, Parts parts, Solutions years, Solutions baseline) {
    double total = 0;
    for (int i = 0; i < parts.count; i++)
        total += present_value(report, parts.items[i], years, baseline);
    return unit_denoised((Unit){.money = true}, report->instance, 0, total);
}

double present_value_of(const Listings *listings, Solutions years, Solutions baseline) {
    const Listing *welfare = welfare_listing(listings);
    if (!welfare || years.count < listings->report->years.count)
        return NAN;
    return total_present_value(listings->report, parts_of(listings, welfare), years, baseline);
}

void add_present_value_section(Document *document, const Listings *listings) {
    const Report *report = listings->report;
    Arena *arena = document->arena;
    const Listing *welfare = welfare_listing(listings);
    VECTOR(const Outcome *) whole = {0};
    for (int k = 0; k < listings->cases.count; k++)
        if (!report->outcomes.items[listings->cases.items[k].outcome].failure)
            PUSH(arena, whole, &report->outcomes.items[listings->cases.items[k].outcome]);
    if (!welfare || !whole.count)
        return;
    Years years = report->years;
    Table *table = table_new(
        arena, welfare->title,
        text_format(arena, "beyond the baseline's, %d to %d, discounted at %g%% a year to %d, in %s", years.first,
                    years_last(years), 100 * years.discount, years.first, money_unit(report->instance->sam)));
    for (int k = 0; k < whole.count; k++)
        table_add_column(table, (Column){.heading = whole.items[k]->name, .format = {.is_change = true}});
    double *figures = NEW(arena, double, whole.count);
    Parts parts = parts_of(listings, welfare);
    for (int i = 0; i < parts.count; i++) {
        for (int k = 0; k < whole.count; k++)
            figures[k] = present_value(report, parts.items[i], whole.items[k]->years, report->outcomes.items[0].years);
        table_add_row(table, parts.items[i].item->label, figures);
    }
    for (int k = 0; k < whole.count; k++)
        figures[k] = total_present_value(report, parts, whole.items[k]->years, report->outcomes.items[0].years);
    if (parts.count > 1)
        table_add_row(table, "All", figures)->total = true;
    table_even_digits(table, 0, whole.count);
    section_add_table(document_add_section(document, "Present value", "Present value of welfare"), table);
}
