/* An accounts file in the form of a table. */
#ifndef SAM_ROLES_ROLE_TABLE_H
#define SAM_ROLES_ROLE_TABLE_H

#include "sam/sam.h"
#include "table/grid.h"

/* What a table may give in place of a role: it is left to the guesser, or it must be settled before any run. */
#define ROLE_TO_GUESS "guess"
#define ROLE_IN_DOUBT "?"

typedef struct {
    const char *name;    /* of an account, or a pattern */
    Role role;           /* ROLE_NONE for ROLE_IN_DOUBT */
    const char *subject; /* or NULL */
    const char *place;
} RoleLine;

typedef VECTOR(RoleLine) RoleLines;

RoleLines role_lines_read(Arena *arena, const Sam *sam, File file);
/* Fails, listing the roles, if the name is none of them. The subject is what follows a colon, or NULL. */
Role known_role(Arena *arena, const char *name, const char *place, const char **subject);

#endif
