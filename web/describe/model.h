/* What there is to choose from. Each of these adds the members of one JSON object. */
#ifndef WEB_DESCRIBE_MODEL_H
#define WEB_DESCRIBE_MODEL_H

#include "base/json.h"
#include "study/run.h"

/* The settings, the steps, the built-in models, the roles and the formats. */
void describe_catalogue(json_t *out, Run *run, const char *argument);
/* A calibrated model's inputs and closures, and what can be shocked under each closure that is asked about. The
 * question is YAML: a list of `closures`, and `years` if the study has any. */
void describe_model(json_t *out, Run *run, const char *question);

#endif
