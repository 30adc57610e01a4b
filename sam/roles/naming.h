/* What accounts' names, descriptions and headings say of their roles. */
#ifndef SAM_ROLES_NAMING_H
#define SAM_ROLES_NAMING_H

#include "sam/roles/kinds.h"
#include "sam/sam.h"

#define CLEAR_NAME 2.0 /* the evidence of one word in a longer name */

/* Evidence, in the units of the costs in kinds.h. */
typedef struct {
    double for_kind[KIND_COUNT];
    double for_role[ROLE_COUNT]; /* to choose among the roles of one kind */
    bool spelt_out[ROLE_COUNT];  /* by a word, which is surer than a code */
    bool exact[ROLE_COUNT];      /* by more than a general word, such as "indirect" */
    bool joins;                  /* it lists several things, as "sales taxes and tariffs" does */
    bool denies;                 /* it says what the account is not, as "non-labour" does */
    bool names_saving;           /* by a word of its name or heading */
    RoleSet taxed_factors;       /* those that it names after or before a tax's affix, as vatl does labour */
    const char *letters;         /* those words, run together */
    Texts words;                 /* of the name, in lower case */
} Naming;

/* One for each account. Those that have a role have only their words. */
Naming *namings_of(Arena *arena, const Sam *sam);

/* Those of the roles offered that have the most evidence, or none if none has any. */
RoleSet best_named(const Naming *naming, RoleSet offered);

#endif
