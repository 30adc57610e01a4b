/* Scenarios as the lines of a study workbook's sheet. */
#ifndef STUDY_TEMPLATE_SCENARIOS_H
#define STUDY_TEMPLATE_SCENARIOS_H

#include "base/file.h"

#define SCENARIO_HEADINGS "name, shock, closure, years, target, description, sweep, draws, group"

/* An empty cell is NULL. */
typedef struct {
    const char *name, *shock, *closure, *years, *target, *description, *sweep, *draws, *group;
} ScenarioLine;

typedef VECTOR(ScenarioLine) ScenarioLines;

/* Those of a file, which may be NULL, each with these shocks added. The workbook is to be kept at `book`. Fails on
 * names that a sheet could not keep apart. */
ScenarioLines scenario_lines(Arena *arena, const File *file, Texts shocks, const char *book);

#endif
