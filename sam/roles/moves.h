/* A search for the kinds in progress, and the steps that its two stages share. */
#ifndef SAM_ROLES_MOVES_H
#define SAM_ROLES_MOVES_H

#include "sam/roles/fit.h"

#define GAIN 1e-6 /* the least fall in cost that counts */
enum { MOST_ROUNDS = 8 };

typedef struct {
    Kind *kinds;
    double cost;
} CostedReading;

typedef struct {
    Arena *arena;
    Fit *fit;
    Ints open;       /* the accounts to be guessed, largest first */
    Ints principals; /* among them */
    Ints sorted;     /* those whose role leaves only the sort of their kind to be found */
    CostedReading best;
    VECTOR(CostedReading) starts;
    double (*least)[KIND_COUNT]; /* by account and kind: the least cost met */
} Search;

CostedReading search_snapshot(const Search *search, double cost);
void search_restore(Search *search, const Kind *kinds);
/* Remembers the present reading, and returns its cost. */
double search_record(Search *search);
/* Gives an account the kind that suits its partners' kinds best, and returns whether that is a change. */
bool follow_partners(Fit *fit, int account);
/* All the accounts follow, but for one that is held, or -1. */
void relax_kinds(Fit *fit, Ints accounts, int held);
/* Whether nothing is likely to come near the best so far: it has little against it, beside what names have for it. */
bool search_fits_well(const Search *search);

#endif
