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
    int indices[MOST_INDICES];
    double base;
    double *figures; /* by case, in the listing's unit; NaN if there is none */
    bool headline;   /* of a table without a domain: the report opens with it */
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
    VECTOR(Case) cases;
    VECTOR(Listing) all;
} Listings;

Listings report_listings(const Report *report);
/* Its description, or else its name. */
const char *table_title(const Statement *table);
/* The column of a scenario's own figures, or -1 if it has none. */
int listings_case(const Listings *listings, int outcome);

#endif
