/* Shocks from a table of amounts by account and year. */
#ifndef SOLVE_SCENARIO_SHOCK_TABLE_H
#define SOLVE_SCENARIO_SHOCK_TABLE_H

#include "base/yaml.h"
#include "solve/scenario/target.h"

/* Reads an entry such as {table: labour.csv, change: "FS *= x"}. Gives one shock for each thing that the table has. */
Shocks shock_table_read(Arena *arena, const Yaml *entry, Years years);

#endif
