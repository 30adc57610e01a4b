/* What there is to say of a SAM. Each of these writes the members of one JSON object. */
#ifndef WEB_DESCRIBE_SAM_H
#define WEB_DESCRIBE_SAM_H

#include "tools/command.h"

/* Its size, and the cells among its largest accounts. */
void describe_corner(Buffer *out, const Invocation *call);
void describe_findings(Buffer *out, const Invocation *call);
void describe_roles(Buffer *out, const Invocation *call);
/* The cells that differ between two SAMs. */
void describe_moves(Buffer *out, const Invocation *call);
/* Fails, as sam-run does, if balancing the first SAM to the second dropped more than rounding explains. */
void describe_loss(Buffer *out, const Invocation *call);

#endif
