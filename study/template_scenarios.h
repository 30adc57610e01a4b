/* Scenarios as the lines of a study workbook's sheet. */
#ifndef STUDY_TEMPLATE_SCENARIOS_H
#define STUDY_TEMPLATE_SCENARIOS_H

#include "base/file.h"

#define SCENARIO_HEADINGS "name, shock, closure, years, target, description"

/* An empty cell is NULL. */
typedef struct {
    const char *name, *shock, *closure, *years, *target, *description;
} ScenarioLine;

typedef VECTOR(ScenarioLine) ScenarioLines;

/* Those of a file, which may be NULL, each with these shocks added. Fails on what a sheet cannot hold. */
ScenarioLines scenario_lines(Arena *arena, const File *file, Texts shocks);

#endif
