/* Doubts that travel with an account: a guessed role that stands until something selects by it. */
#ifndef SAM_DOUBT_H
#define SAM_DOUBT_H

#include "base/text.h"
#include "sam/role.h"

/* Such as "labour, capital or land". */
const char *roles_in_words(Arena *arena, RoleSet roles);
/* The remedy that gives an account a role, as a marked text. The subject may be NULL. */
const char *role_option(Arena *arena, const char *account, Role role, const char *subject);

/* Whether it is unknown if `selector` takes in an account that has this role or one of its rivals. */
bool selection_in_doubt(Role selector, Role role, RoleSet rivals);

enum { MOST_DOUBTED_NAMES = 20 };

/* The accounts that leave a selection in doubt. Empty when zeroed. */
typedef struct {
    const char *names[MOST_DOUBTED_NAMES]; /* the first of them */
    int count;
    RoleSet rivals;
} Doubted;

void doubted_add(Doubted *doubted, const char *name, RoleSet rivals);
/* Stops with the option that settles the doubt. `user` says what selects by the role, or is NULL. */
_Noreturn void fail_in_doubt(const Doubted *doubted, Role selector, const char *user);

#endif
