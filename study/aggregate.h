/* sam-aggregate's work. */
#ifndef STUDY_AGGREGATE_H
#define STUDY_AGGREGATE_H

#include "study/study.h"

/* By the groups of a map, or with NULL by role. */
void study_aggregate(Study *study, const File *map, bool mix_roles);

#endif
