/* A reading, which gives each account a kind, and its cost: how much speaks against it. */
#ifndef SAM_ROLES_FIT_H
#define SAM_ROLES_FIT_H

#include "sam/roles/blocks.h"

/* All that the guesser goes by. */
typedef struct {
    const Sam *sam;
    Knowledge *knowledge;
    Flows flows;
    Naming *namings;
    AccountBlocks blocks;
} Evidence;

Evidence evidence_of(Arena *arena, const Sam *sam);

/* An account's links, added up by the partner's kind. */
typedef struct {
    double share[DIRECTIONS][KIND_COUNT + 1], weight[DIRECTIONS][KIND_COUNT + 1];
} Profile;

typedef struct {
    const Knowledge *knowledge;
    const Flows *flows;
    const Naming *namings;
    const AccountBlocks *blocks;
    Kind *kinds;     /* by account; change them only with fit_move() */
    Kinds *allowed;  /* by account: every kind and KIND_UNKNOWN, or those of the role that it has */
    Kinds *declared; /* by account: those that its role or a clear name says it has */
    Profile *profiles;
    double (*fixed_costs)[KIND_COUNT];            /* by account and kind: those that its partners do not change */
    double links[KIND_COUNT + 1][KIND_COUNT + 1]; /* [receiver][payer]: the weight of all such links */
    int counts[KIND_COUNT + 1];
    Kinds unnamed; /* government and the world, if names tell other kinds and none suggests them: they may be missing */
    bool incomplete;         /* while set, the lack of a kind costs nothing */
    int visit, *last_visits; /* to count once a partner that both pays and is paid */
} Fit;

/* Accounts start with the kinds of their roles, and KIND_UNKNOWN costs nothing. */
Fit *fit_new(Arena *arena, const Evidence *evidence);
/* Does nothing if the account is not allowed that kind. */
void fit_move(Fit *fit, int account, Kind kind);
/* The ledger may be NULL. */
double fit_cost(const Fit *fit, double *ledger);
/* The part of the cost that comes from payments alone. */
double fit_cost_of_payments(const Fit *fit);
/* What each kind would cost for one account, up to a constant, leaving out the effect on its partners' habits.
 * A cost that is not `within` so much of its present kind's, or of its best if it has none, may be understated. */
void fit_choices(Fit *fit, int account, double within, double costs[KIND_COUNT]);
/* The exact change in cost if one account took another kind. */
double fit_change(Fit *fit, int account, Kind kind);
/* The share of an account's receipts or payments that it has with these kinds. */
double fit_share(const Fit *fit, int account, Direction direction, Kinds partners);
/* The share of an account's receipts or payments, whichever is larger, that would be no more frequent than this. */
double fit_odd_share(const Fit *fit, int account, Kind kind, Frequency at_most);
/* The cost of the kind's habits that the account would break. The ledger may be NULL. */
double fit_habit_cost(const Fit *fit, int account, Kind kind, double *ledger);
/* The cost if every name were right and nothing were unusual. */
double least_conceivable_cost(const Fit *fit);

#endif
