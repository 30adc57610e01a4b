/* What the steps that follow the fit of kinds share. */
#ifndef SAM_ROLES_GUESSER_H
#define SAM_ROLES_GUESSER_H

#include "sam/roles/bases.h"
#include "sam/roles/verdict.h"

/* Shares of an account's receipts or payments. */
#define MUCH 0.25
#define MOST 0.5
#define NEARLY_ALL 0.9
#define ALL 0.999

typedef struct {
    const Sam *sam;
    Fit *fit;
    Bases bases;
    Guess *guesses;
} Guesser;

static inline double share_of(const Guesser *guesser, int account, Direction direction, Kind kind) {
    return guesser->fit->profiles[account].share[direction][kind];
}

static inline double share_with_goods(const Guesser *guesser, int account, Direction direction) {
    return share_of(guesser, account, direction, KIND_COMMODITY) + share_of(guesser, account, direction, KIND_SECTOR);
}

static inline double share_from_producers(const Fit *fit, int account) {
    const double *from = fit->profiles[account].share[RECEIVES];
    return from[KIND_ACTIVITY] + from[KIND_SECTOR];
}

static inline Guess sure(Role role) {
    return (Guess){.role = role, .subject = -1};
}

#endif
