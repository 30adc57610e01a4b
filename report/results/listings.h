/* A model's tables, worked out for each scenario. */
#ifndef REPORT_RESULTS_LISTINGS_H
#define REPORT_RESULTS_LISTINGS_H

#include "report/report.h"
#include "report/results/unit.h"

/* A column of figures: a solved scenario, or one group of its shocks. */
typedef struct {
    int outcome;       /* in the report */
    const char *group; /* or NULL */
    const double *values;
} Case;

typedef struct {
    const char *label;
    const TableLine *line; /* NULL for an element of a variable */
    int slot;              /* of such an element */
    int indices[MOST_INDICES];
    double base;         /* its level in the reference */
    double *figures;     /* by case, in the listing's unit; NaN if there is none */
    FigureRange *ranges; /* by case, where the item is charted or a headline; else NULL */
    bool headline;       /* of a table without a domain: the report opens with it */
} Item;

/* Figures in one unit: one line of a table for each member of its domain, the lines of a table without a domain that
 * share a unit, or the elements of a variable. */
typedef struct {
    const Statement *source; /* the table or the variable */
    const char *title;       /* of the line, if the items are members; else NULL */
    Unit unit;
    Format format; /* that suits the figures of every case */
    VECTOR(Item) items;
    bool charted, detail;
    bool headline; /* of members: the report opens with those that move most */
} Listing;

typedef struct {
    const Report *report;
    const double *reference; /* by slot: what the cases are set against */
    const char *against;     /* the same in words, such as "the base" */
    int reference_year;      /* or NO_YEAR */
    int year;                /* of the cases, or NO_YEAR */
    VECTOR(Case) cases;
    VECTOR(Listing) all;
} Listings;

/* The scenarios against the base; over years, against the baseline in the report's year. */
Listings report_listings(const Report *report);
/* The baseline in the report's year against its first. */
Listings baseline_listings(const Report *report);
/* An item's level at any values. */
double item_level(const Instance *instance, const Item *item, const double *values);
/* The figure that an item would have in its listing for other values, against another reference. */
double item_figure(const Listings *listings, const Listing *listing, const Item *item, const double *values,
                   const double *reference);
/* A variant's solution and its reference in the listings' year, as `values` and `reference`. False if it is left out.
 */
bool variant_values(const Listings *listings, const Variant *variant, const double **values, const double **reference);
/* Such as "% change from the base", or NULL if there is nothing to say. */
const char *listing_unit(const Listings *listings, const Listing *listing);
/* A sweep with no shocks of its own is the base, so its tables would hold only zeros. */
bool outcome_has_figures(const Report *report, const Outcome *outcome);
/* Its description, or else its name. */
const char *table_title(const Statement *table);
/* The column of a scenario's own figures, or -1 if it has none. */
int listings_case(const Listings *listings, int outcome);

#endif
