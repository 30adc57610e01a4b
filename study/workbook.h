/* Scenarios, and the choice of a model, from the sheets of a study workbook. */
#ifndef STUDY_WORKBOOK_H
#define STUDY_WORKBOOK_H

#include "base/yaml.h"

/* The sheet `scenarios`, or a table of that form, as the tree of a scenarios file. NULL if it has no lines. */
const Yaml *workbook_scenarios(Arena *arena, File file);
/* The name or path on the sheet `model`, which the workbook must have. */
const char *workbook_model(Arena *arena, File file);

#endif
