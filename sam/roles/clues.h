/* The one score: the sum of the weighed clues for a kind or a role, and the chances that follow from it. */
#ifndef SAM_ROLES_CLUES_H
#define SAM_ROLES_CLUES_H

#include "sam/roles/measures.h"

typedef struct {
    Kinds kinds; /* that it speaks for or against; or else */
    RoleSet roles;
    VECTOR(ClueMeasure) measures;
    int weight;
    const char *reason; /* of an absurdity, in place of a weight */
} Clue;

typedef VECTOR(Clue) ClueList;

typedef struct {
    ClueList of_kinds, of_roles, absurdities;
    double doubt; /* the least chance of a rival */
    double offer; /* the least chance of answers that are offered as the likeliest */
} Clues;

Clues clues_read(Arena *arena, Knowledge *knowledge);
/* For the kind if the role is none, else for the role within that kind. The ledger may be NULL. */
double clues_score(const Clues *clues, Supposition supposed, double *ledger);
/* Those among which the account's role is chosen, if it is of that kind. */
RoleSet roles_offered(const Appraisal *appraisal, int account, Kind kind);
/* Sets the account's chance of each role. */
void clues_chances(const Clues *clues, const Appraisal *appraisal, int account, double chances[ROLE_COUNT]);
/* Why the role would make the economy absurd, as a clause about "it"; or NULL. */
const char *absurdity(const Clues *clues, const Appraisal *appraisal, int account, Role role);

#endif
