/* The page's own entry points. The types of their JSON are in web/messages.ts and web/page/answers.ts. */
#ifndef WEB_DESCRIBE_MAIN_H
#define WEB_DESCRIBE_MAIN_H

#include "api/samkit.h"

/* A study that shows its progress, and speaks of settings by their names. */
SamkitStudy *page_new(void);
/* The page shows a workbook's settings as its own, so that the user can take any of them away. Once the workbook is
 * read, this stops the run from adding them again. */
void page_take_over_sheets(SamkitStudy *study);
/* Answers on a topic, about the study as a step left it. The step is "" if the topic needs none. */
SamkitStatus page_describe(SamkitStudy *study, const char *topic, const char *step, const char *argument,
                           const char **bytes, size_t *size);
/* What the last call said, and what each step that is done keeps for the report. */
SamkitStatus page_messages(SamkitStudy *study, const char **bytes, size_t *size);

#endif
