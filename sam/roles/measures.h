/* The measures of which the clues of knowledge/roles/clues.txt are made. That file says what each means. */
#ifndef SAM_ROLES_MEASURES_H
#define SAM_ROLES_MEASURES_H

#include "sam/roles/levies.h"
#include "sam/roles/search.h"

/* The best reading of the circular flow, and what is worked out from it. */
typedef struct {
    Arena *arena;
    const Evidence *evidence;
    Solution solution;
    Bases bases;
    Role *roles;                        /* by account: those given, and those guessed so far */
    double *ill_fits;                   /* by account */
    Levy **levies;                      /* by account, once asked for */
    int (*block_kinds)[KIND_COUNT + 1]; /* by block: how many of its members have each kind */
    int named[KIND_COUNT + 1];          /* by kind: how many have it by their role or with a clear name */
    double payments_cost, factor_income, vouched;
} Appraisal;

Appraisal appraise(Arena *arena, const Evidence *evidence);
/* The factors must have their roles. */
const Levy *appraised_levy(const Appraisal *appraisal, int account);

/* An account, and the kind and role that it might have. */
typedef struct {
    const Appraisal *appraisal;
    int account;
    Kind kind;
    Role role;
} Supposition;

typedef struct ClueMeasure ClueMeasure;

struct ClueMeasure {
    double (*of)(Supposition supposed, const ClueMeasure *measure);
    int variant; /* tells apart the measures that share a function */
    Kinds kinds; /* the words after its name, as kinds, roles or a base */
    RoleSet roles;
    Base base;
    double above; /* unless this is 0, the measure is 1 above it and else 0 */
    bool is_denied;
};

/* From a text such as "not mostly from goods world". */
ClueMeasure measure_read(Arena *arena, const Knowledge *knowledge, RuleLine rule, const char *text);
double measure_value(const ClueMeasure *measure, Supposition supposed);

#endif
