/* What a file holds. Each of these writes the members of one JSON object, whose type is in web/page/answers.ts. */
#ifndef WEB_DESCRIBE_FILE_H
#define WEB_DESCRIBE_FILE_H

#include "tools/command.h"

void describe_parts(Buffer *out, const Invocation *call);
void describe_reading(Buffer *out, const Invocation *call);
/* Which sheets of a study workbook it has, and the model that it names. */
void describe_study(Buffer *out, const Invocation *call);
void describe_scenarios(Buffer *out, const Invocation *call);

#endif
