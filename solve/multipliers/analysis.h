/* What a user asks of the multipliers, and the tables that answer it. */
#ifndef SOLVE_MULTIPLIERS_ANALYSIS_H
#define SOLVE_MULTIPLIERS_ANALYSIS_H

#include "solve/multipliers/fixed_supply.h"
#include "solve/multipliers/paths.h"

/* A total that moves with the accounts: output, income, GDP, or a satellite such as jobs. */
typedef struct {
    const char *name;
    double *weights; /* by account: how much of it goes with a unit of the account's total */
} Indicator;

enum { INDICATOR_OUTPUT, INDICATOR_INCOME, INDICATOR_GDP, FIRST_SATELLITE };

typedef struct {
    const char *name;
    const double *amounts; /* by account */
} Injection;

typedef struct Analysis {
    Multipliers *multipliers;
    VECTOR(Indicator) indicators;
    VECTOR(Injection) injections;
    bool names_injections; /* they came from a table, so each row says whose it is */
    FixedSupply fixed;
    const double *cost_rises; /* by account, or NULL */
    const Paths *paths;       /* or NULL */
    bool wants_matrix, wants_linkages, wants_breakdown, wants_leakages;
    int matrix_factor; /* as multiplier_matrix() takes it */
    bool is_plain;     /* as text it is one bare table, and not a report */
} Analysis;

/* With the first three indicators. */
Analysis *analysis_new(Multipliers *multipliers);
/* The amounts are those of the base, by account. */
void analysis_add_satellite(Analysis *analysis, const char *name, const double *amounts);

/* For a unit into each endogenous account: the indicators, and M's column and row sums over their mean. */
Figures summary_table(const Analysis *analysis);
/* The effect of each injection on each account. */
Figures effects_table(const Analysis *analysis);
Figures prices_table(const Analysis *analysis);

enum { PART_DIRECT, PART_INDIRECT, PART_INDUCED, PART_TOTAL, RATIO_TYPE_1, RATIO_TYPE_2, BREAKDOWN_COLUMNS };

/* Each indicator's parts, for each injection, or with none for a unit into each account of production. */
Figures breakdown_table(const Analysis *analysis);
/* What each receiver gets: a column for each injection, or with none a column for each receiver and a row for a unit
 * into each endogenous account. */
Figures leakages_table(const Analysis *analysis);
/* The factors, institutions and exogenous accounts that an endogenous one pays. */
Ints receivers_of(const Multipliers *multipliers);
double indicator_total(const Analysis *analysis, int indicator, const double *effect);

#endif
