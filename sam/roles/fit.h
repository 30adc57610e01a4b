/* An assignment of kinds to accounts, and its cost: how much speaks against it. */
#ifndef SAM_ROLES_FIT_H
#define SAM_ROLES_FIT_H

#include "sam/roles/flows.h"
#include "sam/roles/naming.h"

/* An account's links, added up by the partner's kind. */
typedef struct {
    double share[DIRECTIONS][KIND_COUNT + 1], weight[DIRECTIONS][KIND_COUNT + 1];
} Profile;

typedef struct {
    const Flows *flows;
    const Naming *namings; /* or NULL */
    Kind *kinds;           /* by account; change them only with fit_move() */
    Kinds *declared;       /* by account: those that its role or a clear name says it has */
    Profile *profiles;
    double blocks[KIND_COUNT + 1][KIND_COUNT + 1]; /* [receiver][payer]: the weight of all such links */
    Frequency frequencies[KIND_COUNT][KIND_COUNT];
    int counts[KIND_COUNT + 1];
    Kinds unnamed; /* government and the world, if names tell other kinds and none suggests them: they may be missing */
    bool incomplete;         /* while set, the lack of a kind costs nothing */
    int visit, *last_visits; /* to count once a partner that both pays and is paid */
} Fit;

/* Accounts start with the kinds of their roles, and KIND_UNKNOWN costs nothing. */
Fit *fit_new(Arena *arena, const Sam *sam, const Flows *flows, const Naming *namings);
void fit_move(Fit *fit, int account, Kind kind);
double fit_cost(const Fit *fit);
/* What each kind would cost for one account, up to a constant, leaving out the effect on its partners' habits. */
void fit_choices(Fit *fit, int account, double costs[KIND_COUNT]);
/* The exact change in cost if one account took another kind. */
double fit_change(Fit *fit, int account, Kind kind);
/* The share of an account's receipts or payments, whichever is larger, that would be no more frequent than this. */
double fit_odd_share(const Fit *fit, int account, Kind kind, Frequency at_most);
/* The cost of the kind's habits that the account would break. */
double fit_habit_cost(const Fit *fit, int account, Kind kind);
/* The cost if every name were right and nothing were unusual. */
double least_conceivable_cost(const Flows *flows, const Naming *namings);

#endif
