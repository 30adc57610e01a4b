/* What there is to say of a SAM. Each of these adds the members of one JSON object. */
#ifndef WEB_DESCRIBE_SAM_H
#define WEB_DESCRIBE_SAM_H

#include "base/json.h"
#include "study/run.h"

/* Its size, and the cells among its largest accounts. */
void describe_corner(json_t *out, Run *run, const char *argument);
void describe_accounts(json_t *out, Run *run, const char *argument);
void describe_findings(json_t *out, Run *run, const char *argument);
/* The cells that the last step moved. */
void describe_moves(json_t *out, Run *run, const char *argument);

#endif
