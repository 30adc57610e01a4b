/* What there is to choose from. Each of these adds the members of one JSON object. */
#ifndef WEB_DESCRIBE_MODEL_H
#define WEB_DESCRIBE_MODEL_H

#include "base/json.h"
#include "tools/command.h"

/* The built-in models, the roles, the balancing methods and the formats. */
void describe_catalogue(json_t *out, const Invocation *call);
/* A calibrated model's inputs and closures, and what can be shocked under each closure that a second file lists. */
void describe_model(json_t *out, const Invocation *call);

#endif
