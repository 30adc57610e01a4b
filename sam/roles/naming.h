/* What accounts' names, descriptions and headings say of their roles. */
#ifndef SAM_ROLES_NAMING_H
#define SAM_ROLES_NAMING_H

#include "sam/roles/dictionary.h"
#include "sam/sam.h"

typedef struct {
    Sign signs[KIND_COUNT];      /* the strongest of its name and description */
    Kinds agreed, headed;        /* those that both clearly say, and those that its heading says */
    double for_kind[KIND_COUNT]; /* all of that, weighed */
    RoleSet roles[TERM_TYPES];   /* those for which its name or description has a term of each type */
    RoleSet heading_roles;
    RoleSet taxed_factors; /* those that it names after or before a tax's affix, as vatl does labour */
    bool joins;            /* it lists several things, as "sales taxes and tariffs" does */
    bool denies;           /* it says what the account is not, as "non-labour" does */
    const char *name;      /* or the description, if the name is only a number */
    Texts words;           /* of the name, in lower case */
    const char *letters;   /* those words, run together */
} Naming;

/* One for each account. Those that have a role have only their words. */
Naming *namings_of(Arena *arena, const Knowledge *knowledge, const Sam *sam);
/* What the labels count for a kind. */
double naming_evidence(const Knowledge *knowledge, const Naming *naming, Kind kind, double *ledger);
/* The roles for which the name or description has any term. */
RoleSet roles_named(const Naming *naming);

#endif
