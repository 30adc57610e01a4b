/* The GAMS statements that declare nothing. They are not run. */
#ifndef TABLE_GAMS_ASSIGNMENTS_H
#define TABLE_GAMS_ASSIGNMENTS_H

#include "table/gams/scanner.h"

/* Moves past one, and gives a warning to each symbol that running it would change. */
void gams_pass_statement(GamsScanner *scanner);
/* Takes a statement such as SAM('lab','agr') = 12; as a record, if its symbol is a matrix that has had no other data or
 * assignment, and returns the symbol. Otherwise it stays, and returns NULL. */
DataSymbol *gams_take_assignment(GamsScanner *scanner);

#endif
