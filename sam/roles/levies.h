/* What a tax or a margin might fall on. */
#ifndef SAM_ROLES_LEVIES_H
#define SAM_ROLES_LEVIES_H

#include "sam/roles/bases.h"

typedef struct {
    BaseFit fits[BASE_COUNT];
    int factor;        /* the one that it would fall on if it were a tax on a factor, or -1 */
    int factors_named; /* how many of the SAM's factors its name could mean */
    bool is_sure;      /* no other factor comes into question */
    bool is_namesake;  /* it is named after that factor's own name */
} Levy;

/* `roles` is by account, and needs only the factors'. */
Levy levy_of(Arena *arena, const Fit *fit, const Bases *bases, const Role *roles, int account);
/* The factor after which an account that producers pay is named, as t-land is after land; else -1. */
int taxed_namesake(const Fit *fit, int account);
/* Margins, and the goods that stand for them in older SAMs, often share a name but for a D, an E or an M. Else none. */
Role margin_by_letter(const Fit *fit, int account);

#endif
