/* What a file holds. Each of these adds the members of one JSON object, whose type is in web/page/answers.ts. */
#ifndef WEB_DESCRIBE_FILE_H
#define WEB_DESCRIBE_FILE_H

#include "base/json.h"
#include "study/run.h"

/* The settings that a file brings, if it is a study workbook, and the model that it chooses. */
void describe_opening(json_t *out, Run *run, const char *path);
void describe_parts(json_t *out, Run *run, const char *path);
void describe_reading(json_t *out, Run *run, const char *argument);
void describe_scenarios(json_t *out, Run *run, const char *path);

#endif
