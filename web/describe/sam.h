/* What there is to say of a SAM. Each of these adds the members of one JSON object. */
#ifndef WEB_DESCRIBE_SAM_H
#define WEB_DESCRIBE_SAM_H

#include "base/json.h"
#include "tools/command.h"

/* Its size, and the cells among its largest accounts. */
void describe_corner(json_t *out, const Invocation *call);
void describe_findings(json_t *out, const Invocation *call);
void describe_roles(json_t *out, const Invocation *call);
/* The cells that differ between two SAMs. */
void describe_moves(json_t *out, const Invocation *call);
/* Fails, as sam-run does, if balancing the first SAM to the second dropped more than rounding explains. */
void describe_loss(json_t *out, const Invocation *call);

#endif
