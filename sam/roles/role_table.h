/* An accounts file in the form of a table. */
#ifndef SAM_ROLES_ROLE_TABLE_H
#define SAM_ROLES_ROLE_TABLE_H

#include "base/file.h"
#include "sam/sam.h"

typedef struct {
    const char *name; /* of an account, or a pattern */
    Role role;
    const char *subject; /* or NULL */
    const char *place;
} RoleLine;

typedef VECTOR(RoleLine) RoleLines;

RoleLines role_lines_read(Arena *arena, const Sam *sam, File file);
/* Fails, listing the roles, if the name is none of them. */
Role known_role(Arena *arena, const char *name, const char *place);

#endif
