/* What a file holds. Each of these adds the members of one JSON object, whose type is in web/page/answers.ts. */
#ifndef WEB_DESCRIBE_FILE_H
#define WEB_DESCRIBE_FILE_H

#include "base/json.h"
#include "tools/command.h"

void describe_parts(json_t *out, const Invocation *call);
void describe_reading(json_t *out, const Invocation *call);
/* Which sheets of a study workbook it has, and the model that it names. */
void describe_study(json_t *out, const Invocation *call);
void describe_scenarios(json_t *out, const Invocation *call);

#endif
