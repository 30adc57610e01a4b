/* A constraints file, as YAML or as a table of target totals. */
#ifndef BALANCE_TARGET_TABLE_H
#define BALANCE_TARGET_TABLE_H

#include "base/yaml.h"
#include "table/grid.h"

/* A table is returned as the YAML that says the same. */
const Yaml *constraints_read(Arena *arena, File file);

#endif
