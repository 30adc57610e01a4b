/* Fixed-price multipliers. With A the spending shares of the endogenous accounts, an injection x raises the totals of
 * all accounts by M x, where M = (I - A)^-1. What an exogenous account then receives has leaked out. Every vector here
 * is by account of the SAM. */
#ifndef SOLVE_MULTIPLIERS_SYSTEM_H
#define SOLVE_MULTIPLIERS_SYSTEM_H

#include "sam/sam.h"
#include "solve/newton/lu.h"

/* Which purchases respond. Each takes in those before it. */
typedef enum {
    REACH_DIRECT,   /* demand reaches the makers of a good, and they pay their factors and taxes */
    REACH_INDIRECT, /* they also buy inputs: Type I */
    REACH_INDUCED,  /* incomes are spent again: Type II, the whole SAM's multipliers */
    REACHES
} Reach;

typedef enum { CIRCUIT_PRODUCTION, CIRCUIT_FACTORS, CIRCUIT_INSTITUTIONS } Circuit;

typedef struct {
    Arena *arena;
    const Sam *sam;
    int size; /* the number of accounts */
    const Totals *totals;
    Reach reach;          /* of the multipliers that were asked for */
    bool *spends;         /* its payments follow its receipts, with the widest reach */
    Ints endogenous;      /* those that can take an injection; with Type I, only production */
    Cells shares;         /* A, with the widest reach */
    Lu *factors[REACHES]; /* each is made when it is first needed */
} Multipliers;

/* With no selectors, government, taxes, the capital accounts and the world are exogenous. */
Multipliers *multipliers_new(Arena *arena, const Sam *sam, Texts exogenous, Reach reach);

Circuit circuit_of(const Multipliers *multipliers, int account);
bool is_endogenous(const Multipliers *multipliers, int account);
/* Whether the account's total is the output of an industry. */
bool makes_output(const Multipliers *multipliers, int account);
bool share_responds(const Multipliers *multipliers, Cell share, Reach reach);

/* The factors of I less these shares. Fails, naming the accounts, if money circles among some without leaking. */
Lu *factors_of_shares(const Multipliers *multipliers, Cells shares);
/* M times the injection, and M' times the weights. Both give a new vector. */
double *effects_of(Multipliers *multipliers, Reach reach, const double *injection);
double *multipliers_of(Multipliers *multipliers, Reach reach, const double *weights);
double *column_of_multipliers(Multipliers *multipliers, Reach reach, int account);

/* A table of results. */
typedef struct {
    const char *group_heading; /* of a first column that tells groups of rows apart, or NULL */
    const char *row_heading;
    Texts groups, rows, columns;
    Doubles values; /* row by row */
} Figures;

/* A column for each vector, and a row for each of these accounts. */
Figures figures_by_account(const Multipliers *multipliers, Ints accounts, Texts columns, double *const *vectors);

#endif
