/* The GAMS statements that hold no data. They are not run. */
#ifndef TABLE_GAMS_ASSIGNMENTS_H
#define TABLE_GAMS_ASSIGNMENTS_H

#include "table/gams/scanner.h"

/* Moves past one, and gives a warning to each symbol that running it would change. */
void gams_pass_statement(GamsScanner *scanner);

#endif
