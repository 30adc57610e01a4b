/* Scenarios from a file, or from the sheet of a study workbook. */
#ifndef STUDY_WORKBOOK_H
#define STUDY_WORKBOOK_H

#include "base/yaml.h"

/* The tree of a scenarios file: YAML, a workbook's sheet `scenarios`, or a table of that form. NULL for a table with
 * no lines. */
const Yaml *scenarios_tree(Arena *arena, File file);

#endif
