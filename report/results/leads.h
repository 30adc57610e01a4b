/* The headline figures that a report opens with. */
#ifndef REPORT_RESULTS_LEADS_H
#define REPORT_RESULTS_LEADS_H

#include "report/results/listings.h"

/* An item of a listing, or else a headline that other code has added. */
typedef struct {
    const Listing *listing;
    const Item *item;
    const AddedHeadline *added;
    bool is_present_value; /* then `added` gives only its label and format, since it rests on every year */
} Lead;

typedef VECTOR(Lead) Leads;

/* Where the model marks no headlines, marks those that docs/reference/language.md gives. */
void choose_headlines(Listings *listings);
/* The headlines of the tables without a domain, in the order of the model's text. */
Leads find_leads(const Listings *listings);
/* Those, the added ones, and over years the present value of welfare. */
Leads all_leads(const Listings *listings);

/* As the model or the addition names it. */
const char *lead_name(Lead lead);
/* For a figure that stands alone, and so must say whether it is a change or a level, unless its sign and % do. */
const char *lead_label(const Report *report, Lead lead);
Format lead_format(Lead lead);
double lead_figure(const Listings *listings, Lead lead, const double *values, const double *reference);
/* By the variants of a column's scenario, after that of the scenario itself; NaN for one that is left out. */
double *lead_figures(const Listings *listings, Lead lead, int column);
/* A card's figure for a column, with its range. */
KeyFigure lead_key_figure(const Listings *listings, Lead lead, int column);

/* A label within a sentence: "real GDP", but "GDP". */
const char *in_sentence(Arena *arena, const char *label);
/* Of an item: such as "real GDP 1.15% lower". */
const char *lead_in_words(Arena *arena, Lead lead, double figure);
/* "a, b and c". */
const char *joined_with_and(Arena *arena, Texts parts);

#endif
